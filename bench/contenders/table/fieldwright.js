// The shipped AutoTable, with its stylesheet and toolbar.
import { createApp, h, shallowRef } from 'vue'
import { AutoTable, createListBinder } from 'fieldwright'
import 'fieldwright/style.css'
import { COLUMNS } from '../../src/rows.js'
import { textFields } from '../../src/text-fields.js'

export class Model {}

export function mount(el, { items }) {
  textFields(Model, COLUMNS)
  const binder = createListBinder(Model, items, { showErrors: 'input' })
  const save = shallowRef()
  createApp({ render: () => h(AutoTable, { binder, save: save.value, label: 'Rows' }) }).mount(el)
  return { binder, setSave: (next) => (save.value = next) }
}
