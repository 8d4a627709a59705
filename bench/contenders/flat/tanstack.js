// useForm + useField (all that <form.Field> wraps) with a field-level onChange validator.
import { computed, createApp, h } from 'vue'
import { useField, useForm } from '@tanstack/vue-form'
import Row from '../../src/field-row.vue'
import { rule } from '../../src/rule.js'

const validators = { onChange: ({ value }) => rule(value) }

export function mount(el, { fields, record, onSubmit }) {
  let form
  const Field = {
    props: ['name', 'label'],
    render: Row.render,
    setup({ name }) {
      const field = useField({ form, name, validators })
      return {
        value: computed(() => field.state.value),
        error: computed(() => field.state.meta.errors[0]),
        onInput: (event) => field.api.handleChange(event.target.value),
      }
    },
  }
  createApp({
    setup() {
      form = useForm({ defaultValues: record, onSubmit: ({ value }) => onSubmit(value) })
      function submit(event) {
        event.preventDefault()
        form.handleSubmit()
      }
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
  return { load: (values) => form.reset(values) }
}
