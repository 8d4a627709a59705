import { IsNotEmpty } from 'class-validator'
import { createBinder, DialogForm, Field, FieldBuilder, FormLayout, VisibleWhen } from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { page } from 'vitest/browser'
import { h, shallowRef } from 'vue'
import { button, checkbox, click, dialogs, field, message, mount, mountForm } from './page.js'
import { press, settle, type, violations } from './page.js'

const { CheckBox, CustomField, DatePicker, TextField } = FieldBuilder
const In = (title, as = undefined, description = undefined) =>
  FieldBuilder.FormLayout({ section: as || description ? { title, as, description } : title })

class Site {
  @TextField @In('Place', 'tab') town = 'Oslo'
  @TextField @In('Access', 'tab') @IsNotEmpty() code = '1234'
}
class Account {
  @TextField @In('Identity') name = 'Acme'
  @TextField @In('Trade', 'tab') @VisibleWhen((it) => it.trader) licence = ''
  @TextField @In('Contact') @IsNotEmpty() phone = '555'
  @CheckBox @In('Contact', 'tab') trader = false
  @CustomField @In('Sites', 'tab') office = new Site()
  @CustomField @DialogForm @In('Sites') depot = new Site()
  @TextField @In('Identity', undefined, 'As registered.') alias = ''
  @DatePicker @In('Dates', 'tab') since = null
  @TextField @In('More', 'collapsed') @IsNotEmpty() owner = 'Board'
  @TextField @In('Tax') @VisibleWhen((it) => it.trader) vat = ''
}

const all = (selector) => [...document.querySelectorAll(selector)].filter((it) => it.checkVisibility())
const tab = (name) => page.getByRole('tab', { name, exact: true }).element()
const selected = () => all('[role=tab][aria-selected=true]').map((it) => it.firstChild.textContent)
const texts = (selector) => all(selector).map((it) => it.textContent)
const more = () => document.querySelector('summary')

test('a section gathers its fields where the first stands, and adjacent tabs share a list', async () => {
  mountForm({ item: new Account() })
  expect(texts('.fw-section__title, [role=tab], label.fw-label').join()).toBe(
    'Identity,Name,Alias,Contact,Sites,Dates,Phone,More',
  )
  expect(all('[role=tablist]')).toHaveLength(1)
  expect(field('Alias').closest('fieldset')).toHaveAccessibleDescription('As registered.')
  expect(() => field('Owner')).toThrow('found 0')
  expect(await violations()).toEqual([])
})

test.each([
  ['ltr', '{ArrowRight}', '{ArrowLeft}'],
  ['rtl', '{ArrowLeft}', '{ArrowRight}'],
])('in %s text, the keyboard reaches every tab and section', async (dir, next, previous) => {
  mountForm({ item: new Account() }, { dir })
  field('Alias').focus()
  await press('{Tab}')
  const seen = []
  for (const key of [next, '{End}', next, previous, '{Home}']) {
    await press(key)
    seen.push(selected()[0])
    expect(tab(selected()[0])).toHaveFocus()
  }
  expect(seen).toEqual(['Sites', 'Dates', 'Contact', 'Dates', 'Contact'])
  await press('{Tab}')
  expect(field('Phone')).toHaveFocus()
  await press('{Tab}{Tab}{Enter}')
  await press('{Tab}')
  expect(field('Owner')).toHaveFocus()
  await press('{Shift>}{Tab}{/Shift} ')
  expect(field('Owner').checkVisibility()).toBe(false)
})

test('tabs and closed sections count the errors that show, nested ones too', async () => {
  const { binder } = mountForm({ item: new Account() })
  for (const path of ['office.code', 'depot.code', 'owner']) binder.getField(path).setText('')
  await type('Phone', '')
  expect(all('.fw-count')).toEqual([])
  await click(tab('Dates'))
  expect(texts('.fw-count > .fw-hidden')).toEqual([' 1 error'])
  await click(button('Save'))
  expect([field('Phone'), message(field('Phone'))]).toEqual([document.activeElement, 'Phone is required'])
  expect(tab('Sites 2 errors')).toBeVisible()
  expect(more()).toHaveTextContent('1 error')
  expect(await violations()).toEqual([])
  await press('5')
  expect(tab('Contact')).toBeVisible()
  await click(button('Discard'))
  expect(all('.fw-count')).toEqual([])
})

