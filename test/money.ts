// A kind of value that the library knows nothing about, written as a user would write it.
import { defineWidget, FieldBuilder, type ValueKind } from 'fieldwright/model'
import { defineComponent, h } from 'vue'

const CURRENCIES = ['EUR', 'GBP', 'USD']

export interface Money {
  readonly amount: number
  readonly currency: string
  toJSON(): { amount: number; currency: string }
}

class OpenMoney implements Money {
  constructor(
    readonly amount: number,
    readonly currency: string,
  ) {}

  toJSON() {
    return { amount: this.amount, currency: this.currency }
  }
}

class SealedMoney implements Money {
  readonly #cents: number
  readonly #currency: string

  constructor(amount: number, currency: string) {
    this.#cents = Math.round(amount * 100)
    this.#currency = currency
  }

  get amount() {
    return this.#cents / 100
  }

  get currency() {
    return this.#currency
  }

  toJSON() {
    return { amount: this.amount, currency: this.currency }
  }
}

type MoneyClass = new (amount: number, currency: string) => Money

const kindOf = (Money: MoneyClass) =>
  ({
    format: ({ amount, currency }, locale) =>
      `${amount.toLocaleString(locale, { minimumFractionDigits: 2 })} ${currency}`,
    parse(text, locale) {
      const [, digits, currency] = /^(-?[\d.,]+) ?([A-Z]{3})$/.exec(text.trim().toUpperCase()) ?? []
      const [group, decimal] = (10_000.5).toLocaleString(locale).replace(/\d/g, '')
      const amount = Number(digits?.replaceAll(group, '').replace(decimal, '.'))
      if (Number.isNaN(amount) || !CURRENCIES.includes(currency))
        throw new Error('Enter an amount and a currency')
      return new Money(amount, currency)
    },
    display: ({ amount, currency }, locale) => amount.toLocaleString(locale, { style: 'currency', currency }),
    compare: (a, b) => a.amount - b.amount || a.currency.localeCompare(b.currency),
    fromJson: ({ amount, currency }: Money) => new Money(amount, currency),
    align: 'end',
  }) satisfies ValueKind<Money>

/** A box for the amount, and a select for the currency. */
const inputFor = (Money: MoneyClass) =>
  defineComponent({
    inheritAttrs: false,
    props: { modelValue: Object },
    emits: ['update:modelValue'],
    setup: (props, { attrs, emit }) => {
      const send = (amount, currency = 'EUR') =>
        emit('update:modelValue', amount === '' || amount == null ? null : new Money(+amount, currency))
      return () => {
        const { amount, currency } = props.modelValue ?? {}
        return h('div', { style: 'display: flex; gap: 0.25em' }, [
          h('input', {
            ...attrs,
            type: 'number',
            step: 'any',
            class: 'fw-input',
            value: amount,
            onInput: ({ target }: any) => send(target.value, currency),
          }),
          h(
            'select',
            {
              'aria-label': 'Currency',
              class: 'fw-input',
              style: 'flex: 0 0 5.5em',
              value: currency ?? 'EUR',
              onChange: ({ target }: any) => send(amount, target.value),
            },
            CURRENCIES.map((code) => h('option', code)),
          ),
        ])
      }
    },
  })

function variant(name: string, Money: MoneyClass, ownInput: boolean) {
  const kind = kindOf(Money)
  const MoneyInput = inputFor(Money)
  const definition = ownInput ? { kind, implementation: MoneyInput } : { kind }
  const MoneyField = defineWidget<Money>(definition)
  const money = (amount: number, currency = 'EUR') => new Money(amount, currency)

  class Product {
    id?: number
    @FieldBuilder.TextField name = ''
    @MoneyField price: Money | null = null
  }

  class Shipping {
    @FieldBuilder.TextField carrier = 'Post'
    @MoneyField fee: Money | null = money(4.9)
  }

  class Order {
    id?: number
    @MoneyField total: Money | null = money(1234.5)
    @FieldBuilder.CustomField({ type: () => Shipping }) shipping = new Shipping()
    @FieldBuilder.List({ itemField: definition, rowLabel: 'Payment' }) payments: Money[] = [
      money(1000),
      money(234.5, 'USD'),
    ]
  }

  const product = (id: number, name: string, price: Money | null) =>
    Object.assign(new Product(), { id, name, price })

  /** By their text, these prices would sort in another order than by their amounts. */
  const products = () => [
    product(1, 'Desk', money(1200)),
    product(2, 'Pen', money(9.5, 'USD')),
    product(3, 'Sample', null),
    product(4, 'Lamp', money(80)),
  ]

  return {
    name,
    ownInput,
    Money,
    MoneyField,
    MoneyInput,
    kind,
    money,
    Product,
    Shipping,
    Order,
    product,
    products,
  }
}

export const MONEY_VARIANTS = [
  variant('public fields, in a text box', OpenMoney, false),
  variant('#private fields, in a text box', SealedMoney, false),
  variant('public fields, in its own component', OpenMoney, true),
  variant('#private fields, in its own component', SealedMoney, true),
]
