import {
  AutoCrud,
  AutoForm,
  AutoTable,
  createListBinder,
  createMemorySource,
  FieldBuilder,
} from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { h } from 'vue'
import { mount, mountForm, settle, violations } from './page.js'

class Pet {
  @FieldBuilder.TextField({ helperText: 'As on the collar', required: true }) name = 'Rex'
  @FieldBuilder.TextField breed = ''
}

const pets = createListBinder(Pet, [new Pet()])
const screens = {
  AutoForm: () => h(AutoForm, { type: Pet }),
  AutoTable: () => h(AutoTable, { binder: pets }),
  AutoCrud: () => h(AutoCrud, { type: Pet, source: createMemorySource(Pet, [new Pet()]) }),
}

function warnings() {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  return warn.mock.calls
}

// First, since a page is checked only once.
test('a missing stylesheet is reported once', () => {
  const said = warnings()
  const disable = (disabled) => [...document.styleSheets].forEach((sheet) => (sheet.disabled = disabled))
  onTestFinished(() => disable(false))
  disable(true)
  Object.values(screens).forEach((render) => mount({ render }))
  expect(said).toEqual([[expect.stringContaining("import 'fieldwright/style.css'")]])
})

test('a form with nothing to edit says what to write, unless its item is on its way', () => {
  const said = warnings()
  for (const props of [{ item: undefined }, { item: null }, { modelValue: new Pet() }, {}]) mountForm(props)
  expect(said).toEqual([
    [expect.stringMatching(/no v-model.*:item=/)],
    [expect.stringMatching(/nothing to edit.*:item=/)],
  ])
})

test.each(Object.keys(screens))(
  '%s has a width in a parent that shrinks to fit, and overflows none',
  async (name) => {
    async function widthIn(width, outer, inner) {
      const render = () => h('div', { style: outer }, h('div', { style: inner }, screens[name]()))
      const host = mount({ render }, { width: width + 32 })
      await settle()
      return host.querySelector('.fw-layout, .fw-table, .fw-crud').offsetWidth
    }
    expect(await widthIn(1400, 'display: flex', 'display: grid; margin: auto')).toBeGreaterThanOrEqual(640)
    expect(await widthIn(1400, '', '')).toBe(1400)
    for (const outer of ['display: flex', 'display: grid; grid-template-columns: 1fr'])
      expect(await widthIn(280, outer, 'display: grid')).toBe(280)
  },
)

test.each([
  ['#181818', 'rgb(235 235 235 / 64%)'],
  ['#fff', '#666'],
])('text is readable on a page of %s that sets no colour scheme', async (background, color) => {
  const render = () => h('div', { style: { background, color } }, [screens.AutoForm(), screens.AutoCrud()])
  const host = mount({ render }, { scheme: 'normal' })
  await expect.poll(() => host.querySelector('.fw-crud').textContent).toContain('Rex')
  expect(await violations()).toEqual([])
})
