import { DialogForm, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { active, loaded, option, options, showOne } from './one-widget.js'
import { button, click, dialogs, field, message, mountForm, press, type, violations } from './page.js'

const items = ['Apple', 'Banana', 'Cherry', 'Mango']
const { ComboBox, MultiSelectComboBox } = FieldBuilder

test('focus asked for before the code arrives ends up in the combo box, and nothing moves', async () => {
  const showing = showOne(MultiSelectComboBox({ items }), items, { width: 300 })
  const height = document.querySelector('main').offsetHeight
  expect(field('Value').role).toBe(null)
  const { host } = await showing
  expect(document.activeElement.role).toBe('combobox')
  expect(host.offsetHeight).toBe(height)
})

test('Enter picks the highlighted option, and only the next Enter submits', async () => {
  const { model, save } = await showOne(
    ComboBox({ items, itemDisabled: (item) => item === 'Cherry' }),
    'Banana',
  )
  await press('{ArrowDown}')
  expect([options(), active()]).toEqual([items, 'Banana'])
  expect(await violations()).toEqual([])
  await press('{ArrowDown}{Enter}')
  expect([model.value, field('Value').value, options()]).toEqual(['Mango', 'Mango', []])
  expect(save).not.toHaveBeenCalled()
  await press('{Enter}')
  expect(save).toHaveBeenCalledOnce()
})

test('typing filters, Escape takes it back, and emptying the box clears the value', async () => {
  const { model } = await showOne(ComboBox({ items }), 'Apple')
  await type('Value', 'an')
  expect([options(), active()]).toEqual([['Banana', 'Mango'], 'Banana'])
  await press('{Escape}')
  expect([field('Value').value, model.modified]).toEqual(['Apple', false])
  await type('Value', '')
  expect(model.value).toBe(null)
})

test('text left in the box is a choice or an error, and Discard removes it', async () => {
  const { model } = await showOne(ComboBox({ items }), null)
  await type('Value', 'mango{Tab}')
  expect([model.value, field('Value').value]).toEqual(['Mango', 'Mango'])
  await type('Value', 'Kiwi{Tab}')
  expect([field('Value').value, message(field('Value'))]).toEqual(['Kiwi', 'Value has no choice “Kiwi”'])
  await click(button('Discard'))
  expect(field('Value').value).toBe('')
})

test('several choices are added by key and by click, and removed by Backspace and by button', async () => {
  const { model } = await showOne(MultiSelectComboBox({ items }), [], { dir: 'rtl' })
  await press('ch{Enter}')
  await press('{ArrowDown}')
  await click(option('Apple'))
  await press('{ArrowDown}{Enter}')
  expect([model.value, active()]).toEqual([['Cherry', 'Apple', 'Banana'], 'Banana'])
  expect(getComputedStyle(option('Apple')).direction).toBe('rtl')
  expect(await violations()).toEqual([])
  await press('{Backspace}')
  await click(button('Remove Cherry'))
  expect(model.value).toEqual(['Apple'])
})

test('in a dialog the popup takes clicks, and its Escape and Enter leave the dialog open', async () => {
  class Inner {
    @ComboBox({ items }) fruit = null
  }
  class Outer {
    @FieldBuilder.CustomField @DialogForm() inner = new Inner()
  }
  const { binder } = mountForm({ item: new Outer() })
  binder.getField('inner.fruit').focus()
  await vi.waitFor(() => expect(dialogs()).toHaveLength(1))
  await loaded()
  await click(field('Fruit'))
  await click(option('Mango'))
  expect(field('Fruit').value).toBe('Mango')
  await press('{ArrowDown}{Escape}')
  await press('{ArrowDown}')
  await press('{ArrowUp}{Enter}')
  expect([field('Fruit').value, dialogs().length]).toEqual(['Cherry', 1])
  await press('{Escape}')
  expect(dialogs()).toEqual([])
})

test('a search shows that it is loading, has failed or found nothing, and pages as the keys reach the end', async () => {
  const calls = []
  const search = () => new Promise((resolve, reject) => calls.push({ resolve, reject }))
  const { host } = await showOne(ComboBox({ search }), null)
  const says = (text) =>
    expect.poll(() => host.querySelector('.fw-popup [role=status]').textContent).toBe(text)
  await press('x')
  await says('Loading…')
  calls[0].reject(new Error('offline'))
  await says('The choices could not be loaded.')
  expect(await violations()).toEqual([])
  await click(button('Try again'))
  calls[1].resolve({ items: ['a', 'b'], hasMore: true })
  await expect.poll(active).toBe('a')
  await press('{ArrowDown}')
  calls[2].resolve(['c'])
  await expect.poll(options).toEqual(['a', 'b', 'c'])
  expect(active()).toBe('b')
  await press('y')
  calls[3].resolve([])
  await says('Nothing found')
})

test('of 10,000 choices a page is drawn, starting with the current one', async () => {
  await showOne(ComboBox({ items: Array.from({ length: 10_000 }, (_, i) => `Item ${i}`) }), 'Item 9000')
  await press('{ArrowDown}')
  expect([options().length, active()]).toEqual([51, 'Item 9000'])
  document.querySelector('[role=listbox]').scrollTop = 1e6
  await expect.poll(() => options().length).toBe(101)
})
