// The in-page half. A step is { prepare?, run, verify }; only run() is measured.
// run() may return how many times it did its work, and verify() more figures by name.
import { REQUIRED, SHORT, rule } from './rule.js'

const KEYSTROKES = 1000 // at most; fewer (never under 4) once KEY_BUDGET_MS is spent
const KEY_BUDGET_MS = 1000

export const el = document.getElementById('app')
export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

export function assert(ok, what) {
  if (!ok) throw new Error(`assertion failed: ${what}`)
}

// Microtasks first, so a library that needs no timer is never charged for one.
export async function until(done) {
  for (let hops = 0; ; hops++) {
    await (hops < 50 ? null : sleep(1))
    if (done()) return
  }
}

// The largest element that holds this input alone. It stops short of the form and of its submit
// button, so that an error summary, which repeats the messages, is never read as part of a row.
export function rowOf(input) {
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

export function errorIn(row) {
  const text = row.textContent
  return text.includes(SHORT) ? SHORT : text.includes(REQUIRED) ? REQUIRED : undefined
}

/** Types, and waits until `row` shows the error that the value calls for, or none. */
export function typeInto(input, row, value, commitEvent) {
  input.value = value
  input.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }))
  if (commitEvent) input.dispatchEvent(new Event(commitEvent, { bubbles: true }))
  return until(() => errorIn(row) === rule(value))
}

/** Keystrokes that make a field invalid and valid in turn. It holds "abc" afterwards. */
export const keyStep = (type, verify, open) => ({
  async prepare() {
    await open?.()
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
  verify,
})

/** A form is hidden in every other step, so their cost holds no style, layout or paint. */
export const layoutStep = (rows) => ({
  run() {
    el.hidden = false
    this.height = el.offsetHeight
    el.hidden = true
  },
  verify() {
    assert(this.height >= rows * 10, 'all rows laid out')
  },
})

/** Offers the steps of a file in pages/, for one contender, to `sample`. */
export function install(stepsFor, contender) {
  warmUpBrowser()
  const steps = {
    // An empty window: the harness's own cost, subtracted from the other steps.
    idle: { run: () => until(() => true), verify() {} },
    ...stepsFor(contender, Number(new URLSearchParams(location.search).get('n'))),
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
    verify(step) {
      const sheets = [...document.querySelectorAll('link[rel=stylesheet]')]
      assert(
        sheets.every((link) => link.sheet?.cssRules.length),
        'stylesheet applied',
      )
      return steps[step].verify()
    },
  }
}
