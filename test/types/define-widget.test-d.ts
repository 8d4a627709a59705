import { test } from 'vitest'
import { defineWidget, FieldBuilder, type NumberOptions } from 'fieldwright/model'

const Rating = defineWidget<number, { stars?: number }>({ implementation: {}, props: ['stars'], stars: 5 })
const Price = defineWidget<number, NumberOptions>({
  base: FieldBuilder.NumberField,
  format: { style: 'currency', currency: 'EUR' },
})

test('a defined widget checks the property and its options', () => {
  class Review {
    @Rating bare = 0
    @Rating({ stars: 10, label: 'Score' }) called: number | null = null
    @Price({ format: { style: 'percent' } }) price = 0
    // @ts-expect-error It edits numbers.
    @Rating text = ''
    // @ts-expect-error It edits numbers.
    @Price({ label: 'When' }) date = new Date()
    // @ts-expect-error The option is a number.
    @Rating({ stars: 'five' }) wrongOption = 0
    // @ts-expect-error The option belongs to another widget.
    @Price({ stars: 5 }) unknownOption = 0
  }
  void Review
})

test('a widget takes the type that a binding converts to', () => {
  const converter = { toModel: (text: string) => new URL(text), toPresentation: String }
  class Link {
    @FieldBuilder.TextField<URL>() @FieldBuilder.Binding({ converter }) target: URL | null = null
    // @ts-expect-error The type is never inferred.
    @FieldBuilder.TextField() unnamed: URL | null = null
  }
  void Link
})

test('a definition needs a base that fits its type, or an implementation', () => {
  defineWidget<number>({ base: Price })
  defineWidget<number>({ base: FieldBuilder.IntegerField })
  defineWidget<Date>({ base: FieldBuilder.DatePicker })
  defineWidget<string>({ base: FieldBuilder.DatePicker, as: 'string' })
  defineWidget<'s' | 'm'>({ base: FieldBuilder.Select })
  // @ts-expect-error A text field would write a string.
  defineWidget<number>({ base: FieldBuilder.TextField })
  // @ts-expect-error Nothing would draw it.
  defineWidget<number>({ label: 'Score' })
  // @ts-expect-error There is no such option.
  defineWidget<number>({ implementation: {}, props: ['stars'] })
  // @ts-expect-error The default has the wrong type.
  defineWidget<number, { stars?: number }>({ implementation: {}, stars: 'five' })
})
