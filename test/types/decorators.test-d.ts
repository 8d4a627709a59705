import { expectTypeOf, test } from 'vitest'
import { DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox, VisibleWhen } from 'fieldwright/model'

class Address {
  city = ''
}
class Money {
  cents = 0
}
enum Colour {
  Red = 'red',
  Blue = 'blue',
}
enum Size {
  Small = 's',
}
enum Level {
  Low,
  High,
}
enum Floor {
  Ground,
  First,
}

test('a sibling is named correctly', () => {
  class Model {
    approved = false
    title = ''
    @EnabledBy('approved') one = ''
    @FieldBuilder.EnabledBy(['approved', 'title'], { requireAll: false }) several = ''
    @EnabledBy('approved') get pair() {
      return ''
    }
    // @ts-expect-error misspelt
    @EnabledBy('aproved') misspelt = ''
    // @ts-expect-error one of them is misspelt
    @EnabledBy(['approved', 'titel']) inList = ''
    // @ts-expect-error not a sibling
    @EnabledBy('itself') itself = ''
    // @ts-expect-error misspelt, on an accessor
    @EnabledBy('aproved') get badPair() {
      return ''
    }
  }
  class Derived extends Model {
    @EnabledBy('approved') inherited = ''
  }
})

test('a predicate infers the model', () => {
  class Model {
    age = 0
    @EnabledBy((model) => expectTypeOf(model.age).toEqualTypeOf<number>()) a = ''
    @VisibleWhen((model) => expectTypeOf(model.age).toEqualTypeOf<number>()) b = ''
    // @ts-expect-error no such property
    @EnabledBy((model) => model.aeg) c = ''
    // @ts-expect-error no such property
    @VisibleWhen((model) => model.aeg) d = ''
  }
})

test('a widget fits its type, nullable or optional, bare or called', () => {
  class Model {
    @FieldBuilder.TextField text = ''
    @FieldBuilder.TextField() nullable: string | null = null
    @FieldBuilder.TextArea({ rows: 3 }) optional?: string
    @FieldBuilder.EmailField readonly fixed: string = ''
    @FieldBuilder.PasswordField private hidden = ''
    @FieldBuilder.IntegerField count: number | null = null
    @FieldBuilder.IntegerField big = 0n
    @FieldBuilder.IntegerField({ label: 'Big' }) calledBig = 0n
    @FieldBuilder.IntegerField({ as: 'bigint' }) nullableBig: bigint | null = null
    @FieldBuilder.NumberField({ format: { style: 'percent' } }) share = 0
    @FieldBuilder.Checkbox flag: boolean | null = null
    @FieldBuilder.DatePicker day: Date | null = null
    @FieldBuilder.DatePicker({ as: 'string' }) iso: string | null = null
    @FieldBuilder.CustomField @DialogForm @FieldBuilder.FormLayout home = new Address()
    @FieldBuilder.CustomField({ type: () => Address })
    @NullifyCheckbox('Works')
    @DialogForm({ windowTitle: 'Work' })
    work: Address | null = null
    @FieldBuilder.TextField @NullifyCheckbox get pair(): string | null {
      return this.hidden
    }
    @FieldBuilder.NumberField({ label: 'Total' }) get total() {
      return 0
    }
  }
})

test('a widget on the wrong type is rejected', () => {
  class Model {
    // @ts-expect-error text on a number
    @FieldBuilder.TextField a = 0
    // @ts-expect-error called
    @FieldBuilder.TextArea({ label: 'B' }) b = 0
    // @ts-expect-error nullable
    @FieldBuilder.EmailField c: number | null = null
    // @ts-expect-error only partly text
    @FieldBuilder.PasswordField d: string | number = ''
    // @ts-expect-error a number on text
    @FieldBuilder.NumberField e = ''
    // @ts-expect-error an integer on text
    @FieldBuilder.IntegerField() f = ''
    // @ts-expect-error a fraction on a bigint
    @FieldBuilder.NumberField g = 0n
    // @ts-expect-error nothing at run time would tell that this is a bigint
    @FieldBuilder.IntegerField h: bigint | null = null
    // @ts-expect-error a bigint on a number
    @FieldBuilder.IntegerField({ as: 'bigint' }) i = 0
    // @ts-expect-error a checkbox on text
    @FieldBuilder.CheckBox j = ''
    // @ts-expect-error a Date on text
    @FieldBuilder.DatePicker k = ''
    // @ts-expect-error a Date on text, called
    @FieldBuilder.DatePicker({ label: 'L' }) l: string | null = null
    // @ts-expect-error text on a Date
    @FieldBuilder.DatePicker({ as: 'string' }) m: Date | null = null
    // @ts-expect-error no nested object
    @FieldBuilder.CustomField n = ''
    // @ts-expect-error another class
    @FieldBuilder.CustomField({ type: () => Money }) o: Address | null = null
    // @ts-expect-error no nested object
    @DialogForm p = ''
    // @ts-expect-error an accessor
    @FieldBuilder.TextField get q() {
      return 0
    }
    // @ts-expect-error an accessor, called
    @FieldBuilder.CheckBox({ label: 'R' }) get r() {
      return ''
    }
    // @ts-expect-error no such option
    @FieldBuilder.TextField({ lable: 'S' }) s = ''
  }
})

test('the items of a Select fit the property', () => {
  const sizes = ['S', 'M'] as const
  class Model {
    @FieldBuilder.Select({ items: ['S', 'M'] }) text = ''
    @FieldBuilder.Select({ items: ['S', 'M'] }) union: 'S' | 'M' | null = null
    @FieldBuilder.Select({ items: sizes }) constant: 'S' | 'M' | 'L' = 'S'
    @FieldBuilder.Select({ items: [1, 2] }) count = 1
    @FieldBuilder.Select({ items: Colour }) colour = Colour.Red
    @FieldBuilder.Select({ items: Level }) level: Level | null = null
    @FieldBuilder.Select({ items: Level }) numeric = 0
    @FieldBuilder.Select({ items: [new Address()], itemLabelGenerator: (item) => item.city }) home?: Address
    // @ts-expect-error numbers on text
    @FieldBuilder.Select({ items: [1, 2] }) a = ''
    // @ts-expect-error text on a number
    @FieldBuilder.Select({ items: ['1'] }) b = 0
    // @ts-expect-error one is not in the union
    @FieldBuilder.Select({ items: ['S', 'XL'] }) c: 'S' | 'M' = 'S'
    // @ts-expect-error a string enum on a number
    @FieldBuilder.Select({ items: Colour }) d = 0
    // @ts-expect-error another string enum
    @FieldBuilder.Select({ items: Size }) e = Colour.Red
    // @ts-expect-error a numeric enum on text
    @FieldBuilder.Select({ items: Level }) f = ''
    // @ts-expect-error another numeric enum
    @FieldBuilder.Select({ items: Floor }) g = Level.Low
    // @ts-expect-error a string enum on a numeric one
    @FieldBuilder.Select({ items: Colour }) h = Level.Low
    // @ts-expect-error other objects
    @FieldBuilder.Select({ items: [new Money()] }) i?: Address
  }
})
