import { Type } from 'class-transformer'
import { IsOptional } from 'class-validator'
import { BindError, createBinder, DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { expect, test } from 'vitest'
import { reactive, toRaw, watchSyncEffect } from 'vue'
import { Line, line, Mailing, names, Order, order, StrictOrder } from './models.js'

function open(item, type = item.constructor) {
  const binder = createBinder(type, item)
  return { item, binder, list: binder.getFields().find((field) => 'rows' in field) }
}

test('a removed row stays in the model, and discard brings it back under its key', () => {
  const { item, binder, list } = open(order(line('A'), line('B')))
  const keys = list.rows.map((row) => row.key)
  list.remove(list.rows[0])
  expect([binder.modified, names(list), item.lines.length]).toEqual([true, ['B'], 2])
  binder.discard()
  expect([binder.modified, names(list)]).toEqual([false, ['A', 'B']])
  expect(list.rows.map((row) => row.key)).toEqual(keys)
})

test('a commit keeps the array and the items that stay, and the rows carry on', async () => {
  const [a, b, c] = [line('A'), line('B'), line('C')]
  const { item, binder, list } = open(order(a, b, c))
  const { lines } = item
  const added = list.add()
  added.getField('name').setText('D')
  list.remove(list.rows[1])
  list.move(list.rows[1], 0)
  binder.getField('lines.1.quantity').value = 5
  expect(binder.getField('units').value).toBe(7)
  expect(binder.changes.lines.map(({ name }) => name)).toEqual(['C', 'A', 'D'])
  expect(lines).toEqual([line('A'), line('B'), line('C')])

  await binder.commit()
  expect(item.lines).toBe(lines)
  expect(lines[0]).toBe(c)
  expect(lines[1]).toBe(a)
  expect(lines).toStrictEqual([line('C'), line('A', { quantity: 5 }), line('D')])
  expect([list.rows[2], added.isNew, binder.modified]).toEqual([added, false, false])
})

test('moving a row away and back, or adding and removing one, leaves the list clean', () => {
  const { binder, list } = open(order(line('A'), line('B')))
  list.move(list.rows[0], 1)
  expect(binder.modified).toBe(true)
  list.move(list.rows[1], 0)
  const added = list.add()
  added.getField('name').setText('x')
  list.remove(added)
  expect(binder.modified).toBe(false)
})

test('errors and touched state follow their row', async () => {
  const { binder, list } = open(order(line(''), line('B')))
  expect(await binder.validate()).toBe(false)
  const [invalid] = list.rows
  list.move(invalid, 1)
  expect(binder.getField('lines.1.name').shownErrors).toEqual(['Name is required'])
  expect(invalid.getField('name').path).toBe('lines.1.name')
  list.remove(invalid)
  expect(binder.valid).toBe(true)
  await binder.commit()
  expect(list.add().getField('name').shownErrors).toEqual([])
  expect(binder.valid).toBe(false)
})

test('array rules judge the draft of the rows', () => {
  const { list } = open(new StrictOrder())
  expect([list.required, list.errors]).toEqual([true, ['Lines must have at least 1 item']])
  list.add(line('A'))
  list.add(line('B')).getField('name').setText('A')
  expect(list.errors).toEqual(['Lines must not contain duplicates'])
  list.rows[1].getField('name').setText('AB')
  expect(list.errors).toEqual([])
})

test('a list of plain values shows an each rule on the row at fault, and compares by value', async () => {
  const { item, binder, list } = open(Object.assign(new Mailing(), { emails: ['a@b.co', 'c@d.co'] }))
  list.remove(list.rows[1])
  const row = list.add()
  row.field.setText('c@')
  expect([list.errors, row.field.errors]).toEqual([[], ['Emails 2 must be a valid email address']])
  row.field.setText('c@d.co')
  expect(binder.modified).toBe(false)
  list.rows[0].field.setText('e@f.co')
  await binder.commit()
  expect(item.emails).toEqual(['e@f.co', 'c@d.co'])
  expect([binder.modified, list.rows[1]]).toEqual([false, row])
})

test('a duplicate holds the draft, and not the key', async () => {
  const { item, binder, list } = open(order(line('A', { id: 7 }), line('B')))
  list.rows[0].getField('quantity').value = 3
  list.duplicate(list.rows[0])
  await binder.commit()
  expect(item.lines).toEqual([line('A', { id: 7, quantity: 3 }), line('A', { quantity: 3 }), line('B')])
})

test('undo and redo cover adding, removing, moving and typing', () => {
  const { binder, list } = open(order(line('A'), line('B')))
  list.add().getField('name').setText('C')
  list.move(list.rows[2], 0)
  list.remove(list.rows[1])
  const states = [names(list)]
  while (binder.undo()) states.push(names(list))
  expect(states.map((each) => each.join())).toEqual(['C,B', 'C,A,B', 'A,B,C', 'A,B,', 'A,B'])
  expect(binder.modified).toBe(false)
  while (binder.redo());
  expect(names(list)).toEqual(['C', 'B'])
})

test('lists nest, also in a type that refers to itself', async () => {
  class Folder {
    @FieldBuilder.TextField name = ''
    @FieldBuilder.List({ type: () => Folder }) children: Folder[] = []
  }
  const { item, binder, list } = open(new Folder())
  list.add().getField('children').add()
  binder.getField('children.0.children.0.name').setText('deep')
  await binder.commit()
  expect(item.children[0].children[0]).toStrictEqual(Object.assign(new Folder(), { name: 'deep' }))
})

test("an item of a subclass has that subclass's fields, and the discriminator offers the choice", () => {
  class Pet {
    @FieldBuilder.TextField name = ''
  }
  class Cat extends Pet {
    @FieldBuilder.IntegerField lives = 9
  }
  class Dog extends Pet {
    @IsOptional() breed = ''
  }
  class Other extends Pet {
    @FieldBuilder.TextField remark = ''
  }
  const subTypes = [
    { name: 'cat', value: Cat },
    { name: 'guideDog', value: Dog },
  ]
  class Home {
    @FieldBuilder.List @Type(() => Pet, { discriminator: { property: 'kind', subTypes } }) pets: Pet[] = []
  }
  const { list } = open({ pets: [{ kind: 'cat', name: 'Tom', lives: 3 }, new Other()] }, Home)
  expect(list.types).toEqual([
    { label: 'Cat', type: Cat },
    { label: 'Guide dog', type: Dog },
  ])
  expect(list.rows[0].getField('lives').value).toBe(3)
  expect(list.rows[1].getField('remark').value).toBe('')
  expect(list.add(new Cat()).getField('lives').value).toBe(9)
})

test("a new row's dialog shows only the row's own defaults, and Cancel undoes only its edits", async () => {
  class Parent {
    @FieldBuilder.TextField name = 'parent'
    @FieldBuilder.List({ type: () => Line }) @DialogForm lines = [line('A')]
  }
  const { item, binder, list } = open(new Parent())
  const { field } = list.add()
  field.dialog.open()
  expect(field.getField('name').value).toBe('')
  field.getField('name').setText('B')
  expect(await field.dialog.submit()).toBe(true)
  field.dialog.open()
  field.getField('name').setText('gone')
  field.dialog.cancel()
  await binder.commit()
  expect(item.lines.map(({ name }) => name)).toEqual(['A', 'B'])
})

test('a null list stays null until it has a row, and a nullified or disabled one is emptied', async () => {
  class Model {
    @FieldBuilder.CheckBox on = true
    @FieldBuilder.List({ type: () => Line }) absent: Line[] | null = null
    @FieldBuilder.List({ type: () => Line }) @NullifyCheckbox nullable: Line[] | null = [line('A')]
    @FieldBuilder.List({ type: () => Line }) @EnabledBy('on') dependent = [line('B')]
  }
  const { item, binder } = open(new Model())
  const absent = binder.getField('absent')
  absent.remove(absent.add())
  expect(binder.modified).toBe(false)
  binder.getField('nullable').present = false
  binder.getField('on').value = false
  await binder.commit()
  expect(item).toMatchObject({ absent: null, nullable: null, dependent: [] })
  absent.add(line('C'))
  await binder.commit()
  expect(item.absent).toEqual([line('C')])
})

test('a failed commit restores the array and every item', async () => {
  const { item, binder, list } = open(order(line('A'), line('B')))
  list.rows[1].getField('name').setText('b')
  list.remove(list.rows[0])
  const handler = { postCommit: () => Promise.reject(new Error('no')) }
  binder.addCommitHandler(handler)
  await expect(binder.commit()).rejects.toThrow('no')
  expect(item.lines).toEqual([line('A'), line('B')])
  binder.removeCommitHandler(handler)
  await binder.commit()
  expect(item.lines).toEqual([line('b')])
})

test('frozen items and arrays are replaced by copies', async () => {
  const a = Object.freeze(line('A'))
  const { item, binder, list } = open(Object.assign(new Order(), { lines: Object.freeze([a]) }))
  const [row] = list.rows
  row.getField('name').setText('a')
  await binder.commit()
  expect([a.name, item.lines]).toStrictEqual(['A', [line('a')]])
  expect([binder.modified, list.rows]).toEqual([false, [row]])
})

test('a commit to a reactive item reaches its watchers, and puts no proxy in the array', async () => {
  const { item, binder, list } = open(reactive(order(line('A'))), Order)
  let seen
  watchSyncEffect(() => (seen = item.lines.map(({ name }) => name).join()))
  list.rows[0].getField('name').setText('a')
  list.add(line('B'))
  await binder.commit()
  expect(seen).toBe('a,B')
  expect(toRaw(item).lines.every((each) => each === toRaw(each))).toBe(true)
})

test('what someone else adds to the array in the meantime survives a commit', async () => {
  const { item, binder, list } = open(order(line('A'), line('B')))
  list.remove(list.rows[0])
  item.lines.push(line('theirs'))
  await binder.commit()
  expect(names(list)).toEqual(['B', 'theirs'])
})

test('mistakes are named', () => {
  class Untyped {
    @FieldBuilder.List things = []
  }
  expect(() => createBinder(Untyped)).toThrow(/Untyped.things needs the class of its items/)
  const { list } = open(order(line('A')))
  expect(() => list.remove(open(order(line('A'))).list.rows[0])).toThrow(BindError)
  expect(() => list.move(list.rows[0], 0.5)).toThrow(/whole number/)
  expect(() => list.add('text')).toThrow(/needs an object/)
})
