// The shipped AutoForm, with its stylesheet, error summary and buttons.
import { createApp, h } from 'vue'
import { ValidateNested } from 'class-validator'
import { AutoForm, FieldBuilder } from 'fieldwright'
import 'fieldwright/style.css'
import { COLUMNS, newRow } from '../../src/rows.js'
import { textFields } from '../../src/text-fields.js'

const make = (Type, values) => Object.assign(new Type(), values)

function nest(type, name, decorator) {
  decorator(type.prototype, name)
  ValidateNested()(type.prototype, name)
}

export function mount(el, { record, onSubmit }) {
  const defaults = newRow()
  class Address {}
  class Customer {}
  class Order {}
  class Line {
    constructor() {
      Object.assign(this, defaults)
    }
  }
  textFields(Address, ['street', 'city'])
  textFields(Customer, ['name', 'phone'])
  textFields(Line, COLUMNS)
  textFields(Order, ['title'])
  nest(Customer, 'address', FieldBuilder.CustomField({ type: () => Address }))
  nest(Order, 'customer', FieldBuilder.CustomField({ type: () => Customer }))
  nest(Order, 'lines', FieldBuilder.List({ type: () => Line, rowLabel: 'Line' }))

  const item = make(Order, {
    ...record,
    customer: make(Customer, { ...record.customer, address: make(Address, record.customer.address) }),
    lines: record.lines.map((line) => make(Line, line)),
  })
  const options = { showErrors: 'input' }
  const save = (snapshot) => void onSubmit(snapshot)
  createApp({ render: () => h(AutoForm, { item, save, options }) }).mount(el)
}
