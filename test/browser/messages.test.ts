import { IsEmail, MinLength } from 'class-validator'
import { FieldBuilder, Fieldwright } from 'fieldwright'
import 'fieldwright/locales/de'
import { expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { button, click, field, message, mountForm, press, settle, summary, type, violations } from './page.js'

class Member {
  @FieldBuilder.TextField @MinLength(3) name = 'Ann'
  @FieldBuilder.TextField @IsEmail() email = 'a@example.com'
  @FieldBuilder.NumberField fee = 1.5

  validateBean() {
    if (this.fee < 100) return
    return [
      { field: 'fee', message: 'That is unusually high', warning: true },
      { message: 'High fees are reviewed before they apply', warning: true },
    ]
  }
}

const refusal = (...message) =>
  Object.assign(new Error('Request failed'), { response: { data: { statusCode: 400, message } } })

test("a server's refusal shows on the fields, with focus on the first and no failure banner", async () => {
  const error = refusal('email is taken', 'name is reserved', 'property club should not exist')
  mountForm({ item: new Member(), save: () => Promise.reject(error) })
  await type('Fee', '2{Enter}')
  expect([message(field('Name')), message(field('Email'))]).toEqual(['Name is reserved', 'Email is taken'])
  expect(field('Name')).toHaveFocus()
  expect(summary()).toMatch(/^There are 3 problems\s+property club should not exist\s+Name is reserved/)
  await press('e')
  expect(summary()).toContain('There are 2 problems')
})

test('a refusal of text that has been replaced since still says that nothing was saved', async () => {
  const reply = Promise.withResolvers()
  mountForm({ item: new Member(), save: () => reply.promise })
  await type('Name', 'Bea{Enter}trix')
  reply.reject(refusal('name is reserved'))
  await settle()
  expect(message(field('Name'))).toBe('')
  expect(summary()).toContain('Your changes were not saved')
})

test('warnings show on the field and above the form, and do not stop a save', async () => {
  const save = vi.fn()
  const { host } = mountForm({ item: new Member(), save })
  await type('Fee', '500{Tab}')
  expect(message(field('Fee'))).toBe('That is unusually high')
  expect(field('Fee')).not.toHaveAttribute('aria-invalid')
  expect(host.querySelector('.fw-notice--warning')).toHaveTextContent('High fees are reviewed')
  expect(await violations()).toEqual([])
  await click(button('Save'))
  expect([save.mock.calls.length, summary()]).toEqual([1, ''])
})

test("a change of the app's locale rewrites the form and keeps what was typed", async () => {
  const locale = ref('en-US')
  mountForm({ item: new Member() }, { setup: (app) => app.use(Fieldwright, { locale }) })
  await type('Name', 'B{Enter}')
  locale.value = 'de-DE'
  await settle()
  expect([field('Name').value, field('Fee').value]).toEqual(['B', '1,5'])
  expect(message(field('Name'))).toBe('Name muss mindestens 3 Zeichen haben')
  expect(summary()).toContain('Es gibt 1 Problem')
  expect(button('Speichern')).toBeVisible()
})
