import { expect, test } from 'vitest'
import { editingOf } from '../../../src/access/form.js'
import { delayReply, failure, loseReply, openScreen, settle } from './screen.js'

const failureOf = ({ binder }) => editingOf(binder).failure.value?.cause.message

test('keeping on editing A stays on A, and a later discard does not open B', async () => {
  const { crud, open, field, answer } = await openScreen()
  const editor = await open(0)
  field('name').value = 'Edited'
  const move = crud.open(crud.page.items[1]!)
  answer('keep')
  expect([await move, crud.state, field('name').value]).toEqual([false, { edit: '1' }, 'Edited'])
  editor.discard()
  await settle()
  expect([crud.state, field('name').value]).toEqual([{ edit: '1' }, 'Contact 1'])
})

test('leaving goes ahead after a save or a discard, but not after a save that failed', async () => {
  const { crud, store, open, field, answer } = await openScreen()
  const leave = (choice, to) => [crud.open(crud.page.items[to]!), answer(choice)][0]
  await open(0)
  field('name').value = ''
  expect(await leave('save', 1)).toBe(false)
  field('name').value = 'Kept'
  expect(await leave('save', 1)).toBe(true)
  field('name').value = 'Dropped'
  expect(await leave('discard', 2)).toBe(true)
  expect([(await store.get(1)).name, (await store.get(2)).name]).toEqual(['Kept', 'Contact 2'])
})

test('going back in the browser asks too, and keeping on restores the state', async () => {
  const { crud, options, field, answer } = await openScreen({ state: { edit: '2' } })
  field('name').value = 'Edited'
  options.state = {}
  await [crud.follow(), answer('keep')][0]
  expect(options['onUpdate:state'].mock.calls).toEqual([[{ edit: '2' }]])
})

test('a pushed phone shows beside an edited name, and only the name is sent', async () => {
  const { crud, source, open, field, change } = await openScreen()
  await open(0)
  field('name').value = 'Mine'
  await change(1, { phone: '200' })
  await settle()
  expect([field('name').value, field('phone').value, await crud.save()]).toEqual(['Mine', '200', true])
  expect(source.update.mock.calls[0]![0].changes).toEqual({ name: 'Mine' })
})

test('text typed during a slow save survives its echo and a reply that the source reworded', async () => {
  const { crud, source, store, open, field } = await openScreen()
  const editor = await open(0)
  source.update.mockImplementation(({ item }) => store.update({ item, changes: { name: 'FIRST' } }))
  const reply = delayReply(source.update)
  field('name').value = 'first'
  void crud.save()
  await settle()
  field('name').value = 'first and more'
  await reply()
  expect([editor.binder.changes, editor.binder.conflicts, editor.updated.value]).toEqual([
    { name: 'first and more' },
    [],
    false,
  ])
})

test('a new record keeps what is typed during its creation, and gets an update that came before its id', async () => {
  const { crud, source, field, change } = await openScreen()
  await crud.create()
  const reply = delayReply(source.create)
  field('name').value = 'New'
  void crud.save()
  void crud.save()
  await settle()
  field('name').value = 'Newer'
  await change(4, { phone: '400' })
  await settle()
  await reply()
  expect([crud.state, field('name').value, field('phone').value]).toEqual([{ edit: '4' }, 'Newer', '400'])
  expect([await crud.save(), source.create.mock.calls.length]).toEqual([true, 1])
})

test('a retry after a lost reply creates one record', async () => {
  const { crud, source, field, names } = await openScreen()
  await crud.create()
  loseReply(source.create)
  field('name').value = 'Once'
  expect([await crud.save(), await crud.save()]).toEqual([false, true])
  await settle()
  expect(names().slice(3)).toEqual(['Once'])
})

test('an update whose reply was lost counts as saved once the source is seen to have it', async () => {
  const { crud, source, open, field } = await openScreen({ live: false })
  const editor = await open(0)
  loseReply(source.update)
  field('name').value = 'Once'
  expect([await crud.save(), await crud.save(), failureOf(editor)]).toEqual([false, true, undefined])
})

test('a save that meets an unseen change merges it, and stores nothing until its author saves again', async () => {
  const { crud, store, open, field, change } = await openScreen({ live: false })
  const editor = await open(0)
  field('name').value = 'Mine'
  await change(1, { name: 'Theirs', phone: '200' })
  expect([await crud.save(), failureOf(editor)]).toEqual([false, expect.stringContaining('saved first')])
  expect([await crud.save(), (await store.get(1)).name]).toEqual([false, 'Theirs'])
  editor.binder.conflicts[0]!.resolve('mine')
  await crud.save()
  expect(await store.get(1)).toMatchObject({ name: 'Mine', phone: '200' })
})

test('a record pushed out of order never replaces a newer one', async () => {
  const { open, field, change, push } = await openScreen({ live: false })
  await open(0)
  const versions = [await change(1, { phone: '2' }), await change(1, { phone: '3' })]
  for (const item of versions.reverse()) push({ type: 'updated', item })
  expect(field('phone').value).toBe('3')
})

test.each([true, false])('a draft outlives its record and can be saved as new (pushed: %s)', async (live) => {
  const { crud, store, open, field } = await openScreen({ live })
  const editor = await open(0)
  field('phone').value = '555'
  await store.remove(await store.get(1))
  await (live ? settle() : crud.save())
  expect([editor.gone.value, field('phone').value]).toEqual([true, '555'])
  await crud.save()
  expect([editor.gone.value, crud.state]).toEqual([false, { edit: '4' }])
  expect(await store.get(4)).toMatchObject({ name: 'Contact 1', phone: '555' })
})

test.each([
  ['unauthenticated', 'not signed in'],
  ['forbidden', 'permission'],
  ['server', 'ran into a problem'],
  ['format', 'could not be read'],
  ['timeout', 'too long'],
  ['network', 'cannot be reached'],
  ['conflict', 'The source says conflict'],
])('a failure of the kind %s says "%s", and keeps the edits', async (kind, words) => {
  const { crud, source, open, field } = await openScreen()
  const editor = await open(0)
  source.update.mockRejectedValueOnce(failure(kind))
  field('name').value = 'Mine'
  await crud.save()
  expect([failureOf(editor), editor.binder.changes]).toEqual([
    expect.stringContaining(words),
    { name: 'Mine' },
  ])
})

test('a refusal lands on its field', async () => {
  const { crud, source, open, field } = await openScreen()
  await open(0)
  source.update.mockRejectedValueOnce(failure('invalid', { errors: { name: 'Taken' } }))
  field('name').value = 'Mine'
  await crud.save()
  expect(field('name').errors).toEqual(['Taken'])
})

test('permission follows the stored record, and a form that loses it keeps its draft', async () => {
  const { crud, open, field, change } = await openScreen({ permissions: ({ active }) => ({ edit: !active }) })
  await open(0)
  field('name').value = 'Mine'
  await change(1, { active: true })
  await settle()
  expect([field('name').readOnly, field('name').value, await crud.save()]).toEqual([true, 'Mine', false])
  void crud.close()
  expect(crud.leaving.question.value!.canSave).toBe(false)
})

test('a link to a record that does not exist says so', async () => {
  const { crud } = await openScreen({ state: { edit: '99' } })
  expect(crud.editor.value!.failure.value!.error).toMatchObject({ kind: 'notFound' })
})
