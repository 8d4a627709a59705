// The Markdown that a run prints. A run is { sizes, steps, contenders }, as in results.json.
const HEADERS = {
  mount: 'Mount',
  'mount+layout': 'Mount and layout',
  key: 'Keystroke',
  submit: 'Submit',
  load: 'Load',
  reject: 'Reject',
  add: 'Add a row',
  heapMB: 'Heap, MB',
}

const whole = (n) => Math.round(n).toLocaleString('en-US')
const digits = (x) => (x >= 100 ? whole(x) : String(Number(x.toPrecision(x < 1 ? 2 : 3))))
const figure = (x, unit = '') => (Number.isFinite(x) ? digits(x) + unit : '-')
// A step that costs less than the noise of the empty step can come out at or below zero.
const ratio = (x, base) => (x > 0 && base > 0 ? figure(x / base, '×') : '-')

/** Why a step has no figure. */
function stopOf({ stopped }, step) {
  const stop = stopped[step] ?? (step === 'mount' ? undefined : stopped.mount && { why: '-' })
  return stop?.failed ? 'failed' : stop?.why
}

function markdown(title, rows) {
  const widths = rows[0].map((_, i) => Math.max(3, ...rows.map((row) => row[i].length)))
  const line = (row) => `| ${row.map((cell, i) => cell[i ? 'padStart' : 'padEnd'](widths[i])).join(' | ')} |`
  const rule = widths.map((width, i) => (i ? ':' : '').padStart(width, '-'))
  return [`### ${title}`, '', ...rows.toSpliced(1, 0, rule).map(line)].join('\n')
}

/** A table for each size, with every figure also as a ratio to hand-written Vue. */
export function formTables({ sizes, steps, contenders }, title) {
  const columns = ['mount', 'mount+layout', ...steps, 'heapMB']
  const { plain } = contenders
  return sizes.map((n) => {
    const rows = Object.entries(contenders).map(([name, own]) => {
      const at = own.sizes[n]
      const cells = columns.map((column) => {
        const value = at.medians[column]
        const times = own === plain ? '-' : ratio(value, plain.sizes[n].medians[column])
        return stopOf(at, column) ?? figure(value, times === '-' ? '' : ` (${times})`)
      })
      const bytes = [own.gzipBytes - plain.gzipBytes, own.cssGzipBytes]
      return [name, ...cells, ...bytes.map((size) => (size / 1000).toFixed(1)), String(at.rounds)]
    })
    const head = ['CPU ms', ...columns.map((column) => HEADERS[column]), '+JS, kB', 'CSS, kB', 'Samples']
    return markdown(title(whole(n)), [head, ...rows])
  })
}

/** How costs grow with the form: linear growth keeps the cost per field level. */
export function growthTable({ sizes, contenders }) {
  if (sizes.length < 2) return []
  const [least, most] = [sizes[0], sizes.at(-1)]
  const head = [
    'Contender',
    `Keystroke, ${whole(most)} against ${whole(least)}`,
    ...sizes.map((n) => `Mount, µs per field at ${whole(n)}`),
    ...sizes.map((n) => `Heap, kB per field at ${whole(n)}`),
  ]
  const rows = Object.entries(contenders).map(([name, { sizes: at }]) => [
    name,
    ratio(at[most].medians.key, at[least].medians.key),
    ...['mount', 'heapMB'].flatMap((column) => sizes.map((n) => figure((at[n].medians[column] * 1000) / n))),
  ])
  return [markdown('Flat form, growth', [head, ...rows])]
}

/** The table at each size. What a row costs is the slope between the sizes, which leaves out the fixed costs. */
export function tableTable({ sizes, contenders }) {
  const at = contenders.fieldwright.sizes
  const [least, most] = [sizes[0], sizes.at(-1)]
  const ends = (column) => [at[most].medians[column], at[least].medians[column]]
  const times = (column) => ratio(...ends(column))
  const perRow = (column) => {
    const [large, small] = ends(column)
    return figure(((large - small) * 1e6) / (most - least), ' bytes a row')
  }
  const rows = [
    ['Open, CPU ms', 'mount', times],
    ['Keystroke in a cell, CPU ms', 'key', times],
    ['Commit 10 edited rows, CPU ms', 'commit', times],
    ['The same with a `save` function, CPU ms', 'save', times],
    ['Rows that got fields', 'rowsWithFields', times],
    ['Own heap once open, MB', 'heapMB', perRow],
    ['Own heap after `binder.rows` was read, MB', 'laterHeapMB', perRow],
  ].map(([label, column, growth]) => [
    label,
    ...sizes.map((n) => stopOf(at[n], column) ?? figure(at[n].medians[column])),
    least < most ? growth(column) : '-',
  ])
  return [
    markdown('Table of 10 columns', [['Work', ...sizes.map((n) => `${whole(n)} rows`), 'Growth'], ...rows]),
  ]
}
