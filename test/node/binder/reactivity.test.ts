import { Validate, ValidatorConstraint } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { effectScope, nextTick, reactive, ref, shallowRef, watchEffect } from 'vue'
import { createBinder, EnabledBy, FieldBuilder, NullifyCheckbox, useBinder } from 'fieldwright'

const { TextField, CustomField } = FieldBuilder

class Address {
  @TextField city = ''
}
class Person {
  @TextField @NullifyCheckbox name = 'Ann'
  @CustomField home = new Address()
}
const named = (name) => Object.assign(new Person(), { name })

describe('useBinder', () => {
  test('loads each new item at once, and drops the draft', async () => {
    const item = ref(null)
    const binder = useBinder(Person, item)
    expect(binder.item).toBeNull()
    item.value = named('Bea')
    binder.getField('name').setText('draft')
    item.value = named('Cy')
    expect([binder.getField('name').text, binder.modified]).toEqual(['Cy', false])
    binder.getField('name').setText('Di')
    await binder.commit()
    expect(item.value.name).toBe('Di')
    item.value = undefined
    expect([binder.item, binder.getField('name').text]).toEqual([null, ''])
  })

  test('keeps the draft while a getter yields the same item', () => {
    const state = reactive({ list: [named('Ann')] })
    const binder = useBinder(Person, () => state.list[0])
    binder.getField('name').setText('draft')
    state.list = [...state.list, named('Bea')]
    expect(binder.getField('name').text).toBe('draft')
  })

  test('stops following with its scope', () => {
    const item = shallowRef(named('Ann'))
    const scope = effectScope()
    const binder = scope.run(() => useBinder(Person, item))
    scope.stop()
    item.value = named('Bea')
    expect(binder.item.name).toBe('Ann')
  })
})

describe('an effect that acts on a form', () => {
  test.each([
    ['loads an item', (binder, _, item) => (binder.item = item)],
    ['creates a binder', (_binder, _, item) => createBinder(Person, item)],
    ['discards', (binder) => binder.discard()],
    ['validates', (binder) => binder.validate()],
    ['adds a rule', (binder) => binder.addValidator(() => {})],
    ['sets a value', (_, name) => (name.value = 'Bea')],
    ['sets text', (_, name) => name.setText('Bea')],
    ['sets an input', (_, name) => (name.inputValue = 'Bea')],
    ['clears a field', (_, name) => name.clear()],
    ['discards a field', (_, name) => name.discard()],
    ['ticks a box', (_, name) => (name.present = true)],
    ['makes a field required', (_, name) => (name.required = true)],
    ['sets a value by its path', (binder) => (binder.getField('home.city').value = 'Puno')],
    ['sets a nested object', (binder) => (binder.getField('home').value = new Address())],
  ])('and %s does not run again on edits or a commit', async (_, action) => {
    const item = reactive(new Person())
    const binder = createBinder(Person, item)
    const name = binder.getField('name')
    const effect = vi.fn(() => void action(binder, name, item))
    watchEffect(effect)
    name.setText('typed')
    binder.getField('home.city').setText('Lima')
    await nextTick()
    await binder.commit()
    await nextTick()
    expect(effect).toHaveBeenCalledTimes(1)
    expect([item.name, item.home.city]).toEqual(['typed', 'Lima'])
  })
})

test('a binder kept in a ref still works, and its state is reactive', async () => {
  const binder = ref(createBinder(Person))
  const seen = []
  watchEffect(() => seen.push(binder.value.modified))
  for (const text of ['a', 'ab', '']) {
    binder.value.getField('home.city').setText(text)
    await nextTick()
  }
  expect(seen).toEqual([false, true, false])
})

describe('a keystroke among 10,000 fields', () => {
  const checked = []
  const asked = vi.fn(() => true)
  @ValidatorConstraint()
  class Counted {
    validate(value, { property, object }) {
      checked.push(property)
      return property === 'f9999' ? object.f1 !== 'clash' : value !== 'bad'
    }
  }
  class Wide {}
  const rule = Validate(Counted)
  const item = {}
  for (let i = 0; i < 10_000; i++) {
    TextField(Wide.prototype, `f${i}`)
    rule(Wide.prototype, `f${i}`)
    if (i % 100 === 50) EnabledBy((wide) => asked(wide.f2))(Wide.prototype, `f${i}`)
    item[`f${i}`] = 'ok'
  }
  class Outer {
    @CustomField({ type: () => Wide }) @NullifyCheckbox wide = item
  }

  test.each([
    ['at the top', () => createBinder(Wide, item), ''],
    ['in a nested object', () => createBinder(Outer), 'wide.'],
  ])(
    '%s runs its own rule and those that read it, also with valid and modified read each time',
    (_, create, prefix) => {
      checked.length = 0
      const binder = create()
      expect(checked).toEqual([])
      const type = (name, text) => {
        checked.length = 0
        asked.mockClear()
        binder.getField(prefix + name).setText(text)
        return [binder.valid, binder.modified, binder.pending, checked.toSorted()]
      }
      expect(type('f7', 'first')[3]).toHaveLength(10_000)
      const bystander = binder.getField(`${prefix}f5000`)
      const reads = ['valid', 'errors', 'modified', 'computed'].map((key) => vi.spyOn(bystander, key, 'get'))
      expect(type('f7', 'bad')).toEqual([false, true, false, ['f7']])
      expect(type('f7', 'ok')).toEqual([true, false, false, ['f7']])
      expect(type('f0', 'first')).toEqual([true, true, false, ['f0']])
      expect(type('f1', 'clash')).toEqual([false, true, false, ['f1', 'f9999']])
      expect(asked).not.toHaveBeenCalled()
      for (const read of reads) expect(read).not.toHaveBeenCalled()
    },
    60_000,
  )
})
