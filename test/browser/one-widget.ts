import { expect, vi } from 'vitest'
import { mountForm, settle } from './page.js'

/** Waits until the code of every control has arrived. */
export async function loaded() {
  const waiting = () => document.querySelector('.fw-control .fw-bare[readonly]')
  await vi.waitFor(() => expect(waiting()).toBe(null), 10_000)
  await settle()
}

/** Shows a form with one field, labelled "Value", which has focus. */
export async function showOne(decorator, value, where = undefined) {
  class Model {
    @decorator value = value
  }
  const save = vi.fn()
  const { binder, host } = mountForm(
    { item: new Model(), save, options: { locale: 'en-US', debounce: 0 } },
    where,
  )
  const model = binder.getField('value')
  model.focus()
  await loaded()
  return { binder, host, save, model }
}

/** The labels of the options in the page. */
export const options = () => [...document.querySelectorAll('[role=option]')].map((it) => it.textContent)

/** The option with this label. */
export const option = (label) =>
  [...document.querySelectorAll('[role=option]')].find((it) => it.textContent === label)

/** The label of the option that a screen reader is on. */
export const active = () =>
  document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent
