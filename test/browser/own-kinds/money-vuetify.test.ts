import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { MONEY_VARIANTS } from '../../money.js'
import { RENDERERS, role, showWith, violations } from '../renderers/kit-page.js'

const { setup } = RENDERERS.find(({ name }) => name === 'Vuetify')

describe.each(MONEY_VARIANTS)('With Vuetify, Money with $name', ({ ownInput, Money, Order }) => {
  const input = (label) => role(ownInput ? 'spinbutton' : 'textbox', label)

  test('is typed and saved, in a nested object and a list too', async () => {
    const { item } = await showWith(setup, new Order())
    await expect.element(input('Total')).toHaveValue(ownInput ? 1234.5 : '1,234.50 EUR')
    expect(!!input('Total').element().closest('.v-text-field')).toBe(!ownInput)
    for (const [label, amount] of Object.entries({ Total: 20, Fee: 3.5, 'Payment 1': 7 }))
      await input(label).fill(ownInput ? `${amount}` : `${amount} eur`)
    expect(await violations()).toEqual([])
    await role('button', 'Save').click()
    const amounts = () =>
      [item.total, item.shipping.fee, item.payments[0]].map((each) => each instanceof Money && each.amount)
    await expect.poll(amounts).toEqual([20, 3.5, 7])
  })

  if (!ownInput)
    test('takes its proper form when focus leaves it', async () => {
      await showWith(setup, new Order())
      await input('Total').fill('20 eur')
      await userEvent.tab()
      await expect.poll(() => (input('Total').element() as HTMLInputElement).value).toBe('20.00 EUR')
    })

  if (!ownInput)
    test("stands level with its row's buttons", async () => {
      await showWith(setup, new Order())
      const middle = (element) => element.getBoundingClientRect().top + element.offsetHeight / 2
      const box = input('Payment 1').element().closest('.v-field')
      const buttons = () => box.closest('.fw-list__row').querySelector('.fw-list__buttons')
      await expect.poll(() => middle(buttons())).toBeCloseTo(middle(box), 0)
    })

  if (!ownInput)
    test('says why its text does not parse', async () => {
      await showWith(setup, new Order())
      await input('Total').fill('plenty')
      await userEvent.tab()
      await expect.element(page.getByText('Enter an amount and a currency').first()).toBeVisible()
    })
})
