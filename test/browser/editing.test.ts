import { IsNotEmpty, ValidateIf } from 'class-validator'
import { EnabledBy, FieldBuilder, VisibleWhen } from 'fieldwright'
import { expect, test } from 'vitest'
import { Contract, Person } from './models.js'
import { button, checkbox, click, field, message, mountForm, press, settle, summary, type } from './page.js'

const mark = (input) => getComputedStyle(input.labels[0], '::after').content.includes('*')

test('typing a letter and deleting it leaves the form clean', async () => {
  const { binder } = mountForm({ item: new Person() })
  await click(field('Name'))
  await press('{End}a')
  expect([field('Name').value, binder.item.name, binder.modified]).toEqual(['Anna', 'Ann', true])
  expect(button('Discard')).toBeEnabled()
  await press('{Backspace}')
  expect(binder.modified).toBe(false)
  expect(button('Discard')).toHaveAttribute('aria-disabled', 'true')
})

class Stock {
  @FieldBuilder.IntegerField count = null
}

test.each([
  ['Discard', () => click(button('Discard'))],
  ['loading another record', (form) => ((form.props.item = new Stock()), settle())],
])('%s clears text that does not parse, and its error', async (_, act) => {
  const form = mountForm({ item: new Stock() })
  await type('Count', 'xx{Tab}')
  expect(message(field('Count'))).toMatch(/number/)
  await act(form)
  expect([field('Count').value, message(field('Count')), form.binder.modified]).toEqual(['', '', false])
})

test('a required field blocks a save only while it is enabled', async () => {
  class Approval {
    @FieldBuilder.CheckBox approved = false
    @FieldBuilder.TextField @EnabledBy('approved') @IsNotEmpty() by = ''
  }
  const events = []
  mountForm({
    item: new Approval(),
    onSaved: () => events.push('saved'),
    onFailed: () => events.push('failed'),
  })
  expect(field('By')).toBeDisabled()
  await click(button('Save'))
  await click(checkbox('Approved'))
  await click(button('Save'))
  expect(events).toEqual(['saved', 'failed'])
  expect(field('By')).toHaveFocus()
  await click(checkbox('Approved'))
  expect([message(field('By')), summary()]).toEqual(['', ''])
})

test('a field that becomes required shows its mark, and no error until it is left', async () => {
  class Order {
    @FieldBuilder.CheckBox gift = false
    @FieldBuilder.TextField @ValidateIf((order) => order.gift) @IsNotEmpty() card = ''
  }
  mountForm({ item: new Order() })
  await click(field('Card'))
  expect(mark(field('Card'))).toBe(false)
  await click(checkbox('Gift'))
  expect([mark(field('Card')), field('Card').ariaRequired, message(field('Card'))]).toEqual([
    true,
    'true',
    '',
  ])
  await press('{Tab}{Tab}')
  expect(message(field('Card'))).toMatch(/Card/)
})

test('a field that is hidden and shown again keeps its text', async () => {
  class Order {
    @FieldBuilder.CheckBox gift = true
    @FieldBuilder.TextField @VisibleWhen((order) => order.gift) card = ''
  }
  const { host } = mountForm({ item: new Order() })
  await type('Card', 'Hi')
  await click(checkbox('Gift'))
  expect(host.textContent).not.toContain('Card')
  await click(checkbox('Gift'))
  expect(field('Card').value).toBe('Hi')
})

test('an error waits for the first blur, then follows each keystroke, and moves nothing', async () => {
  mountForm({ item: new Person() })
  const { top } = button('Save').getBoundingClientRect()
  await type('Name', 'A')
  expect(message(field('Name'))).toBe('')
  await press('{Tab}')
  expect([message(field('Name')), field('Name').ariaInvalid]).toEqual([expect.stringMatching(/3/), 'true'])
  expect(button('Save').getBoundingClientRect().top).toBe(top)
  await type('Name', 'Abe')
  expect([message(field('Name')), field('Name').ariaInvalid]).toEqual(['', null])
  await press('{Backspace}')
  expect(message(field('Name'))).toMatch(/3/)
})

test('the summary lists what stopped a save, leads to each field, and shrinks as they are fixed', async () => {
  mountForm({ item: new Contract() })
  await click(button('Save'))
  expect(summary()).toContain('There are 4 problems')
  expect(field('Title')).toHaveFocus()
  await press('Rent')
  expect(summary()).toContain('There are 3 problems')
  await click(button(message(field('Email'))))
  expect(field('Email')).toHaveFocus()
  await click(button('Discard'))
  expect([summary(), message(field('Email'))]).toEqual(['', ''])
})

test('the whole form can be filled in and saved with the keyboard alone', async () => {
  const item = new Contract()
  mountForm({ item })
  field('Title').focus()
  await press('Rent{Tab}{ArrowDown}{Tab}a@example.com{Tab}pw{Tab}9.5{Tab} {Tab}3{Tab} {Tab}Bo')
  await press('{Tab}{Tab} {Tab}{Enter}')
  await press('{End}A{Enter}')
  expect(button('Edit Supplier')).toHaveFocus()
  for (let i = 0; i < 20 && document.activeElement !== field('Notes'); i++) await press('{Tab}')
  await press('a{Enter}b{Tab} {Tab}{Enter}')
  expect(item).toMatchObject({
    title: 'Rent',
    kind: 'Service',
    email: 'a@example.com',
    portalPassword: 'pw',
    fee: 9.5,
    seats: 3,
    approvedBy: 'Bo',
    renews: false,
    supplier: { company: 'Nordlys ASA' },
    notes: 'a\nb',
    accepted: true,
  })
})
