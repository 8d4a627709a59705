import {
  createBinder,
  createListBinder,
  DialogForm,
  EnabledBy,
  FieldBuilder,
  NullifyCheckbox,
  VisibleWhen,
} from 'fieldwright'
import { expect, test } from 'vitest'
import { Line, line, Mailing, names } from '../lists/models.js'

class Address {
  @FieldBuilder.TextField street = ''
  @FieldBuilder.TextField city = ''
}

class Customer {
  version = 1
  @FieldBuilder.TextField name = ''
  @FieldBuilder.TextField phone = ''
  @FieldBuilder.CheckBox member = true
  @FieldBuilder.TextField @EnabledBy('member') card = ''
  @FieldBuilder.CustomField({ type: () => Address }) @NullifyCheckbox @DialogForm address: Address | null =
    null
  @FieldBuilder.List({ type: () => Line }) lines: Line[] = []
}

const lines = (...all) => all.map((name) => ({ id: name.toUpperCase().charCodeAt(0), name, quantity: 1 }))
const record = (changes = {}) => ({
  ...new Customer(),
  name: 'Ann',
  phone: '1',
  card: 'gold',
  address: { street: 'High St', city: 'Leeds' },
  lines: lines('A', 'B', 'C'),
  ...changes,
})
const open = () => createBinder(Customer, record())
const paths = (binder) => binder.conflicts.map(({ path }) => path)

test('edited fields keep the draft, and the others take the newer values', async () => {
  const binder = open()
  binder.getField('name').setText('Anna')
  binder.getField('address.city').setText('York')
  const newer = record({ version: 2, phone: '2', address: { street: 'Low St', city: 'Leeds' } })
  binder.refresh(newer)
  expect(binder.conflicts).toEqual([])
  expect(binder.changes).toEqual({ name: 'Anna', address: { city: 'York' } })
  await binder.commit()
  expect(binder.item).toBe(newer)
  expect(newer).toMatchObject({ name: 'Anna', phone: '2', address: { street: 'Low St', city: 'York' } })
})

test('a refresh is no edit: it clears no disabled field and leaves nothing modified', () => {
  const binder = open()
  binder.getField('name').setText('Anna')
  binder.refresh(record({ name: 'Anna', member: false }))
  expect([binder.modified, binder.conflicts, binder.getField('card').value]).toEqual([false, [], 'gold'])
})

test('with no argument it reads the item again', () => {
  const binder = open()
  binder.getField('name').setText('Anna')
  Object.assign(binder.item, { name: 'Bea', phone: '2' })
  binder.refresh()
  expect([binder.getField('phone').value, paths(binder)]).toEqual(['2', ['name']])
})

test.each([
  ['mine', 'Anna'],
  ['theirs', 'Bea'],
])('a conflict blocks the commit, through later refreshes too, until %s is picked', async (choice, name) => {
  const binder = open()
  binder.getField('name').setText('Anna')
  binder.refresh(record({ name: 'Bea' }))
  binder.refresh(record({ name: 'Bea', phone: '2' }))
  expect(binder.conflicts).toMatchObject([{ path: 'name', mine: 'Anna', theirs: 'Bea' }])
  expect(binder.valid).toBe(false)
  await expect(binder.commit()).rejects.toThrow('Name was also changed by someone else')
  binder.conflicts[0].resolve(choice)
  await binder.commit()
  expect(binder.item.name).toBe(name)
})

test('a value that a disabled field would clear conflicts too', async () => {
  const binder = open()
  binder.getField('member').value = false
  binder.refresh(record({ card: 'platinum' }))
  await expect(binder.commit()).rejects.toThrow('Card was also changed')
})

test('typing their value settles a conflict for good, and so does a discard', () => {
  const binder = open()
  binder.getField('name').setText('Anna')
  binder.getField('phone').setText('3')
  binder.refresh(record({ name: 'Bea', phone: '2' }))
  binder.getField('name').setText('Bea')
  binder.getField('name').setText('Beatrice')
  expect(paths(binder)).toEqual(['phone'])
  binder.discard()
  expect(binder.conflicts).toEqual([])
})

test('an object that one side removed and the other edited is a conflict', async () => {
  const edited = open()
  edited.getField('address.city').setText('York')
  edited.refresh(record({ address: null }))
  expect(paths(edited)).toEqual(['address'])
  edited.conflicts[0].resolve('mine')
  await edited.commit()
  expect(edited.item.address).toEqual({ street: 'High St', city: 'York' })

  const removed = open()
  removed.getField('address').present = false
  removed.refresh(record())
  expect(paths(removed)).toEqual([])
  removed.refresh(record({ address: { street: 'High St', city: 'Hull' } }))
  expect(paths(removed)).toEqual(['address'])
  removed.conflicts[0].resolve('theirs')
  expect([removed.modified, removed.getField('address.city').value]).toEqual([false, 'Hull'])
})

test('an open dialog merges too, and its Cancel leads to the newer values', () => {
  const binder = open()
  const { dialog } = binder.getField('address')
  dialog.open()
  binder.getField('address.city').setText('York')
  binder.refresh(record({ address: { street: 'Low St', city: 'Hull' } }))
  expect([dialog.isOpen, paths(binder)]).toEqual([true, ['address.city']])
  expect(binder.getField('address.city').value).toBe('York')
  dialog.cancel()
  expect([binder.modified, paths(binder)]).toEqual([false, []])
  expect(binder.snapshot().address).toEqual({ street: 'Low St', city: 'Hull' })
})

