// One useRegle for the form; each field component gets its status object as a prop
// ($reset replaces those objects, so they cannot be kept from setup).
import { computed, createApp, h, ref } from 'vue'
import { useRegle } from '@regle/core'
import { minLength, required, withMessage } from '@regle/rules'
import Row from '../../src/field-row.vue'
import { REQUIRED, SHORT } from '../../src/rule.js'

export function mount(el, { fields, record, onSubmit }) {
  let r$
  const Field = {
    props: ['name', 'label', 'field'],
    render: Row.render,
    setup(props) {
      return {
        value: computed(() => props.field.$value),
        error: computed(() => props.field.$errors[0]),
        onInput: (event) => (props.field.$value = event.target.value),
      }
    },
  }
  async function submit(event) {
    event.preventDefault()
    const { valid, data } = await r$.$validate()
    if (valid) onSubmit(data)
  }
  createApp({
    setup() {
      const rules = { required: withMessage(required, REQUIRED), minLength: withMessage(minLength(3), SHORT) }
      r$ = useRegle(ref(record), Object.fromEntries(fields.map((f) => [f.name, rules]))).r$
      const row = (f) => h(Field, { ...f, field: r$.$fields[f.name] })
      return () => h('form', { onSubmit: submit }, h('div', fields.map(row)))
    },
  }).mount(el)
  return { load: (values) => r$.$reset({ toState: values }) }
}