test('a failed commit opens the tab, the dialog and the tab in it around the invalid field', async () => {
  const item = new Account()
  item.depot.code = item.owner = ''
  mountForm({ item })
  await click(button('Save'))
  expect([selected(), dialogs().length]).toEqual([['Sites', 'Place', 'Access'], 1])
  expect(field('Code')).toHaveFocus()
  expect(await violations()).toEqual([])
  await press('9{Enter}')
  await click(button('Save'))
  expect(field('Owner')).toHaveFocus()
})

test('a section or tab shows only while one of its fields does, and takes no other tab’s place', async () => {
  const { binder } = mountForm({ item: new Account() })
  await click(checkbox('Trader'))
  expect([texts('[role=tab]')[0], selected(), texts('legend').at(-1)]).toEqual(['Trade', ['Contact'], 'Tax'])
  await click(tab('Trade'))
  binder.discard()
  await settle()
  expect([texts('[role=tab]')[0], selected(), texts('legend')]).toEqual([
    'Contact',
    ['Contact'],
    ['Identity'],
  ])
})

test('half a date survives a visit to another tab', async () => {
  mountForm({ item: new Account() })
  await click(tab('Dates'))
  field('Since').focus()
  await press('03')
  await click(tab('Contact'))
  await click(tab('Dates 1 error'))
  expect(field('Since').validity.badInput).toBe(true)
})

test('a dialog in a tab that code has left does not block the page', async () => {
  const { binder } = mountForm({ item: new Account() })
  binder.getField('depot').dialog.open()
  await settle()
  expect(dialogs()).toHaveLength(1)
  binder.getField('phone').focus()
  await settle()
  expect(field('Phone')).toHaveFocus()
})

test('the selected tab and the open section outlive the component, and belong to one binder', async () => {
  const [first, second] = [createBinder(Account, new Account()), createBinder(Account, new Account())]
  const binder = shallowRef(first)
  mount({ render: () => h(FormLayout, { binder: binder.value }) })
  const state = () => [selected(), more().parentElement.open]
  await click(tab('Dates'))
  await click(more())
  binder.value = second
  await settle()
  expect(state()).toEqual([['Contact'], false])
  binder.value = first
  await settle()
  expect(state()).toEqual([['Dates'], true])
})

test('a slot draws its field inside a section', () => {
  const binder = createBinder(Account, new Account())
  mount({ render: () => h(FormLayout, { binder }, { phone: ({ field }) => h('output', field.text) }) })
  expect(texts('[role=tabpanel] output')).toEqual(['555'])
})

test('a keystroke that changes a count asks as many fields in a tab of 600 as in one of 20', async () => {
  const asked = vi.spyOn(Field.prototype, 'shownErrors', 'get')
  onTestFinished(() => asked.mockRestore())
  const costs = []
  for (const size of [20, 600]) {
    class Long {}
    for (let i = 0; i < size; i++)
      for (const decorate of [TextField, In('All', 'tab'), IsNotEmpty()]) decorate(Long.prototype, `f${i}`)
    const { binder, host } = mountForm({ item: new Long() })
    for (const each of binder.getFields()) each.blur()
    await settle()
    asked.mockClear()
    binder.getField('f0').setText('x')
    await settle()
    costs.push(asked.mock.calls.length)
    expect(host.querySelector('.fw-count')).toHaveTextContent(`${size - 1} errors`)
  }
  expect(costs[0]).toBeGreaterThan(0)
  expect(costs[1]).toBe(costs[0])
})
