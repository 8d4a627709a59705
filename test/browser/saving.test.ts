import { expect, test, vi } from 'vitest'
import { Person } from './models.js'
import { button, click, field, message, mountForm, press, settle, summary, type } from './page.js'

function slowForm() {
  const reply = Promise.withResolvers()
  const save = vi.fn(() => reply.promise)
  const item = new Person()
  const events = { onSaved: vi.fn(), onFailed: vi.fn() }
  return { form: mountForm({ item, save, ...events }), item, save, reply, ...events }
}

const status = () => document.querySelector('[role=status]').textContent

test('a save shows that it is under way, and writes the item only when it succeeds', async () => {
  const { item, save, reply, onSaved } = slowForm()
  await type('Name', 'Bea')
  await click(button('Save'))
  expect(save).toHaveBeenCalledWith(expect.any(Person), { name: 'Bea' })
  expect(button('Saving…')).toHaveFocus()
  await click(button('Discard'))
  expect([item.name, field('Name').value, status()]).toEqual(['Ann', 'Bea', ''])
  reply.resolve()
  await settle()
  expect([item.name, status()]).toEqual(['Bea', 'Saved'])
  expect(onSaved).toHaveBeenCalledExactlyOnceWith(item)
  await type('Name', 'C')
  expect(status()).toBe('')
})

test('a second submit during a save does not save twice, and what is typed meanwhile stays', async () => {
  const { form, item, save, reply, onSaved } = slowForm()
  await type('Name', 'Bea{Enter}{Enter}')
  await click(button('Saving…'))
  await type('Name', 'Cyd{Enter}')
  reply.resolve()
  await settle()
  expect([save.mock.calls.length, onSaved.mock.calls.length]).toEqual([1, 1])
  expect([item.name, field('Name').value, form.binder.modified]).toEqual(['Bea', 'Cyd', true])
})

test('a failed save says why, keeps the edits, and can be tried again', async () => {
  const { item, save, reply, onFailed } = slowForm()
  await type('Name', 'Bea{Enter}')
  reply.reject(new Error('The server is <b>away</b>'))
  await settle()
  expect(summary()).toContain('The server is <b>away</b>')
  expect(document.querySelector('.fw-summary')).toHaveFocus()
  expect([item.name, field('Name').value, onFailed.mock.calls.length]).toEqual(['Ann', 'Bea', 1])
  save.mockResolvedValue(undefined)
  await click(button('Save'))
  expect([item.name, summary()]).toEqual(['Bea', ''])
})

test("a server's message for a field shows on that field until it is edited", async () => {
  const { form, reply } = slowForm()
  await type('Email', 'a@example.com{Enter}')
  form.binder.setErrors({ name: 'That name is taken' })
  reply.reject(new Error('Refused'))
  await settle()
  expect(message(field('Name'))).toBe('That name is taken')
  expect(field('Name')).toHaveFocus()
  await press('e')
  expect(message(field('Name'))).toBe('')
})

test('a save that fails after the form has moved to another item leaves that item alone', async () => {
  const { form, reply, onFailed } = slowForm()
  await type('Name', 'Bea{Enter}')
  form.props.item = new Person()
  await settle()
  await type('Name', 'A{Enter}')
  await click(field('Email'))
  reply.reject(new Error('Refused'))
  await settle()
  expect(onFailed).toHaveBeenCalledTimes(2)
  expect(summary()).not.toContain('Refused')
  expect(field('Email')).toHaveFocus()
})
