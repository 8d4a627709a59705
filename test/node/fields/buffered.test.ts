import { MinLength } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { computed, effectScope, reactive, ref, watchEffect } from 'vue'
import { BindError, createBinder, Field, FieldBuilder, InvalidValueError, SourceError } from 'fieldwright'

const short = (text) => (text.length < 3 ? 'Too short' : undefined)
const fail = () => {
  throw new Error('Offline')
}

/** Each gives a source and an object whose `value` is what stands behind it. */
const SOURCES = {
  'get and set': (store = { value: 'old' }) => [
    { get: () => store.value, set: (value) => (store.value = value) },
    store,
  ],
  'a ref': (store = ref('old')) => [store, store],
  'a property': (store = { value: 'old' }) => [{ object: store, property: 'value' }, store],
}

describe.each(Object.keys(SOURCES))('over %s', (kind) => {
  test.each([
    [false, false],
    [false, true],
    [true, false],
    [true, true],
  ])('readThrough %s and writeThrough %s work independently', async (readThrough, writeThrough) => {
    const [source, store] = SOURCES[kind]()
    const field = new Field({ source, readThrough, writeThrough })
    expect(field.buffered).toBe(!readThrough && !writeThrough)
    store.value = 'theirs'
    expect(field.value).toBe(readThrough ? 'theirs' : 'old')
    field.value = 'mine'
    expect([store.value, field.modified]).toEqual(writeThrough ? ['mine', false] : ['theirs', true])
    store.value = 'later'
    expect(field.value).toBe(readThrough && writeThrough ? 'later' : 'mine')
    field.discard()
    expect([field.value, field.modified]).toEqual(['later', false])
    field.setText('last')
    await field.commit()
    expect([store.value, field.modified]).toEqual(['last', false])
  })

  test('in read-through, typing what the source held before it moved on is an edit', () => {
    const [source, store] = SOURCES[kind]()
    const field = new Field({ source, readThrough: true })
    store.value = 'theirs'
    field.setText('old')
    expect([field.value, field.modified]).toEqual(['old', true])
  })
})

describe('switching modes', () => {
  test('buffered sets both; read-through reads at once and write-through commits', () => {
    const source = ref('old')
    const field = new Field({ source })
    source.value = 'theirs'
    field.readThrough = true
    expect(field.value).toBe('theirs')
    field.value = 'mine'
    field.buffered = false
    expect([source.value, field.readThrough, field.writeThrough]).toEqual(['mine', true, true])
    source.value = 'seen'
    field.buffered = true
    source.value = 'unseen'
    expect([field.value, field.readThrough, field.writeThrough]).toEqual(['seen', false, false])
  })

  test('turning write-through on throws for an invalid draft, which stays out until it is valid', () => {
    const source = ref('old')
    const field = new Field({ source })
    field.addValidator(short)
    field.value = 'x'
    expect(() => (field.writeThrough = true)).toThrow(InvalidValueError)
    field.value = 'xy'
    expect([field.value, field.errors, source.value]).toEqual(['xy', ['Too short'], 'old'])
    field.value = 'xyz'
    expect(source.value).toBe('xyz')
  })

  test('write-through that is set as an option waits for an async validator', async () => {
    const source = ref('old')
    const field = new Field({ source })
    field.configure({ writeThrough: true })
    field.addValidator(async (text) => short(text))
    field.value = 'new'
    expect(source.value).toBe('old')
    await vi.waitFor(() => expect(source.value).toBe('new'))
  })
})

describe('validation', () => {
  test('validators are added, listed and removed', () => {
    const field = new Field({ source: ref('x') })
    field.addValidator(short)
    expect([field.validators, field.errors]).toEqual([[short], ['Too short']])
    field.removeValidator(short)
    expect([field.validators, field.errors]).toEqual([[], []])
  })

  test.each([[null], [''], [[]], [new Set()]])('the empty value %j skips them, unless required', (empty) => {
    const field = new Field({ source: ref(empty), label: 'Name' })
    const validator = vi.fn(() => 'Never')
    field.addValidator(validator)
    expect([field.empty, field.valid]).toEqual([true, true])
    field.required = true
    expect(field.errors).toEqual([expect.stringContaining('Name is required')])
    field.requiredMessage = 'Say who'
    expect(field.errors).toEqual(['Say who'])
    expect(validator).not.toHaveBeenCalled()
  })

  test('an invalid value is committed only with invalidCommitted, and unparsed text never', async () => {
    const source = ref(5)
    const field = new Field({ source, widget: 'IntegerField' })
    field.addValidator((n) => (n > 9 ? 'Too big' : undefined))
    field.value = 10
    await expect(field.commit()).rejects.toThrow(InvalidValueError)
    field.invalidCommitted = true
    await field.commit()
    expect([source.value, field.valid]).toEqual([10, false])
    field.setText('ten')
    await expect(field.commit()).rejects.toThrow(InvalidValueError)
    expect(source.value).toBe(10)
  })

  test('without invalidAllowed an invalid value is refused, and no listener hears of it', () => {
    const field = new Field({ source: ref('old'), invalidAllowed: false })
    const listener = vi.fn()
    field.addValidator(short)
    field.onValueChange(listener)
    expect(() => (field.value = 'x')).toThrow('Too short')
    expect([field.value, field.modified, listener.mock.calls]).toEqual(['old', false, []])
  })

  test('errors that are not visible still block a commit', async () => {
    const field = new Field({ required: true, validationVisible: false })
    await expect(field.commit()).rejects.toThrow(InvalidValueError)
    expect(field.shownErrors).toEqual([])
    field.validationVisible = true
    expect(field.shownErrors).toHaveLength(1)
  })
})

