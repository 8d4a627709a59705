import { Binder, DialogForm, EnabledBy, FieldBuilder, FieldBuilderCustomField, FormLayout } from 'fieldwright'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { h } from 'vue'
import newBooking from '../../examples/date-interval/item.js'
import { Order } from '../../examples/layout/model.js'
import { button, checkbox, click, field, mount, mountForm, settle, type, violations } from './page.js'

const { CheckBox, CustomField, DatePicker, IntegerField, PasswordField, Select, TextField } = FieldBuilder

const children = (selector) =>
  [...document.querySelector(selector).children].map(
    (it) => `${it.querySelector('input')?.name ?? `${it.localName}:${it.textContent}`}`,
  )
const pairs = () =>
  [...document.querySelectorAll('dt')].map(({ textContent, nextSibling: value }) =>
    value.querySelector('dl') ? textContent : `${textContent}: ${value.textContent}`,
  )

class Place {
  @TextField city = 'Oslo'
  @CustomField({ type: () => Place }) within = null
}

test('a hidden field comes back with its text, and is emptied by a save if it opted in', async () => {
  const item = Object.assign(new Order(), { street: 'a', city: 'b', gift: true, giftMessage: 'Hi' })
  mountForm({ item })
  await type('Gift message', 'Enjoy')
  await click(checkbox('This is a gift'))
  expect(() => field('Gift message')).toThrow('found 0')
  await click(checkbox('This is a gift'))
  expect(field('Gift message')).toHaveValue('Enjoy')
  await click(checkbox('This is a gift'))
  await click(button('Save'))
  expect([item.gift, item.giftMessage]).toEqual([false, ''])
})

test('a getter and a predicate follow each keystroke', async () => {
  class Loan {
    @IntegerField amount = 5
    @IntegerField get fee() {
      return this.amount * 2
    }
    @TextField @EnabledBy((it) => it.fee > 50) reason = ''
  }
  mountForm({ item: new Loan() })
  const state = () => [field('Fee').value, field('Fee').readOnly, field('Reason').disabled]
  expect(state()).toEqual(['10', true, true])
  await type('Amount', '40')
  expect(state()).toEqual(['80', true, false])
})

test('the date interval reads "From … to …", and refuses dates out of order', async () => {
  const item = newBooking()
  mountForm({ item })
  expect(children('.fw-row')).toEqual(['span:From', 'stay.startDate', 'span:to', 'stay.endDate'])
  await userEvent.fill(field('End date'), '2030-05-01')
  await click(button('Save'))
  expect(field('End date')).toHaveFocus()
  expect(field('End date').closest('fieldset')).toHaveAccessibleDescription('The stay ends before it starts.')
  expect(item.stay.endDate).toEqual(new Date(2030, 4, 10))
  await userEvent.fill(field('End date'), '2030-05-20')
  await click(button('Save'))
  expect(item.stay.endDate).toEqual(new Date(2030, 4, 20))
})

test('layoutComponents shows text, fields and components in order', () => {
  class PlaceField extends FieldBuilderCustomField {
    layoutComponents() {
      return [{ render: () => h('b', 'Pin') }, 'in', this.getField('city'), h('i', 'or near')]
    }
  }
  class Trip {
    @CustomField({ implementation: PlaceField, type: () => Place }) to = new Place()
  }
  mountForm({ item: new Trip() })
  expect(children('.fw-row')).toEqual(['b:Pin', 'span:in', 'to.city', 'i:or near'])
})

test('addFieldComponents puts working fields among the other items of a layout', async () => {
  class Note {
    @TextField body = ''
    @TextField @FieldBuilder.FormLayout({ order: -1 }) title = ''
  }
  const [builder, binder] = [new FieldBuilder(Note), new Binder(Note)]
  binder.item = new Note()
  builder.bindFields(binder)
  const items = ['Before']
  builder.addFieldComponents(items)
  items.push(h('p', 'After'))
  mount({ render: () => h(FormLayout, { fields: items }) })
  expect(children('.fw-grid')).toEqual(['span:Before', 'title', 'body', 'p:After'])
  await type('Body', 'Hi')
  expect(binder.changes).toEqual({ body: 'Hi' })
})

test('a view shows each value as text, with nested objects inline and empty values marked', async () => {
  class Member {
    @TextField name = '<b>Ann</b>'
    @TextField nickname = ''
    @TextField({ visible: false }) token = 'abc'
    @PasswordField password = 'secret'
    @IntegerField({ suffix: 'kg' }) weight = 0
    @CheckBox active = false
    @Select({ items: [1, 2], itemLabelGenerator: (n) => `Level ${n}` }) level = 2
    @DatePicker joined = new Date(2024, 2, 10)
    @CustomField @DialogForm home = new Place()
  }
  const { host } = mountForm({ item: new Member(), view: true, options: { locale: 'en-US' } })
  expect(pairs()).toEqual([
    'Name: <b>Ann</b>',
    'Nickname: Not set',
    expect.stringMatching(/^Password: •+$/),
    'Weight: 0 kg',
    'Active: No',
    'Level: Level 2',
    'Joined: Mar 10, 2024',
    'Home',
    'City: Oslo',
    'Within: Not set',
  ])
  expect(host.querySelector('input, select, button')).toBeNull()
  expect(await violations()).toEqual([])
})

test('a view of an object that contains itself ends', () => {
  const item = new Place()
  item.within = item
  mountForm({ item, view: true })
  expect(pairs()).toEqual(['City: Oslo', expect.stringContaining('Within contains itself')])
})

test('a view keeps the sections and the draft, and gives the inputs back', async () => {
  const { props, host } = mountForm({ item: new Order() })
  await type('Quantity', '3')
  props.view = true
  await settle()
  expect(pairs()).toEqual([
    'Product: Desk lamp',
    'Quantity: 3',
    'Unit price: € 45',
    'Total: € 135',
    'This is a gift: No',
  ])
  expect(await violations()).toEqual([])
  await click(host.querySelectorAll('[role=tab]')[2])
  props.view = false
  await settle()
  expect(field('Email')).toBeVisible()
  await click(host.querySelector('[role=tab]'))
  expect(field('Quantity')).toHaveValue('3')
})
