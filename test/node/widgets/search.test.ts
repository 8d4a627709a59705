import { createBinder, FieldBuilder } from 'fieldwright'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers().restoreAllMocks())

const pause = () => vi.advanceTimersByTimeAsync(1000)
const labels = (choices) => choices.map(({ label }) => label)

function setUp(options = {}, value = []) {
  const calls = []
  const search = (request) =>
    new Promise((resolve, reject) =>
      calls.push({ ...request, country: request.draft.country, resolve, reject }),
    )
  class Model {
    @FieldBuilder.TextField country = 'CA'
    @FieldBuilder.MultiSelectComboBox({ search, pageSize: 2, ...options }) value = value
  }
  const binder = createBinder(Model)
  const field = binder.getField('value')
  return { calls, binder, field, choices: field.choices }
}

test('typing asks once, and a reply for earlier text is ignored', async () => {
  const { calls, choices } = setUp()
  for (const text of ['', 'a', 'ab']) choices.search(text)
  await pause()
  expect(calls.map(({ query, signal }) => [query, signal.aborted])).toEqual([
    ['', true],
    ['ab', false],
  ])
  expect(choices.status).toBe('loading')
  calls[1].resolve(['new'])
  calls[0].resolve(['old'])
  await pause()
  expect([choices.status, labels(choices.matches)]).toEqual(['ready', ['new']])
})

test('pages add up without repeats, and a failed one is asked for again', async () => {
  const { calls, choices } = setUp()
  choices.search('')
  calls[0].resolve({ items: ['a', 'b'], hasMore: true })
  await pause()
  choices.loadMore()
  choices.loadMore()
  calls[1].reject(new Error('offline'))
  await pause()
  expect([choices.status, choices.error.message, labels(choices.matches)]).toEqual([
    'failed',
    'offline',
    ['a', 'b'],
  ])
  choices.loadMore()
  calls[2].resolve({ items: ['b', 'c'], hasMore: false })
  await pause()
  choices.loadMore()
  expect(calls.map(({ offset, limit }) => [offset, limit])).toEqual([
    [0, 2],
    [2, 2],
    [2, 2],
  ])
  expect(labels(choices.matches)).toEqual(['a', 'b', 'c'])
})

test('a reply of the wrong shape is a failure that names the right one', async () => {
  const { calls, choices } = setUp()
  choices.search('')
  calls[0].resolve({ rows: [] })
  await pause()
  expect(choices.error.message).toContain('{ items, hasMore }')
})

test('a search runs again when what it read of the draft changes, until it is ended', async () => {
  const { calls, choices, binder } = setUp()
  choices.search('')
  binder.getField('country').value = 'JP'
  await pause()
  choices.endSearch()
  binder.getField('country').value = 'BR'
  await pause()
  expect(calls.map(({ country, signal }) => [country, signal.aborted])).toEqual([
    ['CA', true],
    ['JP', true],
  ])
})

test('loaded ids get their labels from one lookup, and picked ones need none', async () => {
  const lookup = vi.fn(async (ids) => ids.filter((id) => id < 9).map((id) => ({ id, name: `User ${id}` })))
  const { calls, choices, field } = setUp({ itemValue: ({ id }) => id, lookup }, [1, 9])
  expect(field.text).toBe('1, 9')
  await pause()
  expect([field.text, field.modified]).toEqual(['User 1, 9', false])
  choices.search('x')
  await pause()
  calls[0].resolve([{ id: 5, name: 'Found' }])
  await pause()
  choices.select(choices.matches)
  choices.search('y')
  expect([field.text, field.value]).toEqual(['User 1, 9, Found', [1, 9, 5]])
  await pause()
  expect(lookup.mock.calls).toEqual([[[1, 9]]])
})

test('a failed lookup leaves the id, and runs again when the list opens', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const lookup = vi
    .fn()
    .mockRejectedValueOnce(new Error('offline'))
    .mockResolvedValue([{ id: 1, name: 'Ann' }])
  const { choices, field } = setUp({ itemValue: ({ id }) => id, lookup }, [1])
  expect(field.text).toBe('1')
  await pause()
  expect(logged).toHaveBeenCalledOnce()
  choices.search('')
  expect(field.text).toBe('1')
  await pause()
  expect(field.text).toBe('Ann')
})
