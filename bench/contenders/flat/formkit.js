// A lean custom config (only the inputs and rules in use), no v-model on the form, delay 0.
import { createApp, h } from 'vue'
import { FormKit, bindings, plugin } from '@formkit/vue'
import { createI18nPlugin } from '@formkit/i18n'
import { createLibraryPlugin, form, submit, text } from '@formkit/inputs'
import { length, required } from '@formkit/rules'
import { createValidationPlugin } from '@formkit/validation'
import { REQUIRED, SHORT } from '../../src/rule.js'

export function mount(el, { fields, record, onSubmit }) {
  let node
  const en = { ui: { incomplete: 'Incomplete' }, validation: { required: REQUIRED, length: SHORT } }
  const plugins = [
    createLibraryPlugin({ form, submit, text }),
    bindings,
    createI18nPlugin({ en }),
    createValidationPlugin({ required, length }),
  ]
  const field = (f) =>
    h(FormKit, {
      ...f,
      type: 'text',
      delay: 0,
      validation: 'required|length:3',
      validationVisibility: 'live',
    })
  const props = {
    type: 'form',
    value: record,
    actions: false,
    onNode: (created) => (node = created),
    onSubmit: (values) => void onSubmit(values),
  }
  createApp({ render: () => h(FormKit, props, () => h('div', fields.map(field))) })
    .use(plugin, { plugins })
    .mount(el)
  return { load: (values) => node.reset(values) }
}
