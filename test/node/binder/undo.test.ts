import { IsOptional } from 'class-validator'
import fc from 'fast-check'
import { createBinder, DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { expect, test } from 'vitest'
import { computed } from 'vue'

const { CheckBox, CustomField, IntegerField, TextField } = FieldBuilder

class Address {
  @TextField city = 'Oslo'
  @TextField street = ''
}
class Order {
  @TextField title = 'Desk'
  @IntegerField count = 1
  @CheckBox gift = true
  @TextField @EnabledBy('gift') @IsOptional() greeting = 'Enjoy'
  @CustomField({ type: () => Address }) home = new Address()
  @CustomField({ type: () => Address }) @DialogForm office = new Address()
  @CustomField({ type: () => Address }) @DialogForm @NullifyCheckbox depot = null
}

function open(options = undefined) {
  const binder = createBinder(Order, new Order(), { locale: 'en-US', ...options })
  const at = (path) => binder.getField(path)
  const type = (path, ...texts) => texts.forEach((text) => at(path).setText(text))
  return { binder, at, type }
}
const address = (city) => Object.assign(new Address(), { city })

test('a run of typing is one step, which ends at a blur or in another field', () => {
  const { binder, at, type } = open()
  type('title', 'Desk ', 'Desk l', 'Desk lamp')
  at('title').blur()
  type('title', 'Desk lamps')
  type('count', '1x', '1xx')
  const shown = () => [at('title').text, at('count').text]
  const back = []
  while (binder.undo()) back.push(shown())
  expect(back).toEqual([
    ['Desk lamps', '1'],
    ['Desk lamp', '1'],
    ['Desk', '1'],
  ])
  expect([binder.modified, binder.canUndo]).toEqual([false, false])
  while (binder.redo());
  expect([...shown(), binder.valid]).toEqual(['Desk lamps', '1xx', false])
})

test('typing after an undo starts a new step, and drops what could be redone', () => {
  const { binder, at, type } = open()
  type('title', 'A')
  binder.undo()
  type('title', 'B')
  expect([binder.redo(), binder.undo(), at('title').text]).toEqual([false, true, 'Desk'])
})

test('a value that @EnabledBy cleared comes back in the same step', () => {
  const { binder, at, type } = open()
  type('greeting', 'Cheers')
  at('gift').value = false
  binder.undo()
  expect(binder.changes).toEqual({ greeting: 'Cheers' })
  binder.redo()
  expect(binder.changes).toEqual({ gift: false, greeting: null })
})

test('replacing a nested object is undone with the edits that it replaced', async () => {
  const { binder, at, type } = open()
  const { home } = binder.item
  type('home.street', 'Storgata')
  at('home').value = address('Bergen')
  type('home.city', 'Bodø')
  binder.undo()
  expect(at('home.city').text).toBe('Bergen')
  binder.undo()
  await binder.commit()
  expect(binder.item.home).toBe(home)
  expect({ ...home }).toEqual({ city: 'Oslo', street: 'Storgata' })
})

test('undo stays inside an open dialog, whose OK is then one step', async () => {
  const { binder, at, type } = open()
  const canUndo = computed(() => binder.canUndo)
  type('title', 'Lamp')
  expect(canUndo.value).toBe(true)
  at('office').dialog.open()
  expect([canUndo.value, binder.undo()]).toEqual([false, false])
  type('office.city', 'Bergen')
  type('office.street', 'Bryggen')
  binder.undo()
  expect([at('office.city').text, at('office.street').text]).toEqual(['Bergen', ''])
  binder.redo()
  await at('office').dialog.submit()
  binder.undo()
  expect([canUndo.value, binder.changes]).toEqual([true, { title: 'Lamp' }])
  binder.redo()
  expect(binder.changes.office).toEqual({ city: 'Bergen', street: 'Bryggen' })
})

test('a cancelled dialog leaves no step, and keeps what could be redone', () => {
  const { binder, at, type } = open()
  type('title', 'Lamp')
  binder.undo()
  at('office').dialog.open()
  type('office.city', 'Bergen')
  at('office').dialog.cancel()
  expect([binder.canUndo, binder.redo(), binder.changes]).toEqual([false, true, { title: 'Lamp' }])
})

test('undo cannot untick the object of an open dialog, though Cancel does', () => {
  const { binder, at } = open()
  at('depot').dialog.open()
  expect([binder.undo(), at('depot').present]).toEqual([false, true])
  at('depot').dialog.cancel()
  expect(at('depot').present).toBe(false)
})

test.each([
  ['a commit', (binder) => binder.commit()],
  ['a discard', (binder) => binder.discard()],
  ['another item', (binder) => (binder.item = new Order())],
])('%s empties the history', async (_, action) => {
  const { binder, type } = open()
  type('title', 'Lamp')
  type('count', '2')
  binder.undo()
  await action(binder)
  expect([binder.undo(), binder.redo()]).toEqual([false, false])
})

test('without a buffer, undo writes to the item', () => {
  const { binder, type } = open({ buffered: false })
  type('title', 'Lamp')
  expect(binder.item.title).toBe('Lamp')
  binder.undo()
  expect(binder.item.title).toBe('Desk')
})

test('any edits are undone, and redone, through the same drafts', async () => {
  const edits = [
    ({ type }, n) => type('title', `T${n}`),
    ({ type }, n) => type('count', n % 2 ? 'x' : `${n}`),
    ({ type }, n) => type('home.city', `C${n}`),
    ({ at }) => (at('gift').value = !at('gift').value),
    ({ at }) => (at('depot').present = !at('depot').present),
    ({ at }, n) => (at('home').value = n % 3 ? address(`N${n}`) : null),
    ({ at }) => at('home').discard(),
    ...['office', 'depot'].map((name) => ({ at, type }, n) => {
      at(name).dialog.open()
      type(`${name}.street`, `S${n}`)
      return at(name).dialog.submit()
    }),
  ]
  const property = fc.asyncProperty(fc.array(fc.nat(edits.length - 1), { maxLength: 12 }), async (picks) => {
    const form = open()
    const { binder, at } = form
    const state = () => JSON.stringify([binder.snapshot(), at('count').text, binder.modified])
    const distinct = (states) => states.filter((it, i) => it !== states[i - 1])
    const forward = [state()]
    for (const [n, pick] of picks.entries()) {
      await edits[pick](form, n)
      at('title').blur()
      forward.push(state())
    }
    for (const [direction, expected] of [
      ['undo', forward.toReversed()],
      ['redo', forward],
    ]) {
      const seen = [state()]
      while (binder[direction]()) seen.push(state())
      expect(distinct(seen)).toEqual(distinct(expected))
    }
  })
  await fc.assert(property, { seed: 7, numRuns: 300 })
})
