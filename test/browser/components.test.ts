import { MinLength } from 'class-validator'
import { createBinder, FieldBuilder, Fieldwright, useBinder } from 'fieldwright'
import { expect, test } from 'vitest'
import { ref, shallowRef } from 'vue'
import { Country, Person, Supplier, validContract } from './models.js'
import { button, click, field, mount, mountForm, press, settle, type } from './page.js'

const named = (name) => Object.assign(new Person(), { name })

test('one keystroke renders one field among 1,000, each a label and an input', async () => {
  class Long {}
  for (let i = 0; i < 1000; i++) {
    FieldBuilder.TextField({ label: `Field ${i}` })(Long.prototype, `f${i}`)
    MinLength(3)(Long.prototype, `f${i}`)
  }
  // A field translates its label each time that it renders.
  const renders = []
  const t = (key) => (renders.push(key), key)
  const updates = []
  function updated() {
    updates.push(this.$options.name)
  }
  mountForm({ item: new Long(), options: { t } }, { setup: (app) => app.mixin({ updated }) })
  const input = field('Field 500')
  const renderedFields = () => [...new Set(renders.splice(0).filter((key) => key.startsWith('Field')))]
  expect(renderedFields()).toHaveLength(1000)
  expect([...input.parentElement.querySelectorAll('*')].map((it) => it.localName)).toEqual(['label', 'input'])
  input.focus()
  await press('a')
  expect(renderedFields()).toEqual(['Field 500'])
  expect(updates.splice(0)).toEqual(['FwFormActions'])
  await press('b')
  expect(renders.splice(0)).toEqual(['Field 500'])
  await press('{Enter}')
  input.focus()
  await press('{Backspace}')
  renders.length = updates.length = 0
  await press('b')
  expect(renderedFields()).toEqual(['Field 500'])
  expect(updates).toEqual([])
})

test('a form follows its item, and is disabled while that is null', async () => {
  const { props } = mountForm({ item: named('Ann') })
  await type('Name', 'Typed')
  props.item = null
  await settle()
  expect(field('Name')).toBeDisabled()
  expect(field('Name').value).toBe('')
  props.item = { name: 'Bea' }
  await settle()
  await type('Name', 'Cyd{Enter}')
  expect(props.item).toEqual({ name: 'Cyd' })
})

test('a form follows its type, and its binder', async () => {
  const { props, host } = mountForm({})
  expect(host.querySelector('input')).toBe(null)
  props.type = Person
  await settle()
  expect(field('Name').value).toBe('Ann')
  props.type = Country
  await settle()
  expect(field('Country').value).toBe('Norway')
  const [first, second] = [createBinder(Person, named('Bea')), createBinder(Person, named('Cyd'))]
  props.binder = first
  await settle()
  await type('Name', 'Dee')
  props.binder = second
  await settle()
  expect(field('Name').value).toBe('Cyd')
  props.binder = first
  await settle()
  await click(button('Save'))
  expect([first.item.name, second.item.name]).toEqual(['Dee', 'Cyd'])
})

test("the app's options reach a form, and its own win", async () => {
  const setup = (app) => app.use(Fieldwright, { locale: 'de-DE' })
  const { props } = mountForm({ item: validContract() }, { setup })
  expect(field('Fee').value).toMatch(/250,5/)
  await type('Title', 'Kept')
  props.options = { locale: 'en-US' }
  await settle()
  expect([field('Fee').value, field('Title').value]).toEqual([expect.stringMatching(/250\.5/), 'Kept'])
})

test('FormLayout shows the fields alone, and useBinder follows a changing item', async () => {
  const item = ref(named('Ann'))
  const host = mount({
    setup: () => ({ binder: useBinder(Person, item) }),
    template: '<FormLayout :binder />',
  })
  expect(host.querySelector('form, button')).toBe(null)
  item.value = named('Bea')
  await settle()
  expect(field('Name').value).toBe('Bea')
})

test("a slot takes the place of one property's field, and gets focus when that is invalid", async () => {
  const item = new Person()
  mount({
    setup: () => ({ item }),
    template: `<AutoForm :item>
      <template #name="{ field }">
        <label>Alias <input :value="field.text" @input="field.setText($event.target.value)" /></label>
      </template>
      <template #form-actions="{ binder }"><button>{{ binder.modified ? 'Send' : 'Idle' }}</button></template>
    </AutoForm>`,
  })
  expect(() => field('Name')).toThrow()
  await type('Alias', 'Bo')
  await click(button('Send'))
  expect(field('Alias')).toHaveFocus()
  await press('b{Enter}')
  expect([item.name, button('Idle').type]).toEqual(['Bob', 'submit'])
})

test('a slot reaches a nested path inside a dialog, may wrap the usual field, and may come and go', async () => {
  const shown = shallowRef(true)
  const host = mount({
    setup: () => ({ item: new Supplier(), shown, path: 'address.city' }),
    template: `<AutoForm :item>
      <template v-if="shown" #[path]="{ field }"><FormField :field /><output>{{ field.text.length }}</output></template>
    </AutoForm>`,
  })
  await click(button('Edit Address'))
  await type('City', 'Bergen')
  expect(host.querySelector('output').value).toBe('6')
  shown.value = false
  await settle()
  expect([host.querySelector('output'), field('City').value]).toEqual([null, 'Bergen'])
  shown.value = true
  await settle()
  expect(host.querySelector('output').value).toBe('6')
})

test('two apps on one page share no id', () => {
  mountForm({ item: validContract() })
  mountForm({ item: validContract() })
  const ids = [...document.querySelectorAll('main [id]')].map(({ id }) => id)
  expect(ids.length).toBeGreaterThan(40)
  expect(new Set(ids).size).toBe(ids.length)
})
