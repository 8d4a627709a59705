import { expect, vi } from 'vitest'
import { mountForm, settle } from '../page.js'

/** Waits until every list has its buttons, and every table its rows. */
export async function ready() {
  const waiting =
    '.fw-list__buttons:empty, .fw-list__add:not(:has([role=status])), .fw-control .fw-bare[readonly]'
  await settle()
  await vi.waitFor(() => expect(document.querySelector(waiting)).toBe(null), 20_000)
  await settle()
}

/** Shows the form of an item, with its lists ready for use. */
export async function show(item, props = {}, where = undefined) {
  const save = vi.fn()
  const form = mountForm({ item, save, options: { locale: 'en-US' }, ...props }, where)
  await ready()
  return { binder: form.binder, host: form.host, props: form.props, save }
}

/** The input at a path. */
export const input = (path) => document.querySelector(`[name="${path}"]`)

/** What the inputs for one property hold, from the top of the page down. */
export const column = (name) => [...document.querySelectorAll(`[name$=".${name}"]`)].map(({ value }) => value)

/** What the lists last told a screen reader. */
export const announced = () =>
  [...document.querySelectorAll('.fw-list__add [role=status]')].map((it) => it.textContent).join('')
