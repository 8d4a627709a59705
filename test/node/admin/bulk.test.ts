import { expect, test } from 'vitest'
import { delayReply, failure, loseReply, openScreen, settle } from './screen.js'

async function inBulk(options = {}) {
  const screen = await openScreen(options)
  await screen.crud.startBulk()
  return { ...screen, cell: (path) => screen.rows.getField(path) as any }
}

test('edits outlive live updates, even one that takes their row out of the search, and save as one batch', async () => {
  const { crud, source, store, cell, change, push } = await inBulk({ state: { search: 'Contact' } })
  cell('0.phone').value = '1'
  cell('2.phone').value = '3'
  await change(1, { name: 'Elsewhere' })
  push({ type: 'missed' })
  await settle()
  expect([cell('0.name').value, await crud.bulk.save()]).toEqual(['Elsewhere', true])
  expect([(await store.get(1)).phone, (await store.get(3)).phone, source.batch.mock.calls.length]).toEqual([
    '1',
    '3',
    1,
  ])
})

test('a batch that meets unseen changes merges them, and a deleted row can be kept as a new record', async () => {
  const { crud, store, rows, cell, change } = await inBulk({ live: false })
  cell('0.phone').value = 'mine'
  cell('1.phone').value = 'kept'
  await change(1, { phone: 'theirs' })
  await store.remove(await store.get(2))
  expect(await crud.bulk.save()).toBe(false)
  expect(rows.conflicts.map(({ theirs }) => theirs).sort()).toEqual(['Deleted', 'theirs'])
  for (const conflict of rows.conflicts) conflict.resolve('mine')
  expect([await crud.bulk.save(), rows.conflicts]).toEqual([true, []])
  const stored = (await store.list({ offset: 0, limit: 9 })).items
  expect(stored.map(({ id, phone }) => `${id} ${phone}`)).toEqual(['1 mine', '3 100', '4 kept'])
  expect(rows.items).toEqual(stored)
})

test.each([
  [{ 'changed.0.phone': 'Not in service' }, 'Not in service'],
  [['changed.0.phone is not in service'], 'Phone is not in service'],
])("a batch's errors land on the cells of the rows that were sent", async (errors, message) => {
  const { crud, source, cell } = await inBulk()
  cell('2.phone').value = '3'
  source.batch.mockRejectedValueOnce(failure('invalid', { errors }))
  await crud.bulk.save()
  expect([cell('0.phone').errors, cell('2.phone').errors]).toEqual([[], [message]])
})

test("typing during a slow batch survives, and another editor's change meanwhile is still a conflict", async () => {
  const { crud, source, rows, cell, change } = await inBulk()
  const reply = delayReply(source.batch)
  cell('0.phone').value = '1'
  void crud.bulk.save()
  await settle()
  cell('0.phone').value = '12'
  cell('1.phone').value = 'mine'
  await change(2, { phone: 'theirs' })
  await settle()
  await reply()
  expect([cell('0.phone').value, rows.conflicts.map(({ path }) => path)]).toEqual(['12', ['1.phone']])
})

test('a retry after a lost reply writes once', async () => {
  const { crud, source, store, cell } = await inBulk({ live: false })
  loseReply(source.batch)
  cell('0.phone').value = '1'
  expect([await crud.bulk.save(), await crud.bulk.save(), (await store.get(1)).version]).toEqual([
    false,
    true,
    2,
  ])
})

test('turning the page asks about the edits', async () => {
  const { crud, store, cell, answer, names } = await inBulk({ pageSize: 2 })
  const turn = (choice) => [crud.list({ page: '2' }), answer(choice)][0]
  cell('0.phone').value = '1'
  expect([await turn('keep'), crud.state]).toEqual([false, {}])
  expect(await turn('save')).toBe(true)
  await settle()
  expect([names(), (await store.get(1)).phone]).toEqual([['Contact 3'], '1'])
})

test('a page that arrives late does not pass off edited rows as deleted', async () => {
  const { crud, source, rows, cell } = await inBulk({ pageSize: 2 })
  const reply = delayReply(source.list)
  await crud.list({ page: '2' })
  expect(() => (cell('0.phone').value = '1')).toThrow('read-only')
  await reply()
  cell('0.phone').value = '3'
  expect([rows.conflicts, rows.changes.changed[0]!.item.id]).toEqual([[], 3])
})

test('a reload that was under way when editing began keeps the rows', async () => {
  const { crud, source, rows, change, names } = await openScreen({ state: { search: 'Contact' } })
  const reply = delayReply(source.list)
  await change(1, { name: 'Elsewhere' })
  await settle()
  await crud.startBulk()
  rows.getField('0.phone').value = '1'
  await reply()
  expect([names()[0], rows.conflicts]).toEqual(['Elsewhere', []])
})
