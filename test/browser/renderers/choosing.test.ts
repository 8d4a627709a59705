import { MinLength } from 'class-validator'
import { AutoForm, FieldBuilder, Fieldwright, provideFieldwright, useField } from 'fieldwright'
import { vuetifyRenderer } from 'fieldwright/vuetify'
import { expect, test } from 'vitest'
import { h } from 'vue'
import { mount, mountForm, press } from '../page.js'
import { role, vuetify } from './kit-page.js'

class Note {
  @FieldBuilder.TextField @MinLength(3) @FieldBuilder.FormLayout({ colspan: 2 }) title = ''
  @FieldBuilder.IntegerField pages = 1
}

test('a renderer that a component provides draws the forms below it, and no others', () => {
  const form = (id) => h(AutoForm as any, { id, item: new Note() })
  const Part = { setup: () => (provideFieldwright({ renderer: vuetifyRenderer }), () => form('inside')) }
  const host = mount({ render: () => [h(Part), form('outside')] }, { setup: (app) => app.use(vuetify()) })
  const count = (selector) => host.querySelectorAll(selector).length
  expect([count('#inside .v-text-field'), count('#inside .v-btn'), count('#inside .fw-input')]).toEqual([
    2, 2, 0,
  ])
  expect([count('#outside .v-text-field'), count('#outside .v-btn'), count('#outside .fw-input')]).toEqual([
    0, 0, 2,
  ])
})

test('one widget is replaced by a few lines, even with several roots, and the rest stay', async () => {
  const TextField = {
    props: ['field'],
    setup: (props) => ({ control: useField(() => props.field) }),
    template: `
      <label :for="control.attrs.id">{{ control.label }}</label>
      <input class="mine" v-model="control.text" v-bind="control.attrs" @blur="control.blur" />
      <output>{{ control.error }}</output>`,
  }
  const setup = (app) => app.use(Fieldwright, { renderer: { widgets: { TextField } } })
  const { binder, host } = mountForm({ item: new Note() }, { setup })
  await expect.element(role('textbox', 'Title')).toHaveClass('mine')
  await expect.element(role('textbox', 'Pages')).toHaveClass('fw-input')
  expect(host.querySelector('[data-span="2"] > .mine')).not.toBeNull()

  binder.getField('title').focus()
  await expect.element(role('textbox', 'Title')).toHaveFocus()
  await press('ab{Tab}')
  expect(binder.changes).toEqual({ title: 'ab' })
  expect(host.querySelector('output').textContent).toMatch(/at least 3/)
})

test.each([
  ['light', 'rgb(255, 255, 255)'],
  ['dark', 'rgb(33, 33, 33)'],
])("the library's own markup takes the colours of Vuetify's %s theme", (theme, surface) => {
  mountForm({ item: new Note() }, { setup: (app) => app.use(vuetify(theme)) })
  expect(getComputedStyle(role('textbox', 'Pages').element()).backgroundColor).toBe(surface)
})

test('useField outside a component says where it belongs', () => {
  expect(() => useField(() => undefined)).toThrow("component's setup")
})
