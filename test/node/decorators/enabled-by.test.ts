import { IsNotEmpty, IsOptional, MinLength } from 'class-validator'
import { expect, test } from 'vitest'
import { CommitError, createBinder, DialogForm, EnabledBy, FieldBuilder } from 'fieldwright'

const { TextField, CheckBox, IntegerField, CustomField } = FieldBuilder

// Declared against the direction of the chain, which must not matter.
class Chain {
  @IntegerField @EnabledBy('b') c = 7
  @TextField @EnabledBy('a') @IsOptional() b = 'text'
  @CheckBox a = true
}

class Approval {
  @CheckBox approved = false
  @TextField @EnabledBy('approved') @IsNotEmpty() by = ''
}

const enabled = (binder) => binder.getFields().map((field) => field.enabled)

test('several controllers are all needed, or with requireAll off any one', () => {
  class Model {
    @TextField text = ''
    @IntegerField count = null
    @TextField @EnabledBy(['text', 'count']) all = ''
    @TextField @EnabledBy(['text', 'count'], { requireAll: false }) any = ''
  }
  const binder = createBinder(Model)
  expect(enabled(binder).slice(2)).toEqual([false, false])
  binder.getField('count').value = 0
  expect(enabled(binder).slice(2)).toEqual([false, true])
  binder.getField('text').setText('x')
  expect(enabled(binder).slice(2)).toEqual([true, true])
})

test('disabling clears the whole chain, and discard brings it back', () => {
  const binder = createBinder(Chain)
  binder.getField('a').value = false
  expect(enabled(binder)).toEqual([false, false, true])
  expect(binder.changes).toEqual({ a: false, b: null, c: null })
  binder.getField('a').value = true
  expect(enabled(binder)).toEqual([false, true, true])
  binder.discard()
  expect(binder.snapshot()).toEqual(new Chain())
})

test('a disabled controller counts as empty, though it holds a value', () => {
  const binder = createBinder(Chain, { a: false, b: 'text', c: 7 })
  expect(enabled(binder)).toEqual([false, false, true])
})

test('loading and discarding disable fields without clearing them', async () => {
  const binder = createBinder(Chain)
  binder.getField('c').value = 8
  binder.item = { a: false, b: 'kept', c: 1 }
  expect(binder.modified).toBe(false)
  binder.getField('a').value = true
  binder.discard()
  binder.getField('a').value = true
  binder.getField('a').discard()
  expect(binder.modified).toBe(false)
  await binder.commit()
  expect(binder.item).toEqual({ a: false, b: 'kept', c: 1 })
})

test('setting a nested object clears nothing in it', () => {
  class Outer {
    @CustomField chain = new Chain()
  }
  const binder = createBinder(Outer)
  expect(binder.getField('chain.b').enabled).toBe(true)
  binder.getField('chain').value = Object.assign(new Chain(), { a: false })
  expect(binder.changes).toEqual({ chain: { a: false, b: 'text', c: 7 } })
})

test('a disabled, empty, required field lets a commit pass, and stops it once enabled', async () => {
  const binder = createBinder(Approval)
  await binder.commit()
  binder.getField('approved').value = true
  const error = await binder.commit().catch((thrown) => thrown)
  expect(error).toBeInstanceOf(CommitError)
  expect(error.cause.errors).toEqual([{ path: 'by', message: 'By is required' }])
})

test('a field that was cleared by disabling shows no error when it is enabled again', () => {
  const binder = createBinder(Approval, { approved: true, by: 'Ann' })
  const by = binder.getField('by')
  by.blur()
  binder.getField('approved').value = false
  binder.getField('approved').value = true
  expect(by.errors).toEqual(['By is required'])
  expect(by.shownErrors).toEqual([])
})

test('with resetOnDisable off, a valid draft is written and an invalid one is left out', async () => {
  class Model {
    @CheckBox on = true
    @TextField @EnabledBy('on', { resetOnDisable: false }) @MinLength(3) good = 'old'
    @TextField @EnabledBy('on', { resetOnDisable: false }) @MinLength(3) bad = 'old'
  }
  const binder = createBinder(Model)
  binder.getField('good').setText('new')
  binder.getField('bad').setText('n')
  binder.getField('on').value = false
  await binder.commit()
  expect(binder.item).toEqual({ on: false, good: 'new', bad: 'old' })
  expect(binder.getField('bad').text).toBe('n')
})

class Range {
  @IntegerField from = 1
  @IntegerField to = 2
  validateBean() {
    if (this.from > this.to) return 'Out of order'
  }
}

test('a disabled nested object that breaks its own rule neither blocks a commit nor is written', async () => {
  class Model {
    @CheckBox on = true
    @CustomField @EnabledBy('on', { resetOnDisable: false }) range = new Range()
  }
  const binder = createBinder(Model)
  binder.getField('range.from').value = 9
  binder.getField('on').value = false
  expect(binder.getField('range.to').enabled).toBe(false)
  await binder.commit()
  expect(binder.item).toEqual({ on: false, range: { from: 1, to: 2 } })
  expect(binder.getField('range.from').value).toBe(9)
})

test('a nested object controls a field from the moment that its dialog is accepted', async () => {
  class Model {
    @CustomField({ type: () => Range }) @DialogForm range = null
    @TextField @EnabledBy('range') unit = ''
  }
  const binder = createBinder(Model)
  const { dialog } = binder.getField('range')
  dialog.open()
  binder.getField('range.to').value = 5
  expect(binder.getField('unit').enabled).toBe(false)
  await dialog.submit()
  binder.getField('unit').setText('kg')
  binder.getField('range').value = null
  expect(binder.getField('unit').value).toBe('')
})

test('a predicate reads the draft', () => {
  class Model {
    @IntegerField age = 20
    @TextField @EnabledBy((model) => model.age >= 18) licence = 'B'
  }
  const binder = createBinder(Model)
  binder.getField('age').setText('17')
  expect(binder.changes).toEqual({ age: 17, licence: '' })
})

test('disabling the whole binder clears nothing', () => {
  const binder = createBinder(Chain)
  binder.enabled = false
  expect(enabled(binder)).toEqual([false, false, false])
  binder.enabled = true
  binder.getField('c').value = 8
  expect(binder.changes).toEqual({ c: 8 })
})
