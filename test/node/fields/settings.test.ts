import { describe, expect, test, vi } from 'vitest'
import { ref } from 'vue'
import { createBinder, Field, FieldBuilder, FieldBuilderContext } from 'fieldwright'

const { TextField, Binding, FieldDefault } = FieldBuilder

describe('a lone field', () => {
  const converter = {
    toModel(text) {
      if (!/^[\da-f]+$/.test(text)) throw new Error('Not hexadecimal')
      return parseInt(text, 16)
    },
    toPresentation: (number) => number.toString(16),
  }

  test.each([{}, { widget: 'TextField' }])('shows and writes through its converter (%o)', async (options) => {
    const source = ref(255)
    const field = new Field({ source, converter, ...options })
    expect(field.text).toBe('ff')
    field.setText('10')
    await field.commit()
    expect(source.value).toBe(16)
  })

  test('shows what its converter throws, and writes nothing', async () => {
    const source = ref(255)
    const field = new Field({ source, converter, widget: 'TextField' })
    field.setText('xyz')
    expect(field.errors).toEqual(['Not hexadecimal'])
    await expect(field.commit()).rejects.toThrow('Not hexadecimal')
    expect(source.value).toBe(255)
  })

  test('shows and reads numbers in its own locale', () => {
    const create = (locale) => new Field({ source: ref(1.5), widget: 'NumberField', locale })
    const [german, english] = [create('de-DE'), create('en-US')]
    expect([german.text, english.text]).toEqual(['1,5', '1.5'])
    german.setText('1.234,5')
    expect(german.value).toBe(1234.5)
  })

  test('lets go of its source when that is set to null', async () => {
    const source = ref('Ann')
    const field = new Field({ source })
    field.setText('Bea')
    field.source = null
    expect([field.source ?? null, field.modified]).toEqual([null, false])
    field.setText('Cy')
    await field.commit()
    expect([source.value, field.value]).toEqual(['Ann', 'Cy'])
  })
})

describe('turning writeThrough on after a failed write', () => {
  function flaky() {
    const store = { offline: true, name: 'Ann' }
    const set = vi.fn((name) => {
      if (store.offline) throw new Error('Offline')
      store.name = name
    })
    return { store, set, field: new Field({ source: { get: () => store.name, set } }) }
  }

  test.each([
    ['turning it on', (field) => (field.writeThrough = true)],
    ['a commit', (field) => field.commit()],
  ])('tries again what %s could not write', async (_, write) => {
    const { store, field } = flaky()
    field.setText('Bea')
    await expect(async () => write(field)).rejects.toThrow('Offline')
    store.offline = false
    field.writeThrough = true
    expect([store.name, field.modified, field.sourceError]).toEqual(['Bea', false, undefined])
  })

  test('asks the source again before it throws again', () => {
    const { set, field } = flaky()
    field.setText('Bea')
    expect(() => (field.writeThrough = true)).toThrow('Offline')
    set.mockClear()
    expect(() => (field.writeThrough = true)).toThrow('Offline')
    expect([set.mock.calls, field.text]).toEqual([[['Bea']], 'Bea'])
  })
})

test.each([
  ['true', true],
  ['a message', 'Needed'],
  ['a function', () => 'Needed'],
])('required = false overrules a @Binding whose required is %s', async (_, required) => {
  class Model {
    @TextField @Binding({ required }) name = 'Ann'
  }
  const binder = createBinder(Model)
  const field = binder.getField('name')
  field.setText('')
  expect([field.required, binder.valid]).toEqual([true, false])
  field.required = false
  expect([field.required, field.errors]).toEqual([false, []])
  await binder.commit()
  field.required = true
  expect([binder.item.name, field.required, binder.valid]).toEqual(['', true, false])
})

test('an object that a converter cannot show is kept, and is not shown as [object Object]', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const converter = { toModel: (code) => ({ code }), toPresentation: ({ code }) => code.toUpperCase() }
  const legacy = { number: 7 }
  class Model {
    @TextField @Binding({ converter }) country = legacy
  }
  const binder = createBinder(Model)
  const field = binder.getField('country')
  const shown = [field.text, field.displayText]
  logged.mockRestore()
  expect(shown.join()).not.toContain('[object')
  expect([binder.modified, binder.snapshot().country]).toEqual([false, legacy])
  field.setText('no')
  await binder.commit()
  expect(binder.item.country).toEqual({ code: 'no' })
})

test('a @FieldDefault method gets the context of each field that it is asked for', () => {
  const contexts = []
  class Money {
    @FieldDefault('helperText') static help(context) {
      contexts.push(context)
      return `The ${context?.info.name}`
    }
  }
  class Bill {
    @TextField({ type: () => Money }) net = null
    @TextField({ type: () => Money }) tax = null
  }
  const fields = createBinder(Bill).getFields()
  expect(fields.map((field) => field.options.helperText)).toEqual(['The net', 'The tax'])
  expect(contexts[0]).toBeInstanceOf(FieldBuilderContext)
  expect([contexts[0].type, contexts[0].builder instanceof FieldBuilder]).toEqual([Money, true])
})
