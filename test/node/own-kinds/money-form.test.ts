import { IsDefined } from 'class-validator'
import { createBinder, defineWidget, Field } from 'fieldwright'
import { describe, expect, test } from 'vitest'
import { computed, reactive, ref, shallowRef } from 'vue'
import { MONEY_VARIANTS, type Money } from '../../money.js'
import { expectOutcome, json, make } from '../commits.js'

const eur = (amount) => ({ amount, currency: 'EUR' })

describe.each(MONEY_VARIANTS)('Money with $name', ({ Money, MoneyField, kind, money, Order, Shipping }) => {
  function open(order: any = new Order(), locale: any = 'en-US') {
    const binder = createBinder<any>(Order, order, { locale })
    const field = (path) => binder.getField(path) as any
    return { order, binder, field, total: field('total') }
  }

  test('it has one text for typing and one for reading, which follow the locale', () => {
    const locale = ref('en-US')
    const { total } = open(new Order(), locale)
    expect([total.text, total.displayText]).toEqual(['1,234.50 EUR', '€1,234.50'])
    locale.value = 'de-DE'
    expect([total.text, total.displayText]).toEqual(['1.234,50 EUR', '1.234,50\u00a0€'])
  })

  test('typed text becomes an instance, which only the commit writes', async () => {
    const { order, binder, total } = open()
    const { total: loaded, shipping, payments } = order
    total.setText('20usd')
    total.blur()
    expect([total.text, binder.modified]).toEqual(['20.00 USD', true])
    expect(order.total).toBe(loaded)
    await expectOutcome(binder, { ...json(new Order()), total: { amount: 20, currency: 'USD' } })
    expect(order.total).toBeInstanceOf(Money)
    expect(json(loaded)).toEqual(eur(1234.5))
    expect(order.shipping).toBe(shipping)
    expect(order.payments).toBe(payments)
  })

  test('whatever shows its text sees that take its proper form on leaving the field', () => {
    const { total } = open()
    const shown = computed(() => total.text)
    total.setText('20usd')
    expect(shown.value).toBe('20usd')
    total.blur()
    expect(shown.value).toBe('20.00 USD')
  })

  test("a cleared input holds the kind's empty value", () => {
    const Zeroed = defineWidget<Money>({ base: MoneyField, kind: { ...kind, empty: () => money(0) } })
    class Bill {
      @Zeroed tip = money(2)
    }
    const tip = createBinder(Bill, new Bill()).getField('tip') as any
    tip.setText('')
    expect(json(tip.value)).toEqual(eur(0))
  })

  test('text that its parser rejects stays, with that message, and blocks the commit', async () => {
    const { order, binder, total } = open()
    total.setText('plenty')
    expect([total.text, total.errors]).toEqual(['plenty', ['Enter an amount and a currency']])
    await expect(binder.commit()).rejects.toThrow('total: Enter an amount and a currency')
    expect(json(order.total)).toEqual(eur(1234.5))
  })

  test('cleared text is null, which a rule can forbid', () => {
    class Bill {
      @MoneyField @IsDefined() sum: Money | null = money(1)
    }
    const sum = createBinder(Bill, new Bill()).getField('sum') as any
    sum.setText(' ')
    expect([sum.value, sum.required, sum.errors]).toEqual([null, true, ['Sum is required']])
  })

  test('an equal amount is no change, and another amount or currency is one', () => {
    const { binder, total } = open()
    const modifiedBy = (value) => ((total.value = value), binder.modified)
    const values = [money(1234.51), money(1234.5), money(1234.5, 'USD'), money(1234.5)]
    expect(values.map(modifiedBy)).toEqual([true, false, true, false])
  })

  test("the kind's equals decides what is a change, and a field's equals comes before it", () => {
    const Rounded = defineWidget<Money>({
      base: MoneyField,
      kind: { ...kind, equals: (a, b) => Math.round(a.amount) === Math.round(b.amount) },
    })
    class Quote {
      @Rounded rough = money(10)
      @Rounded({ equals: (a: Money, b: Money) => a.amount === b.amount }) exact = money(10)
    }
    const binder = createBinder<any>(Quote, new Quote())
    binder.getField('rough').value = binder.getField('exact').value = money(10.2)
    expect(json(binder.changes)).toEqual({ exact: eur(10.2) })
  })

  test('undo and redo step through amounts', () => {
    const { binder, total } = open()
    total.value = money(1)
    total.value = money(2)
    binder.undo()
    expect(total.text).toBe('1.00 EUR')
    binder.undo()
    expect([total.text, binder.modified]).toEqual(['1,234.50 EUR', false])
    binder.redo()
    expect(total.displayText).toBe('€1.00')
  })

  test('a refresh brings in what was not edited, and sees no conflict in an equal copy', () => {
    const { binder, field, total } = open()
    total.value = money(5)
    binder.refresh(make(Order, { shipping: make(Shipping, { fee: money(7) }) }))
    expect([total.text, field('shipping.fee').text, binder.conflicts]).toEqual(['5.00 EUR', '7.00 EUR', []])
  })

  test('two edits of one amount are a conflict that shows both', () => {
    const { binder, field, total } = open()
    total.value = money(5)
    field('shipping.fee').value = money(1)
    binder.refresh(make(Order, { total: money(6, 'USD'), shipping: make(Shipping, { fee: money(2) }) }))
    expect(binder.conflicts.map(({ path, mine, theirs }) => [path, mine, theirs])).toEqual([
      ['total', '€5.00', '$6.00'],
      ['shipping.fee', '€1.00', '€2.00'],
    ])
    binder.conflicts[0].resolve('theirs')
    expect([total.text, total.modified]).toEqual(['6.00 USD', false])
  })

  test('in a nested object it is part of the summary, and is written into that object', async () => {
    const { order, binder, field } = open()
    const { shipping } = order
    field('shipping.fee').setText('6 GBP')
    expect(field('shipping').displayText).toBe('Post · £6.00')
    expect(json(binder.changes)).toEqual({ shipping: { fee: { amount: 6, currency: 'GBP' } } })
    await binder.commit()
    expect([shipping.fee.amount, shipping.fee instanceof Money]).toEqual([6, true])
  })

  test('a list of amounts is edited, added to and reordered', async () => {
    const { order, binder, field } = open()
    const payments = field('payments')
    expect(payments.rows.map((row) => row.field.displayText)).toEqual(['€1,000.00', '$234.50'])
    payments.rows[1].field.setText('200 EUR')
    payments.add().field.setText('34.5 EUR')
    payments.move(payments.rows[0], 2)
    await expectOutcome(binder, { ...json(new Order()), payments: [200, 34.5, 1000].map(eur) })
    expect(order.payments.every((each) => each instanceof Money)).toBe(true)
  })

  test('a refresh with equal copies in a list keeps the edit to it, with no conflict', () => {
    const { binder, field } = open()
    field('payments').rows[0].field.setText('1 EUR')
    binder.refresh(new Order())
    expect(binder.conflicts).toEqual([])
    expect(field('payments').rows.map((row) => row.field.displayText)).toEqual(['€1.00', '$234.50'])
  })

  test('a reactive item is shown and written', async () => {
    const { order, binder, field, total } = open(reactive(new Order()))
    expect([total.text, field('payments').rows[0].field.text]).toEqual(['1,234.50 EUR', '1,000.00 EUR'])
    total.setText('3 EUR')
    await binder.commit()
    expect([total.displayText, binder.modified, order.total instanceof Money]).toEqual(['€3.00', false, true])
  })

  test('an item of plain JSON gets its amounts as instances, and is not modified by that', () => {
    const { binder, field, total } = open(json(new Order()))
    expect([total.value, field('shipping.fee').value]).toEqual([expect.any(Money), expect.any(Money)])
    total.setText('1234.5 EUR')
    expect(binder.modified).toBe(false)
  })

  test('a kind with no parser, no component and no base is refused', () => {
    const { format } = kind
    expect(() => defineWidget<Money>({ kind: { format } } as never)).toThrow('A kind with parse() will do')
  })

  test('a field with no binder takes the kind', async () => {
    const source = shallowRef(money(2))
    const field = new Field<Money>({ source, kind, locale: 'de-DE' })
    expect(field.text).toBe('2,00 EUR')
    field.setText('1.000,5 USD')
    await field.commit()
    expect(json(source.value)).toEqual({ amount: 1000.5, currency: 'USD' })
  })
})
