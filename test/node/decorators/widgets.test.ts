import { describe, expect, test } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'

const WIDGETS = [
  ['TextField', 'Ann', 'Ann'],
  ['TextArea', 'a\nb', 'a\nb'],
  ['EmailField', 'a@example.com', 'a@example.com'],
  ['PasswordField', ' secret ', ' secret '],
  ['IntegerField', '1,200', 1200],
  ['NumberField', '3.5', 3.5],
  ['CheckBox', 'yes', true],
  ['DatePicker', '2024-03-10', new Date('2024-03-10')],
]

describe.each(WIDGETS)('%s', (widget, text, value) => {
  const decorator = FieldBuilder[widget]

  test('works bare and called, on a field and on an accessor pair', async () => {
    class Model {
      @decorator bare = null
      @decorator({ label: 'Its label' }) called = null
      #first = null
      #second = null
      @decorator get barePair() {
        return this.#first
      }
      set barePair(next) {
        this.#first = next
      }
      @decorator() get calledPair() {
        return this.#second
      }
      set calledPair(next) {
        this.#second = next
      }
    }
    const model = new Model()
    const binder = createBinder(Model, model, { locale: 'en-US' })
    expect(binder.getFields().map((field) => field.label)).toEqual([
      'Bare',
      'Its label',
      'Bare pair',
      'Called pair',
    ])
    for (const field of binder.getFields()) {
      expect(field.widget).toBe(widget)
      field.setText(text)
    }
    await binder.commit()
    expect([model.bare, model.called, model.barePair, model.calledPair]).toEqual(Array(4).fill(value))
    expect(Object.keys(model)).toEqual(['bare', 'called'])
  })
})

enum Colour {
  Red = 'r',
  DarkBlue = 'b',
}
enum Level {
  Low,
  VeryHigh,
}
const COUNTRIES = [{ name: 'Chile' }, { name: 'Peru' }]

class Choices {
  @FieldBuilder.Select({ items: ['S', 'M'] }) size = 'S'
  @FieldBuilder.Select({ items: Colour }) colour = Colour.Red
  @FieldBuilder.Select({ items: Level }) level = Level.VeryHigh
  @FieldBuilder.Select({ items: COUNTRIES }) country = null
}

const offered = (field) => field.choices.all.map(({ value, label }) => [value, label])

test('Select offers an array, a string enum, and a numeric enum without its reverse mapping', () => {
  const binder = createBinder(Choices)
  expect(offered(binder.getField('size'))).toEqual([
    ['S', 'S'],
    ['M', 'M'],
  ])
  expect(offered(binder.getField('colour'))).toEqual([
    ['r', 'Red'],
    ['b', 'Dark blue'],
  ])
  expect(offered(binder.getField('level'))).toEqual([
    [0, 'Low'],
    [1, 'Very high'],
  ])
})

test('Select writes the item itself, also one that is 0', async () => {
  const binder = createBinder(Choices)
  binder.getField('level').setText('Low')
  binder.getField('country').setText('Peru')
  await binder.commit()
  expect(binder.item.level).toBe(0)
  expect(binder.item.country).toBe(COUNTRIES[1])
})

test('Select keeps a loaded value that is not among its items, and rejects other text', () => {
  const size = createBinder(Choices, { size: 'XL' }).getField('size')
  expect(offered(size).map(([value]) => value)).toEqual(['XL', 'S', 'M'])
  size.setText('XS')
  expect(size.errors).toEqual(['Size has no choice “XS”'])
})

test('IntegerField keeps a bigint a bigint, and rejects a fraction', async () => {
  class Counts {
    @FieldBuilder.IntegerField loaded = 1n
    @FieldBuilder.IntegerField({ as: 'bigint' }) stated = null
    @FieldBuilder.IntegerField small = 0
  }
  const binder = createBinder(Counts, new Counts(), { locale: 'en-US' })
  binder.getField('loaded').setText('9007199254740993')
  binder.getField('stated').setText('2')
  await binder.commit()
  expect(binder.item).toEqual({ loaded: 9007199254740993n, stated: 2n, small: 0 })
  binder.getField('small').setText('1.5')
  expect(binder.getField('small').errors).toEqual(['Small must be a whole number'])
})

test('DatePicker writes a string where it is told to', async () => {
  class Event {
    @FieldBuilder.DatePicker({ as: 'string' }) day = null
  }
  const binder = createBinder(Event)
  binder.getField('day').setText('2024-03-11')
  await binder.commit()
  expect(binder.item.day).toBe('2024-03-11')
})

test('a password is left out of what is shown for reading', () => {
  class Login {
    @FieldBuilder.TextField user = 'ann'
    @FieldBuilder.PasswordField password = 'secret'
  }
  class Account {
    @FieldBuilder.CustomField login = new Login()
  }
  const binder = createBinder(Account)
  expect(binder.getField('login').text).toBe('ann')
  expect(binder.getField('login.password').displayText).toBe('••••••••')
})
