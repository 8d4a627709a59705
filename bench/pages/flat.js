// A form of N text fields.
import { assert, el, errorIn, keyStep, layoutStep, rowOf, sleep, typeInto, until } from '../src/page.js'
import { rule } from '../src/rule.js'

export function steps({ mount, commitEvent }, n) {
  const fields = Array.from({ length: n }, (_, i) => ({ name: `f${i}`, label: `Field ${i}` }))
  const makeRecord = (value) => Object.fromEntries(fields.map(({ name }, i) => [name, value(i)]))
  const first = makeRecord((i) => `first ${i}`)
  const second = makeRecord((i) => `second ${i}`)
  const invalid = makeRecord((i) => (i % 2 ? 'x' : ''))
  const inputs = el.getElementsByTagName('input')
  const middle = n >> 1
  const submitted = []
  let expected = { ...first } // what the form should hold now
  let form, rows, copy, input

  const errorOf = (i) => errorIn(rows[i])
  const shows = (i, value) => inputs[i].value === value && errorOf(i) === rule(value)
  const verifyDom = () =>
    fields.forEach(({ name }, i) => assert(shows(i, expected[name]), `value and error of ${name}`))
  const submit = () => el.querySelector('form').requestSubmit()
  const expect = (record) => ([expected, copy] = [{ ...record }, { ...record }])

  function type(value) {
    // Held, since a live collection walks the whole form again after each change to it.
    if (!input?.isConnected) input = inputs[middle]
    expected[fields[middle].name] = value
    return typeInto(input, rows[middle], value, commitEvent)
  }

  return {
    mount: {
      prepare: () => expect(first),
      async run() {
        form = mount(el, { fields, record: copy, onSubmit: (values) => submitted.push(values) })
        await until(() => inputs[n - 1]?.value === first[fields[n - 1].name])
      },
      verify() {
        assert(inputs.length === n, `${n} inputs`)
        rows = [...inputs].map(rowOf)
        fields.forEach(({ label }, i) =>
          assert(rows[i].querySelector('label').textContent.includes(label), `label ${i}`),
        )
        verifyDom()
      },
    },

    layout: layoutStep(n),
    key: keyStep(type, verifyDom),

    submit: {
      async run() {
        submit()
        await until(() => submitted.length)
      },
      verify() {
        assert(submitted.length === 1, 'handler called once')
        const values = submitted.pop()
        fields.forEach(({ name }) => assert(values[name] === expected[name], `submitted ${name}`))
        verifyDom()
      },
    },

    load: {
      async prepare() {
        await type('ab') // leaves an error that loading must clear
        expect(second)
      },
      async run() {
        form.load(copy)
        await until(() => shows(middle, second[fields[middle].name]))
      },
      verify: verifyDom,
    },

    // Load an all-invalid record, then submit. Timed together, because some libraries
    // validate on load and others on submit. Proves that every field is validated.
    reject: {
      prepare: () => expect(invalid),
      async run() {
        form.load(copy)
        await until(() => inputs[n - 1].value === invalid[fields[n - 1].name])
        await sleep(0)
        submit()
        await until(() => errorOf(0) && errorOf(n - 1))
      },
      verify() {
        assert(!submitted.length, 'invalid form not submitted')
        verifyDom()
      },
    },
  }
}
