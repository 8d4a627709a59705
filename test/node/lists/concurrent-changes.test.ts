import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { createBinder, createListBinder, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { conflictPaths, duringSave, json, make, written } from '../commits.js'
import { Line, line, names, Order, order } from './models.js'

const { CustomField, List } = FieldBuilder

class Post {
  @List({ type: () => String }) tags = []
}
class Page {
  @CustomField({ type: () => Post }) post = null
}
class Blog {
  @List({ type: () => Post }) posts = []
}

const texts = (list) => list.rows.map((row) => row.field.text)

describe.each([
  ['a form', 'tags', (tags) => ({ tags }), Post],
  ['a reactive form', 'tags', (tags) => reactive({ tags }), Post],
  ['a nested object', 'post.tags', (tags) => ({ post: { tags } }), Page],
  ['a row', 'posts.0.tags', (tags) => ({ posts: [{ id: 1, tags }] }), Blog],
  ["a list binder's row", '0.tags', (tags) => [{ id: 1, tags }]],
])('a list of plain values in %s', (_, path, around, type) => {
  function open(...tags) {
    const binder = type ? createBinder(type, around(tags)) : createListBinder(Post, around(tags))
    const theirs = path.split('.').reduce((value, key) => value[key], binder.item)
    return { binder, theirs, list: binder.getField(path) }
  }
  const holding = (...tags) => json(around(tags))

  test('keeps what is typed during a save into a row that was removed and added again', async () => {
    const { binder, list } = open('a')
    list.remove(list.rows[0])
    const row = list.add('a')
    await duringSave(binder, () => row.field.setText('typed'))
    expect([texts(list), binder.modified, json(binder.item)]).toEqual([['typed'], true, holding('a')])
    expect(await written(binder)).toEqual(holding('typed'))
  })

  test('keeps what is typed during a save into one of two equal rows that changed places', async () => {
    const { binder, list } = open('a', 'a')
    list.move(list.rows[1], 0)
    await duringSave(binder, () => list.rows[0].field.setText('typed'))
    expect(await written(binder)).toEqual(holding('typed', 'a'))
  })

  test("keeps a row's edit if its removal is undone during the save", async () => {
    const { binder, list } = open('a', 'b')
    list.rows[0].field.setText('edited')
    list.remove(list.rows[0])
    await duringSave(binder, () => binder.undo())
    expect([texts(list), json(binder.item)]).toEqual([['edited', 'b'], holding('b')])
    expect(await written(binder)).toEqual(holding('edited', 'b'))
  })

  test.each([
    ['an added row', (list) => list.add('mine', 0), ['mine', 'a', 'b', 'theirs']],
    ['an edited row', (list) => list.rows[0].field.setText('mine'), ['mine', 'b', 'theirs']],
    ['a removed row', (list) => list.remove(list.rows[0]), ['b', 'theirs']],
  ])('keeps, and saves, what someone pushed with no refresh, beside %s', async (_, edit, expected) => {
    const { binder, list, theirs } = open('a', 'b')
    edit(list)
    theirs.push('theirs')
    expect(await written(binder)).toEqual(holding(...expected))
    expect([texts(list), binder.modified]).toEqual([expected, false])
  })

  test('keeps a pushed value that equals a loaded one', async () => {
    const { binder, list, theirs } = open('a')
    list.add('mine', 0)
    theirs.push('a')
    expect(await written(binder)).toEqual(holding('mine', 'a', 'a'))
  })

  test('keeps what someone pushes during the save', async () => {
    const { binder, list, theirs } = open('a')
    list.add('mine', 0)
    await duringSave(binder, () => theirs.push('theirs'))
    expect(json(binder.item)).toEqual(holding('mine', 'a', 'theirs'))
  })

  test('does not bring back what someone removed with no refresh', async () => {
    const { binder, list, theirs } = open('a', 'b')
    list.add('mine', 0)
    theirs.pop()
    expect(await written(binder)).toEqual(holding('mine', 'a'))
  })

  test('has no conflict when a row that both sides added is then edited', async () => {
    const { binder, list } = open()
    list.add('a')
    binder.refresh(around(['a']))
    expect([texts(list), binder.modified]).toEqual([['a'], false])
    list.rows[0].field.setText('b')
    expect(conflictPaths(binder)).toEqual([])
    expect(await written(binder)).toEqual(holding('b'))
  })

  test('has no conflict when a row that was typed as they added it is then edited', async () => {
    const { binder, list } = open('x')
    list.add().field.setText('a')
    binder.refresh(around(['x', 'a']))
    list.rows[1].field.setText('b')
    expect(conflictPaths(binder)).toEqual([])
    expect(await written(binder)).toEqual(holding('x', 'b'))
  })
})

describe.each([
  ['a form', (lines) => createBinder(Order, make(Order, { lines })), (binder) => binder.getField('lines')],
  ['a list binder', (lines) => createListBinder(Line, lines), (binder) => binder],
])('a list of objects in %s', (_, create, listOf) => {
  const namesIn = (data) => (data.lines ?? data).map(({ name }) => name)

  test("keeps a row's edit if its removal is undone during the save", async () => {
    const binder = create([line('A'), line('B')])
    const list = listOf(binder)
    list.rows[0].getField('name').setText('edited')
    list.remove(list.rows[0])
    await duringSave(binder, () => binder.undo())
    expect([names(list), namesIn(binder.item)]).toEqual([['edited', 'B'], ['B']])
    expect(namesIn(await written(binder))).toEqual(['edited', 'B'])
  })

  test('keeps what is typed during a save into an object that was removed and added again', async () => {
    const a = line('A')
    const binder = create([a])
    const list = listOf(binder)
    list.remove(list.rows[0])
    const row = list.add(a)
    await duringSave(binder, () => row.getField('name').setText('typed'))
    expect([names(list), a.name]).toEqual([['typed'], 'A'])
  })

  test('saves what someone pushed with no refresh', async () => {
    const lines = [line('A')]
    const binder = create(lines)
    listOf(binder).add(line('mine'), 0)
    lines.push(line('theirs'))
    expect(namesIn(await written(binder))).toEqual(['mine', 'A', 'theirs'])
  })
})

test('what someone pushed into an untouched list is saved with an edit to another field', async () => {
  const binder = createBinder(Order, order(line('A')))
  binder.getField('note').setText('mine')
  binder.item.lines.push(line('theirs'))
  expect((await written(binder)).lines).toHaveLength(2)
})

describe.each([
  ['plain values', String, () => 'a'],
  ['objects', Line, () => line('A')],
])('a nullified list of %s', (_, type, entry) => {
  class Model {
    @List({ type: () => type }) @NullifyCheckbox entries = []
  }

  test.each([
    ['mine', json([entry()])],
    ['theirs', null],
  ])('conflicts if I add a row to [] and they set null: %s', async (choice, entries) => {
    const binder = createBinder(Model)
    binder.getField('entries').add(entry())
    binder.refresh({ entries: null })
    expect(conflictPaths(binder)).toEqual(['entries'])
    await expect(binder.commit()).rejects.toThrow('someone else')
    binder.conflicts[0].resolve(choice)
    expect(await written(binder)).toEqual({ entries })
  })

  test('conflicts if I untick [] and they add a row', () => {
    const binder = createBinder(Model)
    binder.getField('entries').present = false
    binder.refresh({ entries: [entry()] })
    expect(conflictPaths(binder)).toEqual(['entries'])
  })

  test('takes their null if I did nothing', () => {
    const binder = createBinder(Model)
    binder.refresh({ entries: null })
    expect([conflictPaths(binder), binder.modified, binder.draft.entries]).toEqual([[], false, null])
  })
})
