import { createMemorySource, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { delayReply, failure, openScreen, settle } from './screen.js'

test('the source searches, filters, sorts and pages, one page at a time', async () => {
  const { crud, source, names } = await openScreen({ count: 30, pageSize: 2 })
  await crud.list({ search: 'contact 1', 'from.teamId': '2', sort: '-name' })
  await crud.list({ page: '2' })
  await settle()
  expect(names()).toEqual(['Contact 14', 'Contact 12'])
  expect(source.list.mock.calls.map(([{ offset, limit }]) => `${offset}+${limit}`)).toEqual([
    '0+2',
    '0+2',
    '2+2',
  ])
  await crud.list({ search: '' })
  expect(crud.state).toEqual({ 'from.teamId': '2', sort: '-name' })
})

test('a late reply never replaces a newer one, nor a record that was pushed meanwhile', async () => {
  const { crud, source, names, push, change } = await openScreen({ live: false })
  const first = delayReply(source.list)
  await crud.list({ search: '1' })
  await crud.list({ search: '2' })
  await settle()
  await first()
  expect(names()).toEqual(['Contact 2'])

  const second = delayReply(source.list)
  await crud.list({ search: '' })
  push({ type: 'updated', item: await change(1, { name: 'Renamed' }) })
  push({ type: 'removed', id: 3 })
  delayReply(source.list)
  await second()
  expect(names()).toEqual(['Renamed', 'Contact 2'])
})

test("others' changes show, a burst of them costs one request, and an older one is ignored", async () => {
  const { source, store, names, push, change } = await openScreen()
  const old = await change(1, { name: 'Old' })
  await change(1, { name: 'New' })
  await store.remove(await store.get(2))
  await store.create({ name: 'Added' } as never)
  await settle()
  push({ type: 'updated', item: old })
  expect(names()).toEqual(['New', 'Contact 3', 'Added'])
  expect(source.list).toHaveBeenCalledTimes(2)
})

test('after missed events the page and the open record are fetched again', async () => {
  const { names, push, change, open, field } = await openScreen({ live: false })
  await open(0)
  await change(1, { name: 'Unheard' })
  push({ type: 'missed' })
  await settle()
  expect([names()[0], field('name').value]).toEqual(['Unheard', 'Unheard'])
})

test('a failed search shows no rows of the last one, and can be tried again', async () => {
  const { crud, source, names } = await openScreen()
  source.list.mockRejectedValueOnce(failure('server'))
  await crud.list({ search: '2' })
  await settle()
  expect([names(), crud.page.failure.value?.error]).toMatchObject([[], { kind: 'server' }])
  await crud.reload()
  expect([names(), crud.page.failure.value]).toEqual([['Contact 2'], undefined])
})

test('junk in the state is ignored, and the keys of others are handed back', async () => {
  const junk = {
    page: '-3',
    sort: 'secret',
    'from.teamId': '1e99',
    'filter.active': 'maybe',
    'to.since': '2021-02-31',
  }
  const { crud, options, names } = await openScreen({
    state: { ...junk, search: ['2\0', 'x'], new: null, tab: 'a' },
  })
  expect([crud.state, names()]).toEqual([{ search: '2' }, ['Contact 2']])
  await crud.list({ sort: 'name' })
  expect(options['onUpdate:state'].mock.calls).toEqual([[{ tab: 'a', search: '2', sort: 'name' }]])
})

test('a range of days includes the whole of its last day', async () => {
  const { crud, names, change } = await openScreen()
  await change(1, { since: new Date(2024, 4, 10, 12) })
  await change(2, { since: new Date(2024, 4, 11, 12) })
  await crud.list({ 'from.since': '2024-05-10', 'to.since': '2024-05-10' })
  await settle()
  expect(names()).toEqual(['Contact 1'])
})

test('a state that a slow router hands back late does not undo a later one', async () => {
  const { crud, options } = await openScreen({ state: {} })
  await crud.list({ search: 'a' })
  await crud.list({ search: 'ab' })
  options.state = { search: 'a' }
  await crud.follow()
  expect(crud.state).toEqual({ search: 'ab' })
  for (const search of ['ab', 'a']) await ((options.state = { search }), crud.follow())
  expect(crud.state).toEqual({ search: 'a' })
})

test('deleting the last row of the last page leads to the page before, as does a page past the end', async () => {
  const { crud, names } = await openScreen({ pageSize: 2, live: false, state: { page: '99' } })
  expect([crud.state, names()]).toEqual([{ page: '2' }, ['Contact 3']])
  crud.askToRemove(crud.page.items[0]!)
  await crud.removal.value!.confirm()
  await settle()
  expect([crud.state, names()]).toEqual([{}, ['Contact 1', 'Contact 2']])
})

test('a record that changed since it was shown is not deleted without a second look', async () => {
  const { crud, names, change } = await openScreen({ live: false })
  crud.askToRemove(crud.page.items[0]!)
  await change(1, { name: 'Changed' })
  await crud.removal.value!.confirm()
  expect([crud.removal.value!.failure.value, names()[0]]).toEqual([
    expect.stringContaining('just changed'),
    'Changed',
  ])
  await crud.removal.value!.confirm()
  expect([crud.removal.value, names()]).toEqual([undefined, ['Contact 2', 'Contact 3']])
})

test('a page looks up its relations in one request, follows their labels, and filters by them', async () => {
  class Team {
    @FieldBuilder.TextField name = ''
  }
  const teams = createMemorySource(Team, [
    { id: 1, name: 'North' },
    { id: 2, name: 'South' },
  ] as never)
  const list = vi.spyOn(teams, 'list')
  const { crud, names } = await openScreen({
    count: 20,
    relations: { teamId: { source: teams, label: 'name' } },
  })
  const label = (id) => crud.schema.overrides.teamId!.format!(id, {})
  expect([label(1), label(2), list.mock.calls.length]).toEqual(['North', 'South', 1])
  await teams.update({ item: await teams.get(1), changes: { name: 'West' } })
  await crud.list({ 'filter.teamId': '2' })
  await settle()
  expect([label(1), names().length, list.mock.calls.length]).toEqual(['West', 10, 2])
})

test('a mistake in the options names its fix', async () => {
  await expect(openScreen({ source: undefined })).rejects.toThrow('a data source')
  await expect(openScreen({ relations: { teamId: {} } })).rejects.toThrow('a source and a label')
  await expect(openScreen({ filters: ['nope'] })).rejects.toThrow('Contact.nope cannot have a filter')
})
