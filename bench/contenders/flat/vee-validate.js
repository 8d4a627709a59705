// useForm + useField with field-level function rules (no whole-form schema run per keystroke).
import { createApp, h } from 'vue'
import { useField, useForm } from 'vee-validate'
import Row from '../../src/field-row.vue'
import { rule } from '../../src/rule.js'

const validate = (value) => rule(value) ?? true

const Field = {
  props: ['name', 'label'],
  render: Row.render,
  setup(props) {
    const { value, errorMessage, handleChange } = useField(props.name, validate)
    return { value, error: errorMessage, onInput: handleChange }
  },
}

export function mount(el, { fields, record, onSubmit }) {
  let form
  createApp({
    setup() {
      form = useForm({ initialValues: record })
      const submit = form.handleSubmit((values) => onSubmit(values))
      return () =>
        h(
          'form',
          { onSubmit: submit },
          h(
            'div',
            fields.map((f) => h(Field, f)),
          ),
        )
    },
  }).mount(el)
  return { load: (values) => form.resetForm({ values }) }
}
