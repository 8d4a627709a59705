/** The properties of an order's line, and of a table's row. */
export const COLUMNS = Array.from({ length: 10 }, (_, i) => `column${i}`)

export const makeRow = (index) => Object.fromEntries(COLUMNS.map((name, i) => [name, `cell ${index}.${i}`]))

/** What an added row starts with. It is valid, so that the form can then be submitted. */
export const newRow = () => makeRow('new')
