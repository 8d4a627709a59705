import { DialogForm, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { cdp } from 'vitest/browser'
import { button, click, dialogs, field, mountForm, press, settle } from './page.js'

class Address {
  @FieldBuilder.TextField city = ''
}
class Customer {
  @FieldBuilder.CustomField @DialogForm address = new Address()
}

async function compose(text) {
  await cdp().send('Input.imeSetComposition', {
    text,
    selectionStart: text.length,
    selectionEnd: text.length,
  })
  await settle()
}

/** Resolves to whether the page saw the key as part of a composition. */
async function keyDown(key, windowsVirtualKeyCode) {
  let composing
  addEventListener('keydown', (event) => (composing = event.isComposing), { once: true, capture: true })
  const event = { key, code: key, windowsVirtualKeyCode }
  await cdp().send('Input.dispatchKeyEvent', { ...event, type: 'keyDown', text: key === 'Enter' ? '\r' : '' })
  await cdp().send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' })
  await settle()
  return composing
}

// 229 is the code of a key that the input method took.
test.each([
  ['Enter', 229, '東京'],
  ['Enter', 13, '東京'],
  ['Escape', 229, ''],
  ['Escape', 27, ''],
])(
  '%s with the code %i, during a composition in a dialog, closes and saves nothing',
  async (key, code, text) => {
    const save = vi.fn()
    const { binder } = mountForm({ item: new Customer(), save })
    await click(button('Edit Address'))
    await press('a')
    await compose('とう')
    await compose('とうきょう')
    expect(field('City')).toHaveValue('aとうきょう')
    expect(await keyDown(key, code)).toBe(true)
    if (text) await cdp().send('Input.insertText', { text })
    else await compose('')
    await settle()
    expect([dialogs().length, binder.modified]).toEqual([1, false])
    expect(field('City')).toHaveFocus()
    await press('{Enter}')
    expect([dialogs().length, binder.getField('address.city').value]).toEqual([0, `a${text}`])
    expect(save).not.toHaveBeenCalled()
  },
)
