// useForm + useField over one Valibot schema. `field.props` (focus, blur, element ref) is not
// bound, since no other headless contender pays for those listeners here.
import { computed, createApp, h, toRef } from 'vue'
import { Form, reset, useField, useForm } from '@formisch/vue'
import * as v from 'valibot'
import Row from '../../src/field-row.vue'
import { REQUIRED, SHORT } from '../../src/rule.js'

export function mount(el, { fields, record, onSubmit }) {
  let form
  const Field = {
    props: ['name', 'label'],
    render: Row.render,
    setup({ name }) {
      const field = useField(form, { path: [name] })
      return {
        value: toRef(field, 'input'),
        error: computed(() => field.errors?.[0]),
        onInput: (event) => (field.input = event.target.value),
      }
    },
  }
  createApp({
    setup() {
      const text = v.pipe(v.string(), v.nonEmpty(REQUIRED), v.minLength(3, SHORT))
      const schema = v.object(Object.fromEntries(fields.map((f) => [f.name, text])))
      form = useForm({ schema, initialInput: record, validate: 'input', revalidate: 'input' })
      const props = { of: form, onSubmit: (values) => void onSubmit(values) }
      return () =>
        h(Form, props, () =>
          h(
            'div',
            fields.map((f) => h(Field, f)),
          ),
        )
    },
  }).mount(el)
  return { load: (initialInput) => reset(form, { initialInput }) }
}
