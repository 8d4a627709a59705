// The shipped AutoForm, from dist/, with its stylesheet, error summary and buttons.
import { createApp, h, shallowRef } from 'vue'
import { IsNotEmpty, MinLength } from 'class-validator'
import { AutoForm, FieldBuilder } from 'fieldwright'
import 'fieldwright/style.css'
import { REQUIRED, SHORT } from '../../src/rule.js'

// Decorating and scanning the class are timed as part of the mount, as the others' schemas are.
export function mount(el, { fields, record, onSubmit }) {
  class Model {}
  for (const { name, label } of fields) {
    FieldBuilder.TextField({ label })(Model.prototype, name)
    IsNotEmpty({ message: REQUIRED })(Model.prototype, name)
    MinLength(3, { message: SHORT })(Model.prototype, name)
  }
  const toModel = (values) => Object.assign(new Model(), values)
  const item = shallowRef(toModel(record))
  const options = { showErrors: 'input' }
  const save = (snapshot) => void onSubmit(snapshot)
  createApp({ render: () => h(AutoForm, { item: item.value, save, options }) }).mount(el)
  return { load: (values) => (item.value = toModel(values)) }
}
