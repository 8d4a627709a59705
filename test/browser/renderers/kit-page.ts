import 'vuetify/styles'
import 'fieldwright/vuetify.css'
import axe from 'axe-core'
import { Fieldwright } from 'fieldwright'
import { vuetifyRenderer } from 'fieldwright/vuetify'
import { expect, vi } from 'vitest'
import { page } from 'vitest/browser'
import { createVuetify } from 'vuetify'
import { aliases, mdi } from 'vuetify/iconsets/mdi-svg'
import { mountForm } from '../page.js'

export const vuetify = (defaultTheme = 'light') =>
  createVuetify({ theme: { defaultTheme }, icons: { defaultSet: 'mdi', aliases, sets: { mdi } } })

export const RENDERERS = [
  { name: 'built-in', setup: (app) => app.use(Fieldwright, { locale: 'en-US' }) },
  {
    name: 'Vuetify',
    setup: (app) => app.use(vuetify()).use(Fieldwright, { locale: 'en-US', renderer: vuetifyRenderer }),
  },
]

// The mark of a required field is silent, which the locator's own reading of names does not know.
export const role = (kind, name, within: any = page) =>
  within.getByRole(kind, { name: new RegExp(`^${name}\\W*$`) })

/** The input of a select or a combo box. Vuetify gives the role to the box around it too. */
export const combo = (name, within: any = page) =>
  page.elementLocator(
    role('combobox', name, within)
      .elements()
      .find((element) => element.matches('input, select')),
  )

/** The date input with this label, as it has no role. */
export const dateBox = (label) => page.getByLabelText(label).element() as HTMLInputElement

/** Picks from a select, native or not. */
export async function choose(name, option, within: any = page) {
  const select = combo(name, within)
  if (select.element().matches('select')) return select.selectOptions(option)
  await select.click({ force: true })
  await role('option', option).click()
}

/** What axe objects to, in dialogs and menus outside the form too. */
export async function violations() {
  const ending = document.getAnimations().filter((it) => it.effect.getTiming().iterations !== Infinity)
  await Promise.allSettled(ending.map((animation) => animation.finished))
  const { violations } = await axe.run(document.body, { rules: { region: { enabled: false } } })
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html.slice(0, 300)}`))
}

/** Mounts a form with one renderer's `setup`. */
export async function showWith(setup, item) {
  const save = vi.fn()
  const { binder } = mountForm({ item, save }, { setup })
  // A built-in widget may still be loading.
  await expect.poll(() => document.querySelector('.fw-bare[readonly]')).toBeNull()
  return { item, save, binder }
}
