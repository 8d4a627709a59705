import { expectTypeOf, test } from 'vitest'
import { ref } from 'vue'
import { createBinder, Field } from 'fieldwright'
import { defineWidget, FieldBuilder, type ValueKind } from 'fieldwright/model'

declare class Money {
  private readonly cents: number
  constructor(amount: number, currency: string)
  readonly amount: number
  readonly currency: string
  toJSON(): { amount: number; currency: string }
}

const parse = (text: string) => new Money(+text, 'EUR')

test("a kind's methods get the value's type, and give it back", () => {
  defineWidget<Money>({
    kind: {
      parse: (text, locale) => (expectTypeOf([text, locale]).toEqualTypeOf<string[]>(), parse(text)),
      format: (value) => (expectTypeOf(value).toEqualTypeOf<Money>(), value.currency),
      compare: (a, b) => a.amount - b.amount,
      equals: (a, b) => a.amount === b.amount,
      empty: () => null,
      toJson: ({ amount }) => amount,
      fromJson: (amount: number) => new Money(amount, 'EUR'),
      align: 'end',
    },
  })
  const kinds: ValueKind<Money>[] = [
    // @ts-expect-error It must make a Money.
    { parse: (text) => +text },
    // @ts-expect-error It must make a Money.
    { fromJson: (json: { amount: number; currency: string }) => json },
    // @ts-expect-error It must give text.
    { format: (value) => value.amount },
    // @ts-expect-error It must give a number.
    { compare: (a, b) => a.amount > b.amount },
    // @ts-expect-error There is no such alignment.
    { align: 'right' },
    // @ts-expect-error There is no such method.
    { toString2: () => '' },
  ]
  void kinds
})

test('a kind goes alone, with a component or with a base, and must fit the type', () => {
  defineWidget<Money>({ kind: { parse } })
  defineWidget<Money>({ implementation: {}, kind: { display: ({ currency }) => currency } })
  defineWidget<number>({ base: FieldBuilder.NumberField, kind: { display: (value) => value.toFixed() } })
  // @ts-expect-error The kind is for another type.
  defineWidget<Date>({ kind: { parse } })
})

test('a kind that is declared apart defines a widget, and the items of a list', () => {
  const kind = { parse, format: ({ amount }) => amount.toFixed(2) } satisfies ValueKind<Money>
  const MoneyField = defineWidget<Money>({ kind })
  class Order {
    @MoneyField total: Money | null = null
    @FieldBuilder.List({ itemField: { kind } }) payments: Money[] = []
    // @ts-expect-error It edits Money.
    @MoneyField count = 0
  }
  const binder = createBinder(Order, new Order())
  expectTypeOf(binder.getField('total').value).toEqualTypeOf<Money | null>()
  expectTypeOf(binder.changes.total).toExtend<Partial<Money> | null | undefined>()
})

test('a kind that is annotated as a ValueKind defines a widget', () => {
  const kind: ValueKind<Money> = { parse }
  expectTypeOf(defineWidget<Money>({ kind })).toBeFunction()
})

test('the equals option takes a comparison of two values', () => {
  const MoneyField = defineWidget<Money>({ kind: { parse } })
  class Order {
    @FieldBuilder.TextField({ equals: (a: string, b: string) => a.trim() === b.trim() }) code = ''
    @MoneyField({ equals: (a: Money, b: Money) => a.amount === b.amount }) total: Money | null = null
    // @ts-expect-error It must give a boolean.
    @MoneyField({ equals: (a: Money, b: Money) => a.amount - b.amount }) tax: Money | null = null
    // @ts-expect-error It is a function.
    @FieldBuilder.TextField({ equals: true }) name = ''
  }
  void Order
})

test('a field made by hand takes a converter and a locale', () => {
  const converter = { toModel: parse, toPresentation: (money: Money) => String(money.amount) }
  const source = { get: () => parse('1'), set: (_: Money) => {} }
  expectTypeOf(new Field({ source, converter, locale: 'de-DE' }).value).toEqualTypeOf<Money>()
  new Field({ locale: ref('de-DE') })
  new Field({ locale: () => undefined })
  // @ts-expect-error A converter goes both ways.
  new Field({ converter: { toModel: parse } })
  // @ts-expect-error A locale is a language tag.
  new Field({ locale: 1031 })
})
