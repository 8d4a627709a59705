import { Max } from 'class-validator'
import { expect, test, vi } from 'vitest'
import { watchEffect } from 'vue'
import { createBinder, FieldBuilder, FieldBuilderContext } from 'fieldwright'

const { Binding, TextField, IntegerField } = FieldBuilder
const toNumber = {
  toModel(text) {
    if (isNaN(text)) throw new Error('converter')
    return Number(text)
  },
  toPresentation: String,
}
const toCents = { toModel: (euros) => euros * 100, toPresentation: (cents) => cents / 100 }

function price(binding, loaded = 500) {
  class Product {
    @TextField @Binding(binding) @Max(5000, { message: 'rule' }) price = loaded
    @IntegerField limit = 90
  }
  const binder = createBinder(Product)
  return { binder, field: binder.getField('price') }
}

test.each([
  ['own!', 'own', []],
  ['req', 'required', []],
  ['abc', 'converter', ['converter']],
  ['99', 'validator', ['converter']],
  ['60', 'rule', ['converter', 'post']],
  ['12', undefined, ['converter', 'post']],
])('"%s" stops at %s, and reaches no later converter', (text, error, reached) => {
  const calls = new Set()
  const logged = (name, converter) => ({
    ...converter,
    toModel: (value) => (calls.add(name), converter.toModel(value)),
  })
  const { field } = price({
    required: { validate: (input) => (/^(own|req)/.test(input) ? 'required' : undefined) },
    converter: logged('converter', toNumber),
    validators: [(euros) => (euros > 90 ? 'validator' : undefined)],
    postValidationConverter: logged('post', toCents),
  })
  field.addValidator((input) => (input.endsWith('!') ? 'own' : undefined))
  expect(field.text).toBe('5')
  field.setText(text)
  expect([field.errors[0], [...calls], field.text]).toEqual([error, reached, text])
})

test.each([true, false])(
  'input that a validator held back goes on once it agrees (watched: %s)',
  async (watched) => {
    const { binder, field } = price({
      converter: toNumber,
      validators: [(euros, { draft }) => (euros > draft.limit && draft.price ? 'Over the limit' : undefined)],
      postValidationConverter: toCents,
    })
    let valid
    const stop = watchEffect(() => watched && (valid = binder.valid), { flush: 'sync' })
    binder.getField('limit').value = 10
    field.setText('20')
    expect(field.errors).toEqual(['Over the limit'])
    binder.getField('limit').value = 30
    expect(valid).toBe(watched || undefined)
    await binder.commit()
    expect(binder.item.price).toBe(2000)
    stop()
  },
)

test.each([
  ['a message', 'Needed'],
  ['a function', () => 'Needed'],
  ['a validator', { validate: (input) => (input ? undefined : 'Needed') }],
])('required may be %s', (_, required) => {
  const { field } = price({ required, converter: toNumber })
  expect([field.required, field.errors]).toEqual([true, []])
  field.setText('')
  expect(field.errors).toEqual(['Needed'])
})

test('the null representation passes required, skips the converter, and shows for null', async () => {
  class Product {
    @TextField @Binding({ required: true, nullRepresentation: 'n/a', converter: toNumber }) price = 5
  }
  const binder = createBinder(Product)
  binder.getField('price').setText('n/a')
  await binder.commit()
  binder.discard()
  expect([binder.item.price, binder.getField('price').text]).toEqual([null, 'n/a'])
})

test('classes are instantiated with a context', () => {
  const contexts = []
  class Step {
    constructor(context) {
      contexts.push(context instanceof FieldBuilderContext && context.info.name)
    }
    toModel = Number
    toPresentation = String
    validate = (n) => (n < 0 ? 'Negative' : undefined)
  }
  const { field } = price({ converter: Step, validators: [Step] })
  field.setText('-1')
  expect([contexts, field.errors]).toEqual([['price', 'price'], ['Negative']])
})

test('a status handler hears once of each change in the messages, and shows them instead', () => {
  const heard = []
  const { field } = price({
    converter: toNumber,
    validationStatusHandler: (status) => heard.push(status.errors),
  })
  for (const text of ['a', 'ab', '1', '12', 'x']) field.setText(text)
  field.blur()
  expect([heard, field.shownErrors]).toEqual([[['converter'], [], ['converter']], []])
})

test('a status handler that throws does not break the edit', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const { binder, field } = price({
    converter: toNumber,
    validationStatusHandler: (status) => status.no.such,
  })
  field.setText('7')
  expect([field.value, binder.canUndo, logged.mock.calls.length]).toEqual([7, true, 1])
  logged.mockRestore()
})

test.each([
  [{ converter: { toModel: Number } }, 'converter lacks toModel() or toPresentation()'],
  [{ validators: [null] }, 'validator is no function'],
])('a malformed binding is refused when the field is built (%#)', (binding, why) => {
  expect(() => price(binding)).toThrow(`Product.price has a @Binding whose ${why}`)
})

test('a converter on a nested object is refused, since it would never run', () => {
  class Part {}
  class Product {
    @FieldBuilder.CustomField @Binding({ converter: toNumber }) part = new Part()
  }
  expect(() => createBinder(Product)).toThrow('Product.part is edited in parts')
})
