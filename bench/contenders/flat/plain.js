// The floor: hand-written Vue, each field owning its own ref.
import { createApp, h, ref } from 'vue'
import Row from '../../src/field-row.vue'
import { rule } from '../../src/rule.js'

export function mount(el, { fields, record, onSubmit }) {
  const states = []
  const Field = {
    props: ['name', 'label'],
    render: Row.render,
    setup({ name }) {
      const value = ref(record[name])
      const error = ref()
      states.push({ name, value, error })
      const onInput = (event) => (error.value = rule((value.value = event.target.value)))
      return { value, error, onInput }
    },
  }
  function submit(event) {
    event.preventDefault()
    const values = {}
    let valid = true
    for (const { name, value, error } of states) {
      error.value = rule((values[name] = value.value))
      if (error.value) valid = false
    }
    if (valid) onSubmit(values)
  }
  createApp({
    render: () =>
      h(
        'form',
        { onSubmit: submit },
        h(
          'div',
          fields.map((f) => h(Field, f)),
        ),
      ),
  }).mount(el)
  return {
    load(next) {
      for (const { name, value, error } of states) {
        value.value = next[name]
        error.value = undefined
      }
    },
  }
}
