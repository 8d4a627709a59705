// The floor: hand-written Vue, with a component for each field and each line, and refs of its own for each field.
import { createApp, h, ref, shallowRef, useId } from 'vue'
import Row from '../../src/field-row.vue'
import { newRow } from '../../src/rows.js'
import { rule } from '../../src/rule.js'

const mapValues = (object, map) =>
  Object.fromEntries(Object.entries(object).map(([key, it]) => [key, map(it)]))
const draftOf = (texts) => mapValues(texts, (text) => ({ value: ref(text), error: ref() }))
const fields = (draft) => Object.entries(draft).map(([label, state]) => h(Field, { label, state }))
const group = (legend, children) => h('fieldset', [h('legend', legend), h('div', children)])
const button = (text, onClick) => h('button', { type: 'button', onClick }, text)

const Field = {
  props: ['label', 'state'],
  render: Row.render,
  setup({ state: { value, error } }) {
    const onInput = (event) => (error.value = rule((value.value = event.target.value)))
    return { name: useId(), value, error, onInput }
  },
}

export function mount(el, { record, onSubmit }) {
  const { address, ...customer } = record.customer
  const drafts = mapValues({ order: { title: record.title }, customer, address }, draftOf)
  let lastKey = 0
  const lineOf = (texts) => ({ key: ++lastKey, draft: draftOf(texts) })
  const lines = shallowRef(record.lines.map(lineOf))
  const insert = (line, index) => (lines.value = lines.value.toSpliced(Math.max(index, 0), 0, line))
  const remove = (index) => (lines.value = lines.value.toSpliced(index, 1))

  function Line({ line, index }) {
    const move = (step) => (remove(index), insert(line, index + step))
    const copy = () => lineOf(mapValues(line.draft, ({ value }) => value.value))
    return h('li', [
      group(`Line ${index + 1}`, fields(line.draft)),
      button('Up', () => move(-1)),
      button('Down', () => move(1)),
      button('Duplicate', () => insert(copy(), index + 1)),
      button('Remove', () => remove(index)),
    ])
  }
  Line.props = ['line', 'index']

  function submit(event) {
    event.preventDefault()
    let valid = true
    const read = (draft) =>
      mapValues(draft, ({ value, error }) => {
        if ((error.value = rule(value.value))) valid = false
        return value.value
      })
    const values = {
      ...read(drafts.order),
      customer: { ...read(drafts.customer), address: read(drafts.address) },
      lines: lines.value.map(({ draft }) => read(draft)),
    }
    if (valid) onSubmit(values)
  }

  const render = () =>
    h('form', { onSubmit: submit }, [
      h('div', [
        fields(drafts.order),
        group('Customer', [fields(drafts.customer), group('Address', fields(drafts.address))]),
        h(
          'ol',
          lines.value.map((line, index) => h(Line, { key: line.key, line, index })),
        ),
        button('Add Line', () => insert(lineOf(newRow()), lines.value.length)),
      ]),
    ])
  createApp({ render }).mount(el)
}
