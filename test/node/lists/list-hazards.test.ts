import { createBinder, createListBinder, DialogForm, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { expect, test } from 'vitest'
import { reactive, shallowRef } from 'vue'
import { Line, line, Mailing, names, Order, order } from './models.js'

const paths = (binder) => binder.conflicts.map(({ path }) => path)
const row = (id, name, quantity = 1) => ({ id, name, quantity })

test('two rows of one object may not give a property two values', async () => {
  const twin = line('A')
  const binder = createListBinder(Line, [twin, twin])
  binder.getField('0.name').setText('B')
  binder.getField('1.name').setText('C')
  await expect(binder.commit()).rejects.toThrow('"0.name" and "1.name" are one property')
  expect([twin.name, names(binder)]).toEqual(['A', ['B', 'C']])
  binder.getField('1.name').setText('B')
  await binder.commit()
  expect(twin.name).toBe('B')
})

test.each([undefined, null, 0])(
  'a row saved with id %s keeps later typing when it gets its id',
  async (id) => {
    const binder = createListBinder(Line, [row(1, 'A')])
    const added = binder.add(row(id, 'B'))
    const saving = binder.commit(async () => binder.refresh([row(1, 'A'), { ...row(2, 'B'), version: 1 }]))
    added.getField('quantity').value = 5
    await saving
    expect([paths(binder), added.index]).toEqual([[], 1])
    expect(binder.snapshot()).toMatchObject([row(1, 'A'), row(2, 'B', 5)])
  },
)

test('a key that two rows share never carries an edit to the other one', () => {
  const binder = createListBinder(Line, [row(1, 'A'), row(1, 'B')])
  binder.getField('0.quantity').value = 5
  binder.refresh([row(1, 'B')])
  expect([binder.snapshot(), paths(binder)]).toMatchObject([[row(1, 'A', 5), row(1, 'B')], ['0']])
})

test('removing a row with no key conflicts with their changed copy of it', () => {
  const [a, b] = [line('A'), line('B')]
  const binder = createListBinder(Line, [a, b])
  binder.remove(binder.rows[1])
  binder.refresh([a, line('b')])
  expect([names(binder), binder.conflicts.length]).toEqual([['A'], 1])
})

test.each([
  ['mine', 'B'],
  ['theirs', 'C'],
])('a key that both sides add is one row: %s', (choice, name) => {
  const binder = createListBinder(Line, [])
  binder.add(row(2, 'B'))
  binder.refresh([row(2, 'C')])
  expect(binder.conflicts).toMatchObject([{ mine: 'B · 1', theirs: 'C · 1' }])
  binder.conflicts[0].resolve(choice)
  expect(names(binder)).toEqual([name])
})

test("a row's conflict goes when the row is removed, and returns with it", () => {
  const binder = createListBinder(Line, [row(1, 'A')])
  binder.getField('0.name').setText('mine')
  binder.refresh([row(1, 'theirs')])
  binder.remove(binder.rows[0])
  expect(paths(binder)).toEqual([])
  binder.undo()
  expect(paths(binder)).toEqual(['0.name'])
})

test('a change to #private state conflicts with the removal of its row', () => {
  class Secret {
    id = 1
    #name = ''
    @FieldBuilder.TextField get name() {
      return this.#name
    }
    set name(name) {
      this.#name = name
    }
  }
  const secret = (name) => Object.assign(new Secret(), { name })
  const binder = createListBinder(Secret, [secret('A')])
  binder.remove(binder.rows[0])
  binder.refresh([secret('A')])
  expect(binder.conflicts).toEqual([])
  binder.refresh([secret('B')])
  expect(binder.conflicts).toMatchObject([{ theirs: 'B' }])
})

test('a change to the parent that a removed row points back to is no conflict', () => {
  const linked = (note) => {
    const parent = Object.assign(order(row(1, 'A')), { note })
    parent.lines[0].order = parent
    return parent
  }
  const binder = createBinder(Order, linked('old'))
  binder.getField('lines').clear()
  binder.refresh(linked('new'))
  expect([paths(binder), binder.changes]).toEqual([[], { lines: [] }])
})

test('a row whose item changes class gets the fields of that class', () => {
  class Gift extends Line {
    @FieldBuilder.TextField card = 'Hi'
  }
  const gift = (id) => Object.assign(new Gift(), row(id, 'G'))
  const binder = createListBinder(Line, [row(1, 'A'), row(2, 'B')])
  binder.getField('0.name')
  binder.getField('1.name').setText('mine')
  binder.refresh([gift(1), gift(2)])
  expect(names(binder)).toEqual(['G', 'mine'])
  binder.conflicts[0].resolve('theirs')
  expect([binder.getField('0.card').value, binder.getField('1.card').value, binder.modified]).toEqual([
    'Hi',
    'Hi',
    false,
  ])
})

test('what is typed during a save survives a setter that stores copies', async () => {
  class Guarded {
    #lines = [line('A')]
    @FieldBuilder.List({ type: () => Line }) get lines() {
      return [...this.#lines]
    }
    set lines(lines) {
      this.#lines = lines.map((it) => line(it.name.trim(), { quantity: it.quantity }))
    }
  }
  const binder = createBinder(Guarded, new Guarded())
  binder.getField('lines').add(line(' B '))
  const saving = binder.commit(async () => {})
  binder.getField('lines.0.quantity').value = 4
  binder.getField('lines.1.quantity').value = 5
  await saving
  await binder.commit()
  expect(binder.item.lines).toMatchObject([
    { name: 'A', quantity: 4 },
    { name: 'B', quantity: 5 },
  ])
})

test('what is typed during a save stays in its row among equal values', async () => {
  const binder = createBinder(Mailing, { emails: ['a@b.co', 'a@b.co'] })
  const saving = binder.commit(async () => {})
  binder.getField('emails.1').setText('c@d.co')
  await saving
  expect(binder.snapshot().emails).toEqual(['a@b.co', 'c@d.co'])
})

test.each([
  ['plain', (items) => items],
  ['reactive', reactive],
  ['shallowRef', (items) => shallowRef(items).value],
])('an item that someone pushes on a %s array during a save outlasts the next commit', async (_, wrap) => {
  const items = wrap([line('A')])
  const binder = createListBinder(Line, items)
  const saving = binder.commit(async () => items.push(line('theirs')))
  binder.add(line('mine'), 0)
  await saving
  await binder.commit()
  expect(items.map(({ name }) => name)).toEqual(['mine', 'A', 'theirs'])
})

test('a Set in a list is reported, and neither saved as empty nor overwritten', () => {
  const emails = new Set(['a@b.co'])
  const binder = createBinder(Mailing, { emails })
  expect(binder.getField('emails').sourceError.message).toContain('must hold an array')
  expect(() => binder.getField('emails').add('c@d.co')).toThrow('read-only')
  expect(binder.snapshot().emails).toEqual(emails)
})

test('null and frozen items can be duplicated, edited and merged', async () => {
  const lines = () => [null, Object.freeze(line('A', { id: 1 }))]
  const binder = createBinder(Order, order(...lines()))
  const list = binder.getField('lines')
  list.duplicate(list.rows[0]).getField('name').setText('new')
  list.rows[2].getField('name').setText('B')
  binder.refresh(order(...lines()))
  await binder.commit()
  expect(binder.item.lines).toMatchObject([null, { name: 'new' }, { name: 'B' }])
})

test("removing a row closes its dialog, so that undo is the form's again", () => {
  class Cart {
    @FieldBuilder.List({ type: () => Line }) @DialogForm @NullifyCheckbox lines: Line[] | null = [line('A')]
  }
  const binder = createBinder(Cart, new Cart())
  const list = binder.getField('lines')
  list.rows[0].field.dialog.open()
  list.remove(list.rows[0])
  binder.undo()
  expect(names(list)).toEqual(['A'])
})

test('a refresh that comes while a commit awaits a rule stops it from overwriting', async () => {
  const binder = createBinder(Order, order())
  binder.getField('note').addValidator(async () => undefined)
  binder.getField('note').setText('mine')
  const saved = []
  const saving = binder.commit((snapshot) => saved.push(snapshot))
  binder.refresh(Object.assign(order(), { note: 'theirs' }))
  await expect(saving).rejects.toThrow('someone else')
  expect([saved, binder.committing]).toEqual([[], false])
})

test("a disabled field's own commit does not write over a conflict", async () => {
  const binder = createBinder(Order, order())
  const note = binder.getField('note')
  note.setText('mine')
  note.enabled = false
  binder.refresh(Object.assign(order(), { note: 'theirs' }))
  await expect(note.commit()).rejects.toThrow('someone else')
  expect(binder.item.note).toBe('theirs')
})

test('what is typed while a file is imported stays', async () => {
  const binder = createListBinder(Line, [line('A')])
  const importing = binder.importCsv('name,quantity\nB,2')
  binder.getField('0.name').setText('typed')
  await importing
  expect(names(binder)).toEqual(['typed', 'B'])
})

test("a list binder has a binder's item, findField and getCommitHandlers", () => {
  const binder = createListBinder(Line, [])
  const handler = { preCommit() {} }
  binder.item = [line('A')]
  binder.addCommitHandler(handler)
  expect([binder.findField('0.name').value, binder.findField('1.name')]).toEqual(['A', undefined])
  expect(binder.getCommitHandlers()).toEqual([handler])
  expect(() => binder.refresh({})).toThrow('a newer array')
})