describe('the source', () => {
  test('a new one drops the draft, fires once, and swaps its validators in', () => {
    const field = new Field({ source: { get: () => 'a', set() {}, validators: [short] } })
    const listener = vi.fn()
    field.value = 'b'
    expect(field.errors).toEqual(['Too short'])
    field.onValueChange(listener)
    field.source = ref('c')
    expect([field.modified, field.validators, listener.mock.calls]).toEqual([false, [], [['c', 'b']]])
  })

  test('a property brings the rules of its class', () => {
    class Person {
      @MinLength(3) name = 'Al'
    }
    const field = new Field({ source: { object: new Person(), property: 'name' } })
    expect([field.valid, field.required, field.label]).toEqual([false, true, 'Name'])
  })

  test.each([
    [{ get: () => 'a' }],
    [computed(() => 'a')],
    [{ object: Object.freeze({ a: 'a' }), property: 'a' }],
  ])('one that cannot be written makes the field read-only (%#)', (source) => {
    const field = new Field({ source })
    field.readOnly = false
    expect(field.readOnly).toBe(true)
    expect(() => (field.value = 'b')).toThrow(BindError)
  })

  test('a setter that throws gives a SourceError, and leaves the draft and the value of another writer', async () => {
    let stored = 'old'
    const set = (value) => (value === 'mine' ? fail() : (stored = value))
    const field = new Field({ source: { get: () => stored, set } })
    stored = 'theirs'
    field.value = 'mine'
    const error = await field.commit().catch((thrown) => thrown)
    expect(error).toBeInstanceOf(SourceError)
    expect([error.cause.message, field.value, stored]).toEqual(['Offline', 'mine', 'theirs'])
    expect(field.sourceError).toBe(error)
    expect(field.shownErrors).toEqual([expect.stringContaining('Offline')])
  })

  test('a getter that throws is reported by discard and by read-through, until it recovers', () => {
    const online = ref(true)
    const field = new Field({ source: { get: () => (online.value ? 'a' : fail()), set() {} } })
    online.value = false
    expect(() => (field.readThrough = true)).toThrow(SourceError)
    expect(() => field.discard()).toThrow(SourceError)
    let shown
    const stop = watchEffect(() => (shown = [field.text, ...field.shownErrors]), { flush: 'sync' })
    expect(shown).toEqual(['a', expect.stringContaining('Offline')])
    online.value = true
    expect(shown).toEqual(['a'])
    stop()
  })
})

describe('events', () => {
  test.each([true, false])('with buffered %s, each change of value fires once', async (buffered) => {
    const source = ref('a')
    const field = new Field({ source, buffered })
    const listener = vi.fn()
    const stop = field.onValueChange(listener)
    field.value = 'b'
    field.value = 'b'
    await field.commit()
    source.value = 'c'
    field.discard()
    stop()
    field.value = 'd'
    expect(listener.mock.calls).toEqual([
      ['b', 'a'],
      ['c', 'b'],
    ])
  })

  test('each change of read-only fires once, from the field or its source, until the scope ends', () => {
    const source = reactive({ get: () => 'a', set() {}, readOnly: false })
    const field = new Field({ source })
    const listener = vi.fn()
    const scope = effectScope()
    scope.run(() => field.onReadOnlyChange(listener))
    source.readOnly = true
    field.readOnly = true
    source.readOnly = false
    field.readOnly = false
    scope.stop()
    field.readOnly = true
    expect(listener.mock.calls).toEqual([[true], [false]])
  })

  test.each([true, false])(
    'with buffered %s, a nested field fires once for an edit below',
    async (buffered) => {
      class Address {
        @FieldBuilder.TextField city = 'Oslo'
      }
      class Person {
        @FieldBuilder.CustomField home = new Address()
      }
      const binder = createBinder(Person, new Person(), { buffered })
      const heard = []
      binder.getField('home').onValueChange((value, previous) => heard.push([value.city, previous.city]))
      const city = binder.getField('home.city')
      city.setText('Rome')
      city.blur()
      city.label = 'Town'
      await binder.commit()
      expect(heard).toEqual([['Rome', 'Oslo']])
    },
  )
})
