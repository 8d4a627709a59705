import { IsNotEmpty, MinLength } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { CommitError, createBinder, FieldBuilder, NullifyCheckbox } from 'fieldwright'

const { TextField, CheckBox, IntegerField, CustomField } = FieldBuilder

describe('on a plain field', () => {
  class Model {
    @TextField @NullifyCheckbox('Has one') @MinLength(3) reset = 'abc'
    @TextField @NullifyCheckbox('Has one', { resetOnDisable: false }) @MinLength(3) kept = 'abc'
    @IntegerField @NullifyCheckbox count = null
    @CheckBox @NullifyCheckbox flag = null
    @TextField @NullifyCheckbox('Has one', { displayErrorMessages: false }) quiet = null
  }

  test('unticked is null, with the input disabled and not validated', async () => {
    const binder = createBinder(Model)
    const kept = binder.getField('kept')
    kept.setText('x')
    kept.present = false
    expect([kept.value, kept.inputEnabled, kept.enabled, kept.errors]).toEqual([null, false, true, []])
    await binder.commit()
    expect(binder.item.kept).toBeNull()
    expect(binder.modified).toBe(false)
  })

  test('ticking again finds the input empty, or with resetOnDisable off as it was', () => {
    const binder = createBinder(Model)
    const fields = [binder.getField('reset'), binder.getField('kept')]
    for (const present of [false, true]) for (const field of fields) field.present = present
    expect(fields.map((field) => [field.text, field.modified])).toEqual([
      ['', true],
      ['abc', false],
    ])
  })

  test('ticked but empty is an error, which 0 and false are not', async () => {
    const binder = createBinder(Model)
    binder.getField('count').present = binder.getField('flag').present = true
    expect(binder.getField('count').errors).toEqual(['Fill in Count, or untick the box'])
    await expect(binder.commit()).rejects.toThrow(CommitError)
    binder.getField('count').setText('0')
    await binder.commit()
    expect(binder.item).toMatchObject({ count: 0, flag: false })
  })

  test('setting a value ticks the box, and setting null unticks it, even when the input is empty', () => {
    const count = createBinder(Model).getField('count')
    count.value = 2
    expect(count.present).toBe(true)
    count.setText('')
    count.value = null
    expect([count.present, count.modified, count.valid]).toEqual([false, false, true])
  })

  test('ticking again shows no error before the next blur', () => {
    const field = createBinder(Model).getField('reset')
    field.blur()
    field.present = false
    field.present = true
    expect([field.valid, field.shownErrors]).toEqual([false, []])
  })

  test('with displayErrorMessages off, an error blocks the commit unseen', async () => {
    const binder = createBinder(Model)
    const quiet = binder.getField('quiet')
    quiet.present = true
    await expect(binder.commit()).rejects.toThrow('quiet: Fill in Quiet')
    expect(quiet.shownErrors).toEqual([])
  })

  test('an absent property stays absent after a tick and an untick', async () => {
    const binder = createBinder(Model, {})
    binder.getField('count').value = 1
    binder.getField('count').present = false
    await binder.commit()
    expect(binder.item).toStrictEqual({})
  })
})

describe('on a nested object', () => {
  class Address {
    id = 0
    @TextField @IsNotEmpty() city = ''
    @IntegerField @NullifyCheckbox floor = null
  }
  class Person {
    @CustomField({ type: () => Address }) @NullifyCheckbox('Has one') home = null
    @CustomField({ type: () => Address }) @NullifyCheckbox('Has one', { resetOnDisable: false }) work = null
  }
  const address = () => Object.assign(new Address(), { id: 4, city: 'Lima' })
  const settled = () => Object.assign(new Person(), { home: address(), work: address() })

  test('unticked, its fields are disabled and not validated', () => {
    const binder = createBinder(Person)
    const city = binder.getField('home.city')
    expect([city.enabled, city.errors, binder.valid]).toEqual([false, [], true])
    binder.getField('home').present = true
    expect([city.enabled, city.errors, binder.valid]).toEqual([true, ['City is required'], false])
    expect(binder.getField('home').errors).toEqual(['Fill in Home, or untick the box'])
  })

  test('ticking and filling creates an instance at commit', async () => {
    const binder = createBinder(Person)
    binder.getField('home').present = true
    binder.getField('home.city').setText('Lima')
    expect(binder.item.home).toBeNull()
    await binder.commit()
    expect(binder.item.home).toStrictEqual(Object.assign(new Address(), { city: 'Lima' }))
  })

  test('unticking writes null and leaves the old object as it was', async () => {
    const person = settled()
    const { home } = person
    const binder = createBinder(Person, person)
    binder.getField('home').present = false
    await binder.commit()
    expect(person.home).toBeNull()
    expect(home).toEqual(address())
  })

  test('ticking again finds the fields reset, or with resetOnDisable off as they were', () => {
    const binder = createBinder(Person, settled())
    for (const name of ['home', 'work']) {
      binder.getField(`${name}.city`).setText('Cusco')
      binder.getField(`${name}.floor`).present = true
      binder.getField(name).present = false
      binder.getField(name).present = true
    }
    const inner = (name) => [binder.getField(`${name}.city`).text, binder.getField(`${name}.floor`).present]
    expect(inner('home')).toEqual(['', false])
    expect(inner('work')).toEqual(['Cusco', true])
  })

  test('an object that is unticked, ticked and filled again keeps its identity', async () => {
    const person = settled()
    const { home } = person
    const binder = createBinder(Person, person)
    binder.getField('home').present = false
    binder.getField('home').present = true
    binder.getField('home.city').setText('Cusco')
    await binder.commit()
    expect(person.home).toBe(home)
    expect(home).toMatchObject({ id: 4, city: 'Cusco' })
  })

  test('discard brings back an unticked object', () => {
    const binder = createBinder(Person, settled())
    binder.getField('home').present = false
    binder.discard()
    expect([binder.getField('home').present, binder.getField('home.city').text, binder.modified]).toEqual([
      true,
      'Lima',
      false,
    ])
  })
})
