import { Validate, ValidatorConstraint } from 'class-validator'
import { createListBinder, Field, FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'
import { watchSyncEffect } from 'vue'
import { Line, line, names } from './models.js'

test('changes lists the added, changed and removed rows, and nobody sees them before the commit', async () => {
  const items = [line('A'), line('B'), line('C')]
  const [a, b] = items
  const binder = createListBinder(Line, items)
  expect(binder.changes).toEqual({ added: [], changed: [], removed: [] })
  binder.getField('0.quantity').setText('4')
  binder.remove(binder.rows[1])
  binder.add().getField('name').setText('D')
  const changes = { added: [line('D')], changed: [{ item: a, changes: { quantity: 4 } }], removed: [b] }
  expect(binder.changes).toEqual(changes)
  await binder.commit((snapshot, given) => {
    expect(items).toEqual([line('A'), line('B'), line('C')])
    expect(given).toEqual(changes)
    expect(snapshot.map(({ name }) => name)).toEqual(['A', 'C', 'D'])
  })
  expect(items).toEqual([line('A', { quantity: 4 }), line('C'), line('D')])
  expect(binder.modified).toBe(false)
})

test('one invalid row stops all of them', async () => {
  const items = [line('A'), line('B')]
  const binder = createListBinder(Line, items)
  binder.getField('0.name').setText('a')
  expect(binder.valid).toBe(true)
  binder.getField('1.quantity').setText('0')
  expect(binder.valid).toBe(false)
  await expect(binder.commit()).rejects.toThrow('1.quantity: Quantity must be at least 1')
  expect(items).toEqual([line('A'), line('B')])
  binder.rows[1].revert()
  expect(binder.valid).toBe(true)
})

test('a row that was invalid when loaded blocks nothing until it is edited', async () => {
  const binder = createListBinder(Line, [line(''), line('B')])
  expect(binder.getField('0.name').errors).toEqual(['Name is required'])
  expect(await binder.validate()).toBe(true)
  binder.getField('0.quantity').value = 2
  expect(await binder.validate()).toBe(false)
})

test('revert takes back an edit, a removal or an adding, of that row alone', () => {
  const binder = createListBinder(Line, [line('A'), line('B'), line('C')])
  const [a, b, c] = binder.rows
  a.getField('name').setText('a')
  b.getField('name').setText('b')
  c.getField('name').setText('c')
  binder.remove(b)
  const added = binder.add(line('D'))
  for (const row of [a, b, added]) row.revert()
  expect(names(binder)).toEqual(['A', 'B', 'c'])
  expect(binder.rows.map((row) => row.modified)).toEqual([false, false, true])
})

test('committing 10 edited rows of 100,000 builds fields for no others', async () => {
  let built = 0
  class Counted extends Field {
    constructor() {
      super()
      built++
    }
  }
  class Item {
    @FieldBuilder.TextField({ implementation: Counted }) name = ''
  }
  const items = Array.from({ length: 100_000 }, () => new Item())
  const binder = createListBinder(Item, items)
  expect([binder.valid, binder.modified, built]).toEqual([true, false, 0])
  for (let i = 0; i < 10; i++) binder.rows[i * 9999].getField('name').setText('x')
  await binder.commit()
  expect([built, items.filter(({ name }) => name).length]).toEqual([10, 10])
})

test("a keystroke in 100 rows runs no other field's validator", () => {
  const asked = []
  @ValidatorConstraint()
  class Spy {
    validate(value) {
      return asked.push(value)
    }
  }
  class Item {
    @FieldBuilder.TextField @Validate(Spy) a = ''
    @FieldBuilder.TextField @Validate(Spy) b = ''
  }
  const binder = createListBinder(
    Item,
    Array.from({ length: 100 }, () => new Item()),
  )
  for (const row of binder.rows) row.getField('b').setText('edited')
  expect(binder.valid).toBe(true)
  asked.length = 0
  binder.getField('50.a').setText('x')
  expect([binder.valid, asked]).toEqual([true, ['x']])
})

test('a rule on the whole list reads the drafts, and may name a cell', () => {
  const binder = createListBinder(Line, [line('A'), line('B')])
  binder.addValidator(([a, b]) => (a.name === b.name ? { field: '1.name', message: 'Taken' } : undefined))
  expect(binder.valid).toBe(true)
  binder.getField('0.name').setText('B')
  expect([binder.valid, binder.getField('1.name').errors]).toEqual([false, ['Taken']])
  return expect(binder.commit()).rejects.toThrow('Taken')
})

test('an unbuffered list writes each valid edit at once, and undo too', () => {
  const items = [line('A')]
  const binder = createListBinder(Line, items, { buffered: false })
  const row = binder.add()
  expect(items).toHaveLength(1)
  row.getField('name').setText('B')
  expect(items).toEqual([line('A'), line('B')])
  binder.remove(binder.rows[0])
  expect(items).toEqual([line('B')])
  binder.undo()
  expect(items).toEqual([line('A'), line('B')])
})

test('an effect that creates a list binder does not run again on its edits', () => {
  const made = []
  const stop = watchSyncEffect(() => made.push(createListBinder(Line, [line('A')])))
  made[0].getField('0.name').setText('a')
  made[0].add()
  made[0].discard()
  stop()
  expect(made).toHaveLength(1)
})
