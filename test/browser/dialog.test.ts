import { DialogForm, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { Country, validContract } from './models.js'
import { button, checkbox, click, dialogs, dialogTitles, field, message } from './page.js'
import { mountForm, press, settle, type } from './page.js'

async function openThree() {
  const form = mountForm({ item: validContract() })
  for (const name of ['Supplier', 'Address', 'Region']) {
    await click(button(`Edit ${name}`))
    await press('{End}!')
  }
  return form
}

const errors = () =>
  [...document.querySelectorAll('.fw-message--error, .fw-notice')].map((it) => it.textContent)

test('a dialog is modal, has the labels it was given, and starts on its first field', async () => {
  class Trip {
    @FieldBuilder.CustomField({ type: () => Country })
    @DialogForm({
      windowTitle: 'Where to',
      editButtonLabel: 'Pick',
      submitButtonLabel: 'Go',
      cancelButtonLabel: 'Stay',
    })
    to = new Country()
  }
  mountForm({ item: new Trip() })
  expect(button('Pick')).toHaveAccessibleDescription('Norway')
  await click(button('Pick'))
  expect([dialogTitles(), dialogs()[0].matches(':modal')]).toEqual([['Where to'], true])
  expect(field('Country')).toHaveFocus()
  expect(button('Stay')).toBeVisible()
  await type('Country', 'Peru')
  await click(button('Go'))
  expect(button('Pick')).toHaveAccessibleDescription('Peru')
})

test('Enter closes a dialog and modifies the parent without submitting it, and Discard undoes that', async () => {
  const save = vi.fn()
  const { binder } = mountForm({ item: validContract(), save })
  await click(button('Edit Supplier'))
  await type('Company', 'Acme')
  expect(binder.modified).toBe(false)
  await press('{Enter}')
  expect([dialogs(), binder.modified, binder.item.supplier.company]).toEqual([[], true, 'Nordlys AS'])
  expect(save).not.toHaveBeenCalled()
  expect(button('Edit Supplier')).toHaveFocus()
  await click(button('Discard'))
  expect(button('Edit Supplier')).toHaveAccessibleDescription(/^Nordlys AS/)
})

test('Escape closes only the top dialog, undoes only its edits, and returns focus to its opener', async () => {
  const { binder } = await openThree()
  expect(dialogTitles()).toEqual(['Supplier', 'Address', 'Region'])
  await press('{Escape}')
  expect([dialogTitles(), field('Street').value]).toEqual([['Supplier', 'Address'], 'Storgata 1!'])
  expect(button('Edit Region')).toHaveFocus()
  await press('{Escape}')
  expect(button('Edit Address')).toHaveFocus()
  await click(button('OK'))
  expect(binder.changes).toEqual({ supplier: { company: 'Nordlys AS!' } })
})

test('a key that is held down acts on one dialog only', async () => {
  await openThree()
  await press('{Escape>3/}')
  expect(dialogTitles()).toEqual(['Supplier', 'Address'])
  await press('{Enter>2/}')
  expect(dialogTitles()).toEqual(['Supplier', 'Address', 'Region'])
})

test('Escape closes one dialog after a click on the backdrop, which shows no error in it', async () => {
  mountForm({ item: { ...validContract(), term: null }, type: validContract().constructor })
  await click(checkbox('Fixed term'))
  await click(button('Edit Term'))
  await userEvent.click(document.body, { position: { x: 1, y: 1 }, force: true })
  document.activeElement.blur()
  await settle()
  expect([dialogTitles(), errors()]).toEqual([['Contract term'], []])
  await press('{Escape}')
  expect([dialogs(), errors()]).toEqual([[], []])
})

test('OK at each of three levels reaches the item only on Save', async () => {
  const { item } = (await openThree()).binder
  await press('{Enter}')
  await click(button('OK'))
  await click(button('OK'))
  expect(item.supplier.address.region.country).toBe('Norway')
  await click(button('Save'))
  expect(item.supplier.address).toMatchObject({ street: 'Storgata 1!', region: { country: 'Norway!' } })
})

test('cancelling a dialog also undoes what was accepted in those inside it', async () => {
  const { binder } = await openThree()
  await click(button('OK'))
  await click(button('OK'))
  await click(button('Cancel'))
  expect([dialogs(), binder.modified]).toEqual([[], false])
})

test.each([
  ['Cancel', () => click(button('Cancel'))],
  ['Escape', () => press('{Escape}')],
])('OK refuses an invalid value, and %s then leaves no edit or error behind', async (_, cancel) => {
  const { binder } = mountForm({ item: validContract() })
  await click(button('Edit Supplier'))
  await type('Company', '')
  await click(button('OK'))
  expect(field('Company')).toHaveFocus()
  expect(message(field('Company'))).not.toBe('')
  await cancel()
  expect([binder.modified, errors()]).toEqual([false, []])
  await press('{Enter}')
  expect([field('Company').value, errors()]).toEqual(['Nordlys AS', []])
  await press('{ControlOrMeta>}a{/ControlOrMeta}{Backspace}')
  expect(errors()).toEqual([])
})

test('a rule on the whole object keeps the dialog open, and shows only inside it', async () => {
  mountForm({ item: validContract() })
  await click(button('Edit Term'))
  field('End date').focus()
  await press('01012020{Enter}')
  expect(dialogs()[0]).toHaveTextContent('The end is before the start')
  expect(errors()).toHaveLength(1)
  expect(field('End date')).toHaveFocus()
})

test('a save opens the dialogs around an invalid field, outermost at the bottom', async () => {
  const item = validContract()
  item.supplier.address.region.country = ''
  mountForm({ item })
  await click(button('Save'))
  expect(dialogTitles()).toEqual(['Supplier', 'Address', 'Region'])
  expect(field('Country')).toHaveFocus()
  await press('Peru{Enter}')
  expect(button('Edit Region')).toHaveFocus()
})

test('loading another item closes every dialog', async () => {
  const { props } = await openThree()
  props.item = validContract()
  await settle()
  expect([dialogs(), errors()]).toEqual([[], []])
  expect(button('Edit Supplier')).toHaveFocus()
})

test('Enter and Escape that end an IME composition close nothing', async () => {
  await openThree()
  for (const key of ['Enter', 'Escape']) {
    const event = new KeyboardEvent('keydown', { key, isComposing: true, bubbles: true, cancelable: true })
    field('Country').dispatchEvent(event)
    await settle()
    expect([event.defaultPrevented, dialogs().length]).toEqual([true, 3])
  }
})
