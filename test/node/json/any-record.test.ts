import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createBinder, createMemorySource, createRestSource, fromJson, toJson } from 'fieldwright'
import { fakeServer, toText } from '../sources/fake-server.js'
import { scenarios } from './random-models.js'

const RUNS = { seed: 20_261_220, numRuns: 125 }

/** As text with sorted keys, which compares `constructor` and `__proto__` like any other. */
function canonical(json, dropsNulls = false) {
  if (Array.isArray(json)) return `[${json.map((item) => canonical(item))}]`
  if (typeof json !== 'object' || !json) return JSON.stringify(json)
  const entries = Object.entries(json).filter(([, value]) => !dropsNulls || value !== null)
  return `{${entries.map(([key, value]) => `${key}:${canonical(value, dropsNulls)}`).sort()}}`
}

/** What an instance holds, read without the code under test. */
const content = (value) =>
  value?.toJSON
    ? value.toJSON()
    : typeof value === 'bigint'
      ? `${value}n`
      : value instanceof Map
        ? content(Object.fromEntries(value))
        : Array.isArray(value) || value instanceof Set
          ? [...value].map(content)
          : typeof value !== 'object' || !value
            ? value
            : Object.fromEntries(
                Object.entries(value)
                  .filter(([key, inner]) => inner != null && key !== 'kind')
                  .map(([key, inner]) => [key, content(inner)]),
              )

// In a merge patch, null and absent are one. Inside a list they never are.
test.each([
  ['nested', 'assigns', true],
  ['nested', 'merges', true],
  ['merge', 'merges', true],
  ['replace', 'assigns', false],
  ['replace', 'merges', true],
  ['put', 'assigns', false],
])(
  'a %s patch to a server that %s changes the edits and nothing else',
  async (patch, patching, dropsNulls) => {
    const check = fc.asyncProperty(scenarios, async ([model, json, n]) => {
      const server = fakeServer([{ ...json, id: 1 }], { patching })
      const source = createRestSource(model.type, { ...server.options, patch })
      const item = await source.get(1)
      const binder = createBinder(model.type, item)
      const expected = model.editInside(binder, n, server.records[0])
      const snapshot = binder.snapshot()
      const saved = await source.update({ item, changes: binder.changes })
      expect(canonical(server.records[0], dropsNulls)).toBe(canonical(expected, dropsNulls))
      expect(canonical(content(saved))).toBe(canonical(content(snapshot)))
    })
    await fc.assert(check, RUNS)
  },
)

test('a memory source holds the snapshot after any edit', async () => {
  const check = fc.asyncProperty(scenarios, async ([model, json, n]) => {
    const source = createMemorySource(model.type, [
      fromJson(model.type, JSON.parse(toText({ ...json, id: 1 }))),
    ])
    const item = await source.get(1)
    const binder = createBinder(model.type, item)
    model.editInside(binder, n, json)
    const saved = await source.update({ item, changes: binder.changes })
    expect(canonical(content(saved))).toBe(canonical({ ...content(binder.snapshot()), version: 2 }))
    expect(canonical(toJson(saved))).toBe(canonical({ ...toJson(binder.snapshot()), version: 2 }))
  })
  await fc.assert(check, RUNS)
})
