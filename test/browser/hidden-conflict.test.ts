import { FieldBuilder, VisibleWhen } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { button, checkbox, click, mountForm, violations } from './page.js'

test('a hidden field that a save would empty offers the choice when someone else changed it', async () => {
  class Parcel {
    @FieldBuilder.CheckBox gift = true
    @FieldBuilder.TextField @VisibleWhen((parcel) => parcel.gift, { clearOnHide: true }) message = 'Old'
  }
  const form = mountForm({ item: new Parcel() })
  await click(checkbox('Gift'))
  form.binder.refresh({ gift: true, message: 'Theirs' })
  const theirs = await vi.waitFor(() => button('Take theirs'), 10_000)
  expect(form.host.textContent).toContain('Message was also changed by someone else')
  expect(await violations()).toEqual([])
  await click(theirs)
  await click(button('Save'))
  expect(form.binder.item).toEqual({ gift: false, message: 'Theirs' })
})