test('rows merge by key: both sides add, remove and edit', () => {
  const binder = open()
  const list = binder.getField('lines')
  const [a, b] = list.rows
  a.getField('name').setText('a')
  list.remove(b)
  list.add(line('mine'))
  binder.refresh(record({ lines: lines('Z', 'A', 'B') }))
  expect([names(list), paths(binder), list.rows[1]]).toEqual([['Z', 'a', 'mine'], [], a])
})

test('a row that one side removed and the other edited is a conflict', async () => {
  const binder = open()
  const list = binder.getField('lines')
  list.rows[0].getField('name').setText('a')
  list.remove(list.rows[1])
  binder.refresh(record({ lines: lines('b', 'C') }))
  expect(binder.conflicts).toMatchObject([
    { path: 'lines.0', theirs: 'Deleted' },
    { path: 'lines', mine: 'Deleted', theirs: 'b · 1' },
  ])
  binder.conflicts[0].resolve('mine')
  binder.conflicts[0].resolve('theirs')
  await binder.commit()
  expect(binder.item.lines.map(({ name }) => name).sort()).toEqual(['C', 'a', 'b'])
})

test('their new order is taken, unless the draft has one too', () => {
  const binder = open()
  const list = binder.getField('lines')
  list.rows[0].getField('name').setText('a')
  binder.refresh(record({ lines: lines('C', 'B', 'A') }))
  expect([names(list), paths(binder)]).toEqual([['C', 'B', 'a'], []])
  list.move(list.rows[0], 1)
  binder.refresh(record({ lines: lines('A', 'C', 'B') }))
  expect([names(list), paths(binder)]).toEqual([['B', 'C', 'a'], ['lines']])
  binder.conflicts[0].resolve('theirs')
  expect(names(list)).toEqual(['a', 'C', 'B'])
})

test('a list with no keys conflicts as a whole, and only if they changed it', () => {
  const binder = createBinder(Mailing, { emails: ['a@b.co'] })
  binder.getField('emails').add('c@d.co')
  binder.refresh({ emails: ['a@b.co'] })
  expect(paths(binder)).toEqual([])
  binder.refresh({ emails: ['e@f.co'] })
  expect([paths(binder), binder.snapshot().emails]).toEqual([['emails'], ['a@b.co', 'c@d.co']])
  binder.conflicts[0].resolve('theirs')
  expect([binder.modified, binder.snapshot().emails]).toEqual([false, ['e@f.co']])
})

test('a list binder merges its rows', () => {
  const binder = createListBinder(Line, lines('A', 'B'))
  binder.getField('1.quantity').value = 5
  binder.refresh([{ ...lines('B')[0], quantity: 2 }, ...lines('C')])
  expect([names(binder), paths(binder)]).toEqual([['B', 'C'], ['0.quantity']])
})

test("text typed during a slow save survives the server's reply", async () => {
  const binder = open()
  binder.getField('name').setText('anna')
  const saving = binder.commit(async () => binder.refresh(record({ name: 'Anna', version: 2 })))
  binder.getField('phone').setText('typed')
  await saving
  expect(binder.item).toMatchObject({ name: 'Anna', version: 2 })
  expect([binder.changes, paths(binder)]).toEqual([{ phone: 'typed' }, []])
})

test('unticking an object and undoing that brings its conflict back', () => {
  const binder = open()
  binder.getField('address.city').setText('York')
  binder.refresh(record({ address: { street: 'High St', city: 'Hull' } }))
  binder.getField('address').present = false
  binder.undo()
  expect(paths(binder)).toEqual(['address.city'])
})

test('a dialog over an object that they delete keeps its edits, or with none closes', () => {
  const [edited, idle] = [open(), open()]
  for (const binder of [edited, idle]) binder.getField('address').dialog.open()
  edited.getField('address.city').setText('York')
  for (const binder of [edited, idle]) binder.refresh(record({ address: null }))
  expect([paths(edited), edited.getField('address.city').value]).toEqual([['address'], 'York'])
  expect([idle.getField('address').dialog.isOpen, idle.modified]).toEqual([false, false])
})

test('a change in place conflicts with the removal of its row or object', () => {
  const binder = open()
  binder.getField('address').present = false
  binder.getField('lines').clear()
  binder.item.address.city = 'Hull'
  binder.item.lines[1].quantity = 2
  binder.refresh()
  expect(paths(binder)).toEqual(['address', 'lines'])
})

test.each([
  ['mine', ''],
  ['theirs', 'Theirs'],
])('hiding a field that they changed does not empty it unasked (%s)', async (choice, message) => {
  class Parcel {
    @FieldBuilder.CheckBox gift = true
    @FieldBuilder.TextField @VisibleWhen((parcel) => parcel.gift, { clearOnHide: true }) message = 'Old'
  }
  const binder = createBinder(Parcel)
  binder.getField('gift').value = false
  binder.refresh({ gift: true, message: 'Theirs' })
  expect(binder.conflicts).toMatchObject([{ path: 'message', mine: '', theirs: 'Theirs' }])
  await expect(binder.commit()).rejects.toThrow('Message was also changed')
  binder.conflicts[0].resolve(choice)
  await binder.commit()
  expect(binder.item).toEqual({ gift: false, message })
})
