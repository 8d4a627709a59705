import { AutoCrud, createMemorySource, defineWidget, Fieldwright } from 'fieldwright'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h, ref } from 'vue'
import { MONEY_VARIANTS } from '../../money.js'
import { button, click, field, message, mount, mountForm, press, type, violations } from '../page.js'
import { cell, column, copy, doubleClick, header, mountTable, paste } from '../table/table-page.js'

const json = (value) => JSON.parse(JSON.stringify(value))
const soon = (read) => expect.poll(read, { timeout: 20_000 })
const words = (element) => element.innerText.replace(/\s+/g, ' ').trim()
const options = { locale: 'en-US' }

describe.each(MONEY_VARIANTS)('Money with $name', (variant) => {
  const { ownInput, Money, MoneyInput, kind, money, Order, Product, products } = variant
  /** What to type for an amount in euros. */
  const keys = (amount) => (ownInput ? `${amount}` : `${amount} eur`)

  describe('in a form', () => {
    test('amounts are typed and saved, in a nested object and a list too', async () => {
      const item = new Order()
      mountForm({ item, options })
      expect(field('Total').value).toBe(ownInput ? '1234.5' : '1,234.50 EUR')
      await type('Total', keys(20))
      await type('Fee', keys(3.5))
      await type('Payment 1', keys(7))
      expect(field('Total').value).toBe(ownInput ? '20' : '20.00 EUR')
      expect(await violations()).toEqual([])
      await click(button('Save'))
      const saved = [item.total, item.shipping.fee, item.payments[0]]
      expect(saved.map((each) => each instanceof Money && each.amount)).toEqual([20, 3.5, 7])
    })

    test('a conflict shows both amounts, and taking theirs fills the input', async () => {
      const { binder } = mountForm({ item: new Order(), options })
      await type('Total', keys(5))
      binder.refresh(Object.assign(new Order(), { total: money(6) }))
      await soon(() => [...document.querySelectorAll('.fw-conflict')].map(words)).toEqual([
        '€5.00 Keep mine €6.00 Take theirs',
      ])
      await click(button('Take theirs'))
      expect(field('Total').value).toBe(ownInput ? '6' : '6.00 EUR')
    })

    test('the view shows each amount as text for reading', async () => {
      const { host } = mountForm({ item: new Order(), options, view: true })
      await soon(() => words(host)).toBe(
        'Total €1,234.50 Shipping Carrier Post Fee €4.90 Payments €1,000.00 $234.50',
      )
    })

    if (!ownInput)
      test('text that does not parse shows why', async () => {
        mountForm({ item: new Order(), options })
        await type('Total', 'plenty{Tab}')
        expect([field('Total').value, message(field('Total'))]).toEqual([
          'plenty',
          'Enter an amount and a currency',
        ])
      })
  })

  describe('in a table', () => {
    const show = (props = {}, locale = 'en-US') => mountTable(products(), props, { type: Product, locale })

    test('cells show amounts at their end, and the header sorts them by value', async () => {
      await show()
      expect(column('Price')).toEqual(['€1,200.00', '$9.50', '', '€80.00'])
      expect(cell(0, 'Price').className).toContain('fw-table__cell--end')
      await click(header('Price'))
      expect(column('Price')).toEqual(['$9.50', '€80.00', '€1,200.00', ''])
      await click(header('Price'))
      expect(column('Price')).toEqual(['€1,200.00', '€80.00', '$9.50', ''])
    })

    test('the search finds what a cell shows', async () => {
      await show()
      await userEvent.fill(document.querySelector('[type=search]'), '$9.5')
      await soon(() => column('Name')).toEqual(['Pen'])
    })

    test('a cell is edited and saved', async () => {
      const { items } = await show({ save: vi.fn() })
      await doubleClick(cell(0, 'Price'))
      await press(`{ControlOrMeta>}a{/ControlOrMeta}${keys(15)}`)
      expect(await violations()).toEqual([])
      await press('{Enter}')
      await soon(() => column('Price')[0]).toBe('€15.00')
      await click(button('Save'))
      expect([items[0].price instanceof Money, items[0].price.amount]).toEqual([true, 15])
    })

    if (ownInput)
      test('Tab goes from the amount to its currency, and then to the next cell', async () => {
        await show()
        await doubleClick(cell(0, 'Price'))
        await press('{Tab}')
        expect(document.activeElement.ariaLabel).toBe('Currency')
        await press('G{Shift>}{Tab}{/Shift}')
        expect(document.activeElement).toBe(cell(0, 'Price').querySelector('input'))
        await press('{Tab}{Tab}')
        expect([column('Price')[0], document.activeElement]).toEqual(['£1,200.00', cell(1, 'Name')])
      })

    test.each([
      ['en-US', '1,200.00 EUR\r\n9.50 USD'],
      ['de-DE', '1.200,00 EUR\r\n9,50 USD'],
    ])('in %s, copied cells paste back as the same amounts, as one step to undo', async (locale, text) => {
      const { binder } = await show({}, locale)
      await click(cell(0, 'Price'))
      await press('{Shift>}{ArrowDown}{/Shift}')
      expect(copy()).toBe(text)
      await click(cell(2, 'Price'))
      await paste(text)
      const prices = json(binder.snapshot()).map(({ price }) => price)
      expect(prices.slice(2)).toEqual(prices.slice(0, 2))
      await press('{Control>}z{/Control}')
      expect(binder.modified).toBe(false)
    })

    test('pasted text that does not parse stays in its cell and says why, until Delete clears it', async () => {
      const { binder } = await show()
      await click(cell(0, 'Price'))
      await paste('cheap')
      expect(words(cell(0, 'Price'))).toBe('cheap Enter an amount and a currency')
      await press('{Delete}')
      expect([column('Price')[0], binder.snapshot()[0].price, binder.valid]).toEqual(['', null, true])
    })
  })

  describe('on an admin screen', () => {
    function show(initial = {}, locale = 'en-US', model = Product) {
      const state = ref(initial)
      const source = createMemorySource(model, products())
      const props = { type: model, source, 'onUpdate:state': (next) => (state.value = next) }
      mount(
        { render: () => h(AutoCrud, { ...props, state: state.value }) },
        { width: 990, setup: (app) => app.use(Fieldwright, { locale }) },
      )
      return { state, source }
    }

    test('its column sorts, and a range of amounts filters it', async () => {
      const { state } = show()
      await soon(() => column('Price')).toEqual(['€1,200.00', '$9.50', '', '€80.00'])
      await click(header('Price'))
      await soon(() => column('Name')).toEqual(['Pen', 'Lamp', 'Desk', 'Sample'])
      await click(button('Filters'))
      await type('Price from', '50 eur')
      await type('Price to', '1100 eur')
      await soon(() => column('Name')).toEqual(['Lamp'])
      expect(state.value).toEqual({ sort: 'price', 'from.price': '50.00 EUR', 'to.price': '1,100.00 EUR' })
      expect(await violations()).toEqual([])
    })

    test('the state of a link means the same amounts in another locale', async () => {
      const { state } = show({ 'from.price': '1,100.00 EUR' }, 'de-DE')
      await soon(() => column('Name')).toEqual(['Desk'])
      expect(field('Price from').value).toBe('1.100,00 EUR')
      await type('Price from', '9,6 eur')
      await soon(() => column('Name')).toEqual(['Desk', 'Lamp'])
      expect(state.value).toEqual({ 'from.price': '9.60 EUR' })
    })

    test('a filter in a link that does not parse is left out', async () => {
      show({ 'from.price': 'plenty', 'to.price': '80.00 EUR' })
      await soon(() => column('Name')).toEqual(['Pen', 'Lamp'])
      expect(field('Price from').value).toBe('')
    })

    if (ownInput)
      test('with no parser and no order, it is filtered through its component', async () => {
        const { display, fromJson } = kind
        const Picked = defineWidget<any>({ implementation: MoneyInput, kind: { display, fromJson } })
        class Part extends Product {
          @Picked override price = null
        }
        const { state } = show({ 'filter.price': '{"amount":9.5,"currency":"USD"}' }, 'en-US', Part)
        await soon(() => column('Price')).toEqual(['$9.50'])
        await type('Price', '80')
        await page.getByRole('combobox', { name: 'Currency' }).selectOptions('EUR')
        await soon(() => column('Name')).toEqual(['Lamp'])
        expect(state.value).toEqual({ 'filter.price': '{"amount":80,"currency":"EUR"}' })
      })

    test('a record is opened, edited and saved to its source', async () => {
      const { source } = show()
      await page.getByRole('gridcell', { name: 'Lamp', exact: true }).click()
      await soon(() => field('Price').value).toBe(ownInput ? '80' : '80.00 EUR')
      await type('Price', keys(85))
      await click(button('Save'))
      await soon(() => column('Price')[3]).toBe('€85.00')
      expect(json((await source.get(4)).price)).toEqual({ amount: 85, currency: 'EUR' })
    })
  })
})
