import { expect } from 'vitest'

export const json = (value) => JSON.parse(JSON.stringify(value))
export const make = (type, values) => Object.assign(new type(), values)
export const conflictPaths = (binder) => binder.conflicts.map(({ path }) => path)

/** Lets the async rules answer by themselves, as they do while a person looks at the form. Needs `debounce: 0`. */
export async function answered(binder) {
  while (binder.pending) await new Promise((resolve) => setTimeout(resolve))
}

/** Commits, checks that `save` got what was then written, and returns that as JSON. */
export async function written(binder) {
  let saved
  await binder.commit((snapshot) => void (saved = json(snapshot)))
  expect(saved, 'what save got, against the item').toEqual(json(binder.item))
  return saved
}

/** Checks that the draft, the snapshot, `save` and the write all hold `expected`. */
export async function expectOutcome(binder, expected) {
  if (binder.draft) expect(json(binder.draft), 'the draft').toEqual(expected)
  expect(json(binder.snapshot()), 'the snapshot').toEqual(expected)
  expect(await written(binder), 'the item').toEqual(expected)
}

/** Commits, and calls `meanwhile` while the server is at work. */
export const duringSave = (binder, meanwhile) => binder.commit(async () => void meanwhile())
