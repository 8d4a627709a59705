import { IsInt, IsNotEmpty } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { ref } from 'vue'
import { Binder, BindError, Field, FieldBuilder } from 'fieldwright'
import { expectOutcome, json, make } from '../commits.js'

const { TextField, IntegerField, NumberField, CustomField, Binding } = FieldBuilder
const toCents = { toModel: (euros) => euros * 100, toPresentation: (cents) => cents / 100 }

class Address {
  @TextField @IsNotEmpty() city = 'Leeds'
  @IntegerField floor = 1
}
class Person {
  @IntegerField decorated = null
  @IsInt() ruled = null
  age = 30
  name = 'Ann'
  active = true
  @NumberField
  @Binding({ converter: toCents, validators: [(cents) => (cents < 50 ? 'Too little' : undefined)] })
  cents = 500
  @CustomField({ type: () => Address }) address = new Address()
}
const person = (values) => make(Person, { ruled: 1, ...values })

function bound(path, field = new Field(), item = person()) {
  const binder = new Binder(Person)
  binder.item = item
  binder.bind(field, path)
  return { binder, field, item }
}

describe('a field with no widget', () => {
  test.each([
    ['its decorator', 'decorated'],
    ['its rules', 'ruled'],
    ['its loaded value', 'age'],
  ])('writes a number to a property that is one by %s', async (_, name) => {
    const { binder, field, item } = bound(name, new Field(), name === 'ruled' ? new Person() : person())
    field.setText('31')
    await binder.commit()
    expect(item[name]).toBe(31)
    field.setText('old')
    await expect(binder.commit()).rejects.toThrow(name)
    expect(item[name]).toBe(31)
  })

  test("takes the property's widget, and keeps its own label", () => {
    const { field } = bound('decorated', new Field({ label: 'Years' }))
    expect([field.widget, field.label]).toEqual(['IntegerField', 'Years'])
    expect([bound('active').field.widget, bound('name').field.widget]).toEqual(['CheckBox', 'TextField'])
  })

  test('goes by the loaded value of an item that comes later', async () => {
    const binder = new Binder(Person)
    const field = new Field()
    binder.bind(field, 'age')
    binder.item = person()
    field.setText('31')
    await binder.commit()
    expect(binder.item.age).toBe(31)
  })

  test("takes the property's @Binding", async () => {
    const { binder, field, item } = bound('cents')
    expect(field.text).toBe('5')
    field.setText('0.25')
    expect(field.errors).toEqual(['Too little'])
    field.setText('7')
    await binder.commit()
    expect(item.cents).toBe(700)
  })

  test('takes the widget of the next property that it is bound to', async () => {
    const { binder, field, item } = bound('cents')
    binder.unbind(field)
    binder.bind(field, 'name')
    field.setText('31')
    await binder.commit()
    expect([item.name, item.cents]).toEqual(['31', 500])
  })

  test('writes a number as a member field, and under write-through', () => {
    const binder = new Binder(Person, { buffered: false })
    const fields = { age: new Field() }
    binder.item = person()
    binder.bindMemberFields(fields)
    fields.age.setText('31')
    expect(binder.item.age).toBe(31)
  })

  test('writes a number to a ref that holds one', async () => {
    const age = ref(30)
    const field = new Field({ source: age })
    field.setText('31')
    await field.commit()
    expect(age.value).toBe(31)
  })

  test.each([
    ['decorated', 31],
    ['ruled', 31],
    ['age', 31],
    ['cents', 3100],
  ])('takes the widget and the @Binding of a source property (%s)', async (property, stored) => {
    const object = new Person()
    const field = new Field({ source: { object, property } })
    field.setText('31')
    await field.commit()
    expect(object[property]).toBe(stored)
  })
})

test.each(['decorated', 'ruled', 'age'])('typing into a text widget on a number throws (%s)', (name) => {
  const { binder, field } = bound(name, new Field({ widget: 'TextField' }))
  expect(() => field.setText('31')).toThrow(BindError)
  expect(() => field.setText('31')).toThrow(name)
  expect(binder.changes).toEqual({})
})

test('typing into a lone text widget on a number throws', () => {
  const field = new Field({ widget: 'TextField', source: { object: person(), property: 'age' } })
  expect(() => field.setText('31')).toThrow(BindError)
})

describe('a dotted path', () => {
  test('is bound by hand, buffered, and written in place', async () => {
    const { binder, field, item } = bound('address.city')
    const { address } = item
    expect(field.value).toBe('Leeds')
    field.setText('York')
    expect([binder.modified, address.city]).toEqual([true, 'Leeds'])
    expect(binder.changes).toEqual({ address: { city: 'York' } })
    await expectOutcome(binder, { ...json(person()), address: { city: 'York', floor: 1 } })
    expect(item.address).toBe(address)
  })

  test('is known to getField and getPropertyId', () => {
    const { binder, field } = bound('address.city')
    expect(binder.getField('address.city')).toBe(field)
    expect(binder.getPropertyId(field)).toBe('address.city')
  })

  test("has the nested property's rules and widget, beside another path into the object", async () => {
    const { binder, field, item } = bound('address.city')
    const floor = new Field()
    binder.bind(floor, 'address.floor')
    field.setText('')
    floor.setText('3')
    await expect(binder.commit()).rejects.toThrow('address.city: City is required')
    field.setText('York')
    await binder.commit()
    expect(json(item.address)).toEqual({ city: 'York', floor: 3 })
  })

  test('follows a discard, and an item that comes later', () => {
    const binder = new Binder(Person)
    const field = new Field()
    binder.bind(field, 'address.city')
    binder.item = person()
    field.setText('York')
    binder.discard()
    expect(field.value).toBe('Leeds')
    binder.item = person({ address: make(Address, { city: 'Oslo' }) })
    expect(field.value).toBe('Oslo')
  })

  test('is unbound, which leaves the edit in the field and frees the path', async () => {
    const { binder, field, item } = bound('address.city')
    field.setText('York')
    binder.unbind(field)
    expect([field.text, binder.modified, binder.getPropertyId(field)]).toEqual(['York', false, undefined])
    await binder.commit()
    expect(item.address.city).toBe('Leeds')
    binder.bind(new Field(), 'address.city')
    expect(binder.getField('address.city').value).toBe('Leeds')
  })

  test('cannot be bound twice, nor reach a prototype', () => {
    const { binder } = bound('address.city')
    for (const path of ['address.city', 'address.__proto__', '__proto__.city', 'constructor.prototype'])
      expect(() => binder.bind(new Field(), path), path).toThrow(BindError)
  })
})

describe('a member field', () => {
  class Ship {
    home_port = 'Hull'
    lastCall = 'Oslo'
  }
  function open(fields, item = new Ship()) {
    const binder = new Binder(Ship)
    binder.item = item
    binder.bindMemberFields(fields)
    return binder
  }

  test.each([
    ['homePort', 'home_port'],
    ['last_call', 'lastCall'],
  ])('named %s is bound to %s', (member, property) => {
    const field = new Field()
    expect(open({ [member]: field }).getPropertyId(field)).toBe(property)
  })

  test('prefers the property of exactly its name', () => {
    const homePort = new Field()
    expect(open({ homePort }, make(Ship, { homePort: 'Leith' })).getPropertyId(homePort)).toBe('homePort')
  })

  test('is built for a property that differs only in case and underscores', () => {
    const fields = { homePort: null }
    open({}).buildAndBindMemberFields(fields)
    expect(fields.homePort?.value).toBe('Hull')
  })
})
