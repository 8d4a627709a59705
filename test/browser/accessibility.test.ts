import { expect, test } from 'vitest'
import { Contract, validContract } from './models.js'
import { button, click, dialogs, mountForm, resize, settle, summary, type, violations } from './page.js'

test.each([
  ['light', 'ltr'],
  ['dark', 'ltr'],
  ['light', 'rtl'],
  ['dark', 'rtl'],
])('axe finds nothing in any state of a %s, %s form', { timeout: 90_000 }, async (scheme, dir) => {
  await resize(800, 1400)
  const reply = Promise.withResolvers()
  const { props } = mountForm({ item: new Contract(), save: () => reply.promise }, { scheme, dir })
  const found = []
  async function check(state) {
    await settle()
    found.push(...(await violations()).map((line) => `${state}: ${line}`))
  }

  await check('empty')
  await click(button('Save'))
  expect(summary()).toMatch(/problems/)
  await check('errors')
  props.item = validContract()
  await settle()
  await click(button('Edit Supplier'))
  await check('dialog')
  await click(button('Edit Address'))
  await type('Street', '{Backspace}{Enter}')
  await check('nested dialog with an error')
  while (dialogs().length) await click(button('Cancel'))
  await click(button('Save'))
  await check('saving')
  reply.reject(new Error('The server did not answer.'))
  await check('failed')
  props.save = undefined
  await click(button('Save'))
  await check('saved')
  props.readOnly = true
  await check('read-only')
  Object.assign(props, { readOnly: false, item: null })
  await check('disabled')
  expect(found).toEqual([])
})

test('axe does notice poor contrast in a form', async () => {
  mountForm({ item: validContract() }).host.style.setProperty('--fw-muted', '#ccc')
  expect(await violations()).toContainEqual(expect.stringMatching(/^color-contrast/))
})
