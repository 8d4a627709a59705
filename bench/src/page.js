// The in-page half. A step is { prepare?, run, verify }; only run() is measured.
import { REQUIRED, SHORT, rule } from './rule.js'

const KEYSTROKES = 1000 // at most; fewer (never under 4) once KEY_BUDGET_MS is spent
const KEY_BUDGET_MS = 1000
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

function assert(ok, what) {
  if (!ok) throw new Error(`assertion failed: ${what}`)
}

// Microtasks first, so a library that needs no timer is never charged for one.
async function until(done) {
  for (let hops = 0; ; hops++) {
    await (hops < 50 ? null : sleep(1))
    if (done()) return
  }
}

// The largest element that holds this input alone. It stops short of the form and of its submit
// button, so that an error summary, which repeats the messages, is never read as part of a row.
function rowOf(input) {
  const isRow = (node) =>
    node !== input.form &&
    node.getElementsByTagName('input').length === 1 &&
    !node.querySelector('[type=submit]')
  let row = input
  while (isRow(row.parentNode)) row = row.parentNode
  return row
}

// Pays the browser's own first-use costs (fonts, form controls) without running any Vue code.
function warmUpBrowser() {
  const form = document.body.appendChild(document.createElement('form'))
  form.innerHTML = '<div><label for="w">Field 0</label><input id="w" type="text"><span>Error</span></div>'
  form.addEventListener('submit', (event) => event.preventDefault())
  form.elements.w.value = 'warm'
  form.elements.w.dispatchEvent(new InputEvent('input', { bubbles: true }))
  form.requestSubmit()
  void form.offsetHeight
  form.remove()
}

export function install({ mount, commitEvent }) {
  warmUpBrowser()
  const n = Number(new URLSearchParams(location.search).get('n'))
  const el = document.getElementById('app')
  const fields = Array.from({ length: n }, (_, i) => ({ name: `f${i}`, label: `Field ${i}` }))
  const makeRecord = (value) => Object.fromEntries(fields.map(({ name }, i) => [name, value(i)]))
  const first = makeRecord((i) => `first ${i}`)
  const second = makeRecord((i) => `second ${i}`)
  const invalid = makeRecord((i) => (i % 2 ? 'x' : ''))
  const inputs = el.getElementsByTagName('input')
  const middle = n >> 1
  const submitted = []
  let expected = { ...first } // what the form should hold now
  let form, rows, copy

  const errorOf = (i) => {
    const text = rows[i].textContent
    return text.includes(SHORT) ? SHORT : text.includes(REQUIRED) ? REQUIRED : undefined
  }
  const shows = (i, value) => inputs[i].value === value && errorOf(i) === rule(value)
  const verifyDom = () =>
    fields.forEach(({ name }, i) => assert(shows(i, expected[name]), `value and error of ${name}`))
  const submit = () => el.querySelector('form').requestSubmit()
  const expect = (record) => ([expected, copy] = [{ ...record }, { ...record }])

  async function type(value) {
    const input = inputs[middle]
    input.value = expected[fields[middle].name] = value
    input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
    if (commitEvent) input.dispatchEvent(new Event(commitEvent, { bubbles: true }))
    await until(() => errorOf(middle) === rule(value))
  }

  const steps = {
    // An empty window: the harness's own cost, subtracted from the other steps.
    idle: { run: () => until(() => true), verify() {} },

    mount: {
      prepare: () => expect(first),
      async run() {
        form = mount(el, { fields, record: copy, onSubmit: (values) => submitted.push(values) })
        await until(() => inputs[n - 1]?.value === first[fields[n - 1].name])
      },
      verify() {
        assert(inputs.length === n, `${n} inputs`)
        assert(
          [...document.querySelectorAll('link[rel=stylesheet]')].every((link) => link.sheet?.cssRules.length),
          'stylesheet applied',
        )
        rows = [...inputs].map(rowOf)
        fields.forEach(({ label }, i) =>
          assert(rows[i].querySelector('label').textContent.includes(label), `label ${i}`),
        )
        verifyDom()
      },
    },

    // The form is hidden in every other step, so their cost holds no style, layout or paint.
    layout: {
      run() {
        el.hidden = false
        this.height = el.offsetHeight
        el.hidden = true
      },
      verify() {
        assert(this.height >= n * 10, 'all rows laid out')
      },
    },

    key: {
      async prepare() {
        await type('ab')
        await type('abc')
      },
      async run() {
        const stop = performance.now() + KEY_BUDGET_MS
        let count = 0
        for (; count < 4 || (count < KEYSTROKES && performance.now() < stop); count += 2) {
          await type('ab')
          await type('abc')
        }
        return count
      },
      verify: verifyDom,
    },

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

  // Lets deferred work (timers, debounces) finish, so that it is charged to the right step.
  async function drain() {
    for (let i = 0; i < 3; i++) await sleep(15)
  }

  window.bench = {
    async prepare(step) {
      await steps[step].prepare?.()
      await drain()
    },
    async run(step) {
      await sleep(0) // leave the DevTools command for an ordinary task
      const start = performance.now()
      const count = (await steps[step].run()) ?? 1
      const wall = performance.now() - start
      await drain()
      return { wall, count }
    },
    verify: (step) => steps[step].verify(),
  }
}
