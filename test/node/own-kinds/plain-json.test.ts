import { expect, test } from 'vitest'
import { createBinder, createListBinder, defineWidget, FieldBuilder } from 'fieldwright'

class Weight {
  constructor(readonly grams) {}
}

const text = { format: ({ grams }) => `${grams} g`, parse: (typed) => new Weight(parseFloat(typed)) }

test.each([
  ['text', '5g', { toJson: ({ grams }) => `${grams}g`, fromJson: (json) => new Weight(parseFloat(json)) }],
  [
    'another shape',
    { mg: 5000 },
    { toJson: ({ grams }) => ({ mg: grams * 1000 }), fromJson: ({ mg }) => new Weight(mg / 1000) },
  ],
])('an item of plain JSON may hold an own value as %s', (_, json, stored) => {
  const WeightField = defineWidget({ kind: { ...text, ...stored } })
  class Parcel {
    @WeightField weight = null
    @FieldBuilder.IntegerField get postage() {
      return this.weight.grams * 2
    }
  }
  const binder = createBinder(Parcel, { weight: json })
  expect([binder.getField('weight').displayText, binder.modified]).toEqual(['5 g', false])
  expect(createListBinder(Parcel, [{ weight: json }]).toCsv()).toContain('5 g,10')
})
