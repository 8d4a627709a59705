import { AutoForm, createBinder, FieldBuilder, useUnsavedGuard } from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Conference } from '../../examples/gallery/model.js'
import conference from '../../examples/gallery/item.js'
import { Contract, Person, Supplier, validContract } from './models.js'
import { loaded } from './one-widget.js'
import { click, dialogTitles, field, type } from './page.js'

const { FormLayout, TextField } = FieldBuilder
const options = { locale: 'en-US' }

class Sections {
  @TextField @FormLayout({ section: 'Plain' }) a = 'a'
  @TextField @FormLayout({ section: { title: 'Open', as: 'collapsible' } }) b = 'b'
  @TextField @FormLayout({ section: { title: 'Shut', as: 'collapsed' } }) c = 'c'
  @TextField @FormLayout({ section: { title: 'One', as: 'tab' } }) d = 'd'
  @TextField @FormLayout({ section: { title: 'Two', as: 'tab' } }) e = 'e'
}

/** Renders twice as a server would, then hydrates. Any warning fails the test. */
async function hydrate(setup) {
  const complaints = ['warn', 'error'].map((level) => vi.spyOn(console, level))
  const html = await renderToString(createSSRApp({ setup }))
  expect(await renderToString(createSSRApp({ setup }))).toBe(html)
  const host = document.body.appendChild(document.createElement('main'))
  host.innerHTML = html
  const values = () =>
    [...host.querySelectorAll('.fw-input, .fw-checkbox')].map((it) => [it.name, it.value, it.checked])
  const served = values()
  const first = host.querySelector('input')
  const app = createSSRApp({ setup })
  onTestFinished(() => {
    app.unmount()
    host.remove()
    const calls = complaints.flatMap((spy) => spy.mock.calls.map(String))
    vi.restoreAllMocks()
    expect(calls).toEqual([])
  })
  app.mount(host)
  expect(host.querySelector('input')).toBe(first)
  expect(values()).toEqual(served)
  await loaded()
  return host
}

const REFERENCES = ['for', 'aria-labelledby', 'aria-describedby']

test.each([
  ['every widget', Conference, conference],
  ['every widget, empty', Conference, () => new Conference()],
  ['nested objects', Contract, validContract],
  ['sections', Sections, () => new Sections()],
])('two forms with %s hydrate with unique ids, each label on its own input', async (_, type, make) => {
  const host = await hydrate(() => {
    const items = [make(), make()]
    return () =>
      h(
        'div',
        items.map((item) => h(AutoForm, { type, item, options })),
      )
  })
  const ids = [...host.querySelectorAll('[id]')].map(({ id }) => id)
  expect(ids.length).toBeGreaterThan(5)
  expect(ids.filter((id, i) => ids.indexOf(id) !== i)).toEqual([])
  for (const name of REFERENCES) {
    for (const element of host.querySelectorAll(`[${name}]`)) {
      for (const id of element.getAttribute(name).split(' '))
        expect(document.getElementById(id)?.closest('form'), element.outerHTML).toBe(element.closest('form'))
    }
  }
})

test.each([{ view: true }, { readOnly: true }])('a form with %o hydrates', async (props) => {
  const item = conference()
  const host = await hydrate(() => () => h(AutoForm, { type: Conference, item, options, ...props }))
  expect(host.innerHTML).toContain(item.title)
})

test('a hydrated form, with a guard, edits and saves', async () => {
  const item = new Person()
  await hydrate(() => {
    const binder = createBinder(Person, item, options)
    useUnsavedGuard(binder)
    return () => h(AutoForm, { binder })
  })
  await type('Name', 'Bea{Enter}')
  expect(item.name).toBe('Bea')
})

test('a dialog that is open on the server becomes modal, and opens the next', async () => {
  const host = await hydrate(() => {
    const binder = createBinder(Supplier, new Supplier(), options)
    binder.getField('address').dialog.open()
    return () => h(AutoForm, { binder })
  })
  await click(host.querySelector('dialog:modal .fw-opener button'))
  expect(dialogTitles()).toEqual(['Address', 'Region'])
  expect(field('Country')).toHaveValue('Norway')
})
