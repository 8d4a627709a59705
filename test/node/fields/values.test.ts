import { IsEmail, IsOptional } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { BindError, CommitError, createBinder, FieldBuilder, InvalidValueError } from 'fieldwright'

const { TextField, TextArea, EmailField, CheckBox, NumberField, DatePicker, Select } = FieldBuilder

class Person {
  @TextField name = 'Ann'
  @EmailField @IsOptional() @IsEmail() email = 'ann@example.com'
  @NumberField weight = null
  @DatePicker born = new Date('2000-01-02')
  @Select({ items: ['S', 'M'] }) size = 'S'
}

describe('modified means different', () => {
  test('typing a letter and deleting it leaves field and form clean', () => {
    const binder = createBinder(Person)
    const name = binder.getField('name')
    name.setText('Anna')
    expect([name.modified, binder.modified]).toEqual([true, true])
    name.setText('Ann')
    expect([name.modified, binder.modified, binder.changes]).toEqual([false, false, {}])
  })

  test.each([
    ['date', () => new Date(5), new Date(6)],
    ['array', () => [1, [2]], [1, [3]]],
    ['set', () => new Set([1, 2]), new Set([1])],
  ])('an equal but distinct %s is no edit, and is not written', async (_, make, other) => {
    class Box {
      @Select({ items: [] }) content = make()
    }
    const binder = createBinder(Box)
    const { content } = binder.item
    binder.getField('content').value = other
    expect(binder.modified).toBe(true)
    binder.getField('content').value = make()
    expect(binder.modified).toBe(false)
    await binder.commit()
    expect(binder.item.content).toBe(content)
  })

  test('changing a draft date in place does not reach the model, before a commit or after', async () => {
    const binder = createBinder(Person)
    const born = binder.getField('born')
    born.value.setTime(0)
    expect(binder.item.born).toEqual(new Date('2000-01-02'))
    born.value = new Date(5)
    await binder.commit()
    born.value.setTime(0)
    expect(binder.item.born).toEqual(new Date(5))
  })
})

describe('text that does not parse', () => {
  test('is an edit and an error, stays on screen, and is never saved as empty', async () => {
    const binder = createBinder(Person, { ...new Person(), weight: 70 })
    const weight = binder.getField('weight')
    weight.setText('xx')
    weight.blur()
    await expect(binder.commit()).rejects.toThrow(CommitError)
    expect([weight.text, weight.modified, weight.valid, binder.item.weight]).toEqual(['xx', true, false, 70])
  })

  test.each([
    ['discard', (binder) => binder.discard()],
    ['the discard of its field', (binder) => binder.getField('weight').discard()],
    ['another record with null', (binder) => (binder.item = new Person())],
    ['setting null', (binder) => (binder.getField('weight').value = null)],
  ])('over null goes with %s', (_, action) => {
    const binder = createBinder(Person)
    const weight = binder.getField('weight')
    weight.setText('xx')
    expect([binder.modified, binder.valid]).toEqual([true, false])
    action(binder)
    expect([weight.text, weight.errors, binder.modified, binder.valid]).toEqual(['', [], false, true])
  })
})

describe('empty values', () => {
  test('cleared text is null on an optional property and empty on another; the rest is null', async () => {
    const binder = createBinder(Person)
    for (const field of binder.getFields()) field.setText('')
    await binder.commit()
    expect(JSON.stringify(binder.item)).toBe('{"name":"","email":null,"weight":null,"born":null,"size":null}')
  })

  class Sparse {
    @TextField a
    @TextField @IsOptional() b
    @TextField c
    @NumberField n
    @CheckBox f
    @TextField other
  }
  const loaded = { a: null, b: '', n: 0, f: false }

  test('untouched properties keep their exact values, and a cleared 0 is null', async () => {
    const binder = createBinder(Sparse, { ...loaded })
    binder.getField('other').setText('x')
    expect(Object.keys(binder.snapshot())).not.toContain('c')
    await binder.commit()
    expect(binder.item).toStrictEqual({ ...loaded, other: 'x' })
    binder.getField('n').setText('')
    await binder.commit()
    expect(binder.item.n).toBeNull()
  })

  test('cleared text returns to the empty value that was loaded', () => {
    const binder = createBinder(Sparse, { ...loaded })
    const fields = ['a', 'b', 'c'].map((name) => binder.getField(name))
    for (const text of ['x', '']) for (const field of fields) field.setText(text)
    expect(fields.map((field) => field.value)).toEqual([null, '', undefined])
    expect(binder.modified).toBe(false)
  })

  test('ticking and unticking a checkbox over null is no edit', () => {
    const binder = createBinder(Sparse, { f: null })
    for (const input of [true, false]) binder.getField('f').inputValue = input
    expect(binder.modified).toBe(false)
  })

  test('a text area keeps the line endings that were loaded', () => {
    class Note {
      @TextArea body = 'a\r\nb'
    }
    const body = createBinder(Note).getField('body')
    body.setText('a\nb')
    expect(body.modified).toBe(false)
  })
})

describe('one field on its own', () => {
  test('its commit writes that property only, and only when it is valid', async () => {
    const binder = createBinder(Person)
    binder.getField('name').setText('Bea')
    binder.getField('email').setText('nope')
    await binder.getField('name').commit()
    await expect(binder.getField('email').commit()).rejects.toThrow(InvalidValueError)
    expect(binder.item).toEqual({ ...new Person(), name: 'Bea' })
    expect(binder.changes).toEqual({ email: 'nope' })
  })

  test('a read-only field refuses edits, and an earlier one is neither checked nor written', async () => {
    const binder = createBinder(Person)
    const email = binder.getField('email')
    email.setText('nope')
    email.readOnly = true
    expect(() => (email.value = 'x')).toThrow(BindError)
    expect(() => email.setText('x')).toThrow('"email" is read-only')
    await binder.commit()
    expect(binder.item).toEqual(new Person())
  })

  test('a hidden field keeps its text, and blocks no commit', async () => {
    const binder = createBinder(Person)
    const email = binder.getField('email')
    email.setText('nope')
    email.visible = false
    expect([binder.valid, email.text]).toEqual([true, 'nope'])
    await binder.commit()
    expect(binder.item).toEqual(new Person())
  })
})
