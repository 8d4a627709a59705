import axe from 'axe-core'
import { AutoForm, FormField, FormLayout } from 'fieldwright'
import 'fieldwright/style.css'
import { expect, onTestFinished } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createApp, h, nextTick, shallowReactive } from 'vue'

/**
 * Shows a component until the test ends. A Vue warning or an uncaught error fails the test.
 * `setup` gets the app before it mounts, for plugins and mixins.
 */
export function mount(component, { width = 720, dir = 'ltr', scheme = 'light', setup = undefined } = {}) {
  const host = document.body.appendChild(document.createElement('main'))
  host.dir = dir
  host.style.cssText = `width: ${width}px; padding: 16px; box-sizing: border-box; font-family: system-ui`
  document.documentElement.style.cssText = `color-scheme: ${scheme}; background: Canvas`
  const complaints = []
  const app = createApp(component)
  Object.entries({ AutoForm, FormField, FormLayout }).forEach(([name, part]) => app.component(name, part))
  app.config.warnHandler = (message) => complaints.push(message)
  app.config.errorHandler = (error) => complaints.push(error)
  setup?.(app)
  onTestFinished(() => {
    app.unmount()
    host.remove()
    expect(complaints).toEqual([])
  })
  app.mount(host)
  return host
}

/** Shows an `AutoForm`. Assigning to the `props` returned changes the form's. */
export function mountForm(initial, options = undefined) {
  const props = shallowReactive({ ...initial })
  let form
  const host = mount({ render: () => h(AutoForm, { ...props, ref: (it) => (form = it) }) }, options)
  return {
    host,
    props,
    get binder() {
      return form.binder
    },
  }
}

/** The open dialogs, outermost first. */
export const dialogs = () => [...document.querySelectorAll('dialog[open]')]

/** The accessible titles of the open dialogs, outermost first. */
export const dialogTitles = () =>
  dialogs().map((dialog) => document.getElementById(dialog.getAttribute('aria-labelledby')).textContent)

// Only the top dialog is within a person's reach.
const reach = () => dialogs().at(-1) ?? document.body

function only(elements, what) {
  if (elements.length !== 1) throw new Error(`Expected one ${what}, but found ${elements.length}.`)
  return elements[0]
}

function labelled(selector, label) {
  const names = (input) => [...input.labels].map((element) => element.textContent.trim())
  return [...reach().querySelectorAll(selector)].filter((input) => names(input).includes(label))
}

/** The text box, date box or select with this label. */
export const field = (label) =>
  only(labelled('input:not([type=checkbox]), select, textarea', label), `field "${label}"`)

/** The checkbox with this label. */
export const checkbox = (label) => only(labelled('[type=checkbox]', label), `checkbox "${label}"`)

/** The button with this accessible name. */
export function button(name) {
  const all = [...reach().querySelectorAll('button')]
  const named = all.filter((element) => (element.ariaLabel ?? element.textContent) === name)
  return only(named, `button "${name}"`)
}

/** The error or warning shown for an input, as a screen reader finds it. */
export function message(input) {
  const ids = input.getAttribute('aria-describedby')?.split(' ') ?? []
  return (
    ids.map((id) => document.getElementById(id)).find((it) => it.matches('.fw-message'))?.textContent ?? ''
  )
}

/** The text of the error summary. */
export const summary = () => document.querySelector('.fw-summary')?.innerText ?? ''

/** Waits for what an action set off: promises, renders and the focus that follows them. */
export async function settle() {
  await nextTick()
  await new Promise((resolve) => setTimeout(resolve))
}

/** Presses keys, in the syntax of `userEvent.keyboard`. */
export async function press(keys) {
  await userEvent.keyboard(keys)
  await settle()
}

/** Clicks with the mouse. Like a person, it does not wait for the element to be enabled. */
export async function click(element) {
  await userEvent.click(element, { force: true })
  await settle()
}

/** Replaces the text of the field with this label, key by key. */
export async function type(label, text) {
  await userEvent.click(field(label), { force: true })
  await press(`{ControlOrMeta>}a{/ControlOrMeta}${text || '{Backspace}'}`)
}

/** Sets the size of the window until the test ends. */
export async function resize(width, height) {
  const before = [innerWidth, innerHeight]
  onTestFinished(() => page.viewport(...before))
  await page.viewport(width, height)
}

/** What axe objects to on the page, one line for each element. */
export async function violations() {
  const results = await axe.run('main', { resultTypes: ['violations'] })
  return results.violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))
}
