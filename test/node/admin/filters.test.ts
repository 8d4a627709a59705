import { Transform } from 'class-transformer'
import { createMemorySource, createRestSource, FieldBuilder as F } from 'fieldwright'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { fakeServer, json } from '../sources/fake-server.js'
import { stateOf } from '../../../src/access/field.js'
import { openScreen, settle } from './screen.js'

function modelWith(...decorators) {
  class Model {}
  for (const decorate of decorators) decorate(Model.prototype, 'value')
  return Model
}

/** The rows that a screen lists over all its pages, and what its column shows for each record. */
async function filtered(type, source, state) {
  const { crud } = await openScreen({ type, source, state, pageSize: 3 })
  const { sample } = crud.schema.columns[0]
  const ids = []
  const total = crud.page.total.value
  for (let page = 1; page <= Math.ceil(total / 3); page++) {
    await crud.list({ page: String(page) })
    await settle()
    ids.push(...crud.page.items.map(({ id }) => id))
  }
  expect([crud.page.failure.value, ids.length]).toEqual([undefined, total])
  const all = (await source.list({ offset: 0, limit: 99 })).items
  return { ids, shown: all.map(({ id, value }) => [id, stateOf(sample).format(value)]) }
}

const inMemory = (type, values) =>
  createMemorySource(
    type,
    values.map((value) => ({ value })),
  )

/** It compares the JSON's text, as a database does a column of days. */
function overRest(type, values) {
  const records = values.map((value, i) => ({ id: i + 1, value }))
  function answer({ query: { filters = '[]', offset, limit } }) {
    const fits =
      (held) =>
      ({ operator, value }) =>
        operator === 'gte' ? held >= value : held <= value
    const all = records.filter(({ value }) => JSON.parse(filters).every(fits(value)))
    return json({ items: all.slice(+offset, +offset + +limit), total: all.length })
  }
  return createRestSource(type, fakeServer(records, { answer }).options)
}

const every = (hours, from = 0) =>
  Array.from({ length: 120 / hours }, (_, i) => new Date(Date.UTC(2024, 0, 20, from + i * hours)))
const [days, instants, mixed] = [every(24), every(4, 1), every(4)]
const cut = (dates, length) => dates.map((date) => date.toJSON().slice(0, length))
const text = F.DatePicker({ as: 'string' })
const toDay = Transform(({ value }) => value.toJSON().slice(0, 10), { toPlainOnly: true })

describe.each(['America/Los_Angeles', 'Asia/Tokyo', 'UTC'])('in %s', (zone) => {
  async function expectShown(decorators, sourceOf, values, from, to) {
    vi.stubEnv('TZ', zone)
    onTestFinished(() => void vi.unstubAllEnvs())
    expect(new Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(zone)
    const type = modelWith(...decorators)
    const { ids, shown } = await filtered(type, sourceOf(type, values), {
      'from.value': from,
      'to.value': to,
    })
    const expected = shown.filter(([, text]) => text >= from && text <= to).map(([id]) => id)
    expect([ids, expected.length > 0]).toEqual([expected, true])
  }

  test.each([
    ['UTC midnights', [F.DatePicker], inMemory, days],
    ['instants', [F.DatePicker], inMemory, instants],
    ['both', [F.DatePicker], inMemory, mixed],
    ['instants in a zone of their own', [F.DatePicker({ timeZone: 'Asia/Kolkata' })], inMemory, mixed],
    ['days as text', [text], inMemory, cut(days, 10)],
    ['instants as text', [text], inMemory, cut(mixed, 24)],
    ['times with no offset as text', [text], overRest, cut(mixed, 19)],
    ['dates that a server sends as days', [F.DatePicker], overRest, cut(days, 10)],
    ['dates that a server sends with no offset', [F.DatePicker], overRest, cut(instants, 19)],
    ['dates that a transform sends as days', [F.DatePicker, toDay], overRest, cut(days, 10)],
  ])('a range of days lists the %s that show as one of them', (_, decorators, sourceOf, values) =>
    expectShown(decorators, sourceOf, values, '2024-01-22', '2024-01-22'),
  )

  test('a range of times includes the whole of its last minute', () => {
    const values = [29.5, 30, 30.5, 31].map((minutes) => new Date(Date.UTC(2024, 0, 22, 14, 0, minutes * 60)))
    const at = '2024-01-22T14:30'
    return expectShown([F.DateTimePicker({ timeZone: 'UTC' })], inMemory, values, at, at)
  })
})

test.each([
  [F.TimePicker, ['14:29:00', '14:30:00', '14:31'], { 'from.value': '14:30', 'to.value': '14:30' }],
  [F.IntegerField({ as: 'bigint' }), [2n ** 60n, 2n ** 60n + 1n], { 'from.value': String(2n ** 60n + 1n) }],
  [F.CheckBox, [true, null], { 'filter.value': 'false' }],
])('a filter finds the one row that shows its value: %#', async (decorator, values, state) => {
  const type = modelWith(decorator)
  expect((await filtered(type, inMemory(type, values), state)).ids).toEqual([2])
})

test('a percentage is typed as its column shows it', async () => {
  const type = modelWith(F.NumberField({ format: { style: 'percent' } }))
  const [from] = (await openScreen({ type, source: inMemory(type, []) })).crud.schema.filters
  from.field.setText('19')
  expect(from.condition(from.text).value).toBe(0.19)
})
