import { BindError, createBinder, FieldBuilder } from 'fieldwright'
import { describe, expect, test, vi } from 'vitest'

function fieldOf(decorator, value) {
  class Model {
    @decorator value = value
  }
  return createBinder(Model, new Model(), { locale: 'en-US' }).getField('value')
}
const labels = (choices) => choices.map(({ label }) => label)
const named = (field, ...names) => names.map((name) => field.choices.all.find(({ label }) => label === name))
const items = ['A', 'B', 'C']

describe.each(['Select', 'RadioButtonGroup', 'ListBox', 'ComboBox'])('%s', (widget) => {
  test('tells false from the null that was loaded', () => {
    const field = fieldOf(FieldBuilder[widget]({ items: [true, false] }), null)
    field.choices.select(named(field, 'No'))
    expect([field.value, field.modified]).toEqual([false, true])
    field.choices.deselect(field.choices.selected)
    expect([field.value, field.modified]).toEqual([null, false])
  })

  test('with no source is a mistake that names the property', () => {
    expect(() => fieldOf(FieldBuilder[widget], null)).toThrow(`Model.value is a ${widget} with no choices`)
  })
})

describe.each(['CheckboxGroup', 'MultiSelectListBox', 'MultiSelectComboBox', 'TwinColSelect'])(
  '%s',
  (widget) => {
    test.each([[['C', 'A']], [new Set(['C', 'A'])], [[]], [null], [undefined]])(
      'is clean after toggling each choice of %o twice',
      (loaded) => {
        const field = fieldOf(FieldBuilder[widget]({ items }), loaded)
        const { choices } = field
        for (const choice of choices.all) {
          const toggle = () => choices[choices.isSelected(choice) ? 'deselect' : 'select']([choice])
          toggle()
          expect(field.modified).toBe(true)
          toggle()
          expect([field.value, field.modified]).toEqual([loaded, false])
        }
      },
    )

    test.each([
      [['A'], {}, ['B'], []],
      [new Set(['A']), {}, new Set(['B']), new Set()],
      [null, {}, ['B'], null],
      [null, { as: 'set' }, new Set(['B']), null],
    ])('keeps the shape of %o with %o', (loaded, options, picked, cleared) => {
      const field = fieldOf(FieldBuilder[widget]({ items, ...options }), loaded)
      field.setText('b')
      expect(field.value).toEqual(picked)
      field.setText('')
      expect(field.value).toEqual(cleared)
    })
  },
)

test('the text of several choices reads back, also where labels have commas', () => {
  const field = fieldOf(FieldBuilder.CheckboxGroup({ items: ['Paris', 'Paris, Texas', 'Rome'] }), [])
  field.value = ['Paris, Texas', 'Rome', 'Paris']
  const { text } = field
  expect(text).toBe('Paris, Texas, Rome, Paris')
  field.clear()
  field.setText(text)
  expect(field.value).toEqual(['Paris, Texas', 'Rome', 'Paris'])
  field.setText('Rome, Oslo')
  expect(field.errors).toEqual(['Value has no choice “Oslo”'])
})

test('text that fits two items, or a disabled one, picks nothing', () => {
  const people = [
    { id: 1, name: 'Ann' },
    { id: 2, name: 'Ann' },
    { id: 3, name: 'Bo' },
  ]
  const field = fieldOf(FieldBuilder.ComboBox({ items: people, itemDisabled: ({ id }) => id === 3 }), null)
  field.choices.select(named(field, 'Bo'))
  expect(field.modified).toBe(false)
  field.setText('Ann')
  expect(field.errors).toEqual(['Value has more than one choice “Ann”'])
  field.setText('Bo')
  expect(field.errors).toEqual(['Value cannot be “Bo” now'])
})

test('with itemKey, another copy of the loaded item is no modification', () => {
  class Tag {
    constructor(
      public id,
      public name,
    ) {}
  }
  const options = { items: [new Tag(1, 'Red'), new Tag(2, 'Blue')], itemKey: (tag) => tag.id }
  const one = fieldOf(FieldBuilder.Select(options), new Tag(1, 'Old red'))
  const many = fieldOf(FieldBuilder.CheckboxGroup(options), new Set([new Tag(2, 'Blue'), new Tag(1, 'Red')]))
  expect(labels(one.choices.all)).toEqual(['Red', 'Blue'])
  one.value = options.items[1]
  expect(one.modified).toBe(true)
  one.value = options.items[0]
  many.value = new Set(options.items)
  expect([one.modified, many.modified]).toEqual([false, false])
})

test('choices follow the draft, and one that is no longer offered stays, with its label', async () => {
  const regions = { CA: [{ id: 'qc', name: 'Québec' }], JP: [{ id: 'ks', name: 'Kansai' }] }
  const offer = vi.fn((draft) => regions[draft.country])
  class Place {
    @FieldBuilder.TextField note = ''
    @FieldBuilder.Select({ items: ['CA', 'JP'] }) country = 'CA'
    @FieldBuilder.Select({ items: offer, itemValue: ({ id }) => id }) region = null
  }
  const binder = createBinder(Place)
  const region = binder.getField('region')
  region.choices.select(region.choices.all)
  binder.getField('note').setText('unrelated')
  expect(labels(region.choices.all)).toEqual(['Québec'])
  expect(offer).toHaveBeenCalledTimes(1)
  binder.getField('country').value = 'JP'
  expect(labels(region.choices.all)).toEqual(['Québec', 'Kansai'])
  await binder.commit()
  expect(binder.item.region).toBe('qc')
})

test('a search of items ignores case and accents, and ranks starts first', () => {
  const { choices } = fieldOf(FieldBuilder.ComboBox({ items: ['Besao', 'Rio', 'São Paulo'] }), null)
  choices.search(' SAO')
  expect(labels(choices.matches)).toEqual(['São Paulo', 'Besao'])
})

test.each([
  ['Select', { search: () => [] }, 'cannot search'],
  ['ComboBox', { items, search: () => [] }, 'both "items" and "search"'],
  ['ComboBox', { items, lookup: () => [] }, 'no "itemValue"'],
  ['ComboBox', { items: async () => items }, 'use "search"'],
])('%s with %o says what to change', (widget, options, advice) => {
  const offer = () => fieldOf(FieldBuilder[widget](options), null).choices.all
  expect(offer).toThrow(BindError)
  expect(offer).toThrow(advice)
})

test('work on 10,000 choices grows in line with their number', () => {
  const many = Array.from({ length: 10_000 }, (_, id) => ({ id, name: `Item ${id}` }))
  const calls = { key: 0, label: 0 }
  const itemKey = ({ id }) => (calls.key++, id)
  const itemLabelGenerator = ({ name }) => (calls.label++, name)
  const field = fieldOf(
    FieldBuilder.TwinColSelect({ items: many, itemKey, itemLabelGenerator }),
    structuredClone(many),
  )
  field.choices.deselect(field.choices.all.slice(0, 5000))
  expect(field.choices.selected).toHaveLength(5000)
  field.choices.select(field.choices.all)
  expect(field.modified).toBe(false)
  expect(calls.label).toBe(10_000)
  expect(calls.key).toBeLessThan(50 * 10_000)
})
