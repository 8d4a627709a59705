import { FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { mountForm, settle } from './page.js'

const { CustomField, TextField } = FieldBuilder

class Link {
  @TextField name = 'a'
  @CustomField({ type: () => Link }) next = null
}

test.each([
  ['nested too deep', 20_000, 'Next is nested more than 100 levels deep'],
  ['that contains itself', 0, 'Next contains itself'],
])('a value %s shows a notice and is not saved', async (_, levels, notice) => {
  let item = new Link()
  if (!levels) item.next = item
  for (let i = 0; i < levels; i++) item = Object.assign(new Link(), { next: item })
  const save = vi.fn()
  const { host } = mountForm({ item, save, options: { locale: 'en-US' } })
  expect(host.querySelector('.fw-nested .fw-notice').textContent).toContain(notice)
  host.querySelector('form').requestSubmit()
  await settle()
  expect(host.querySelector('.fw-summary').textContent).toContain(notice)
  expect(host.querySelector('.fw-summary').textContent.length).toBeLessThan(200)
  expect(save).not.toHaveBeenCalled()
})
