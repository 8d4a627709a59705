import { Type } from 'class-transformer'
import {
  IsEmail,
  IsNotEmpty,
  IsString,
  MinLength,
  registerDecorator,
  Validate,
  ValidateNested,
  validateSync,
  ValidatorConstraint,
} from 'class-validator'
import { describe, expect, test } from 'vitest'
import { createBinder, createListBinder, FieldBuilder } from 'fieldwright'
import { make } from '../commits.js'

const { TextField, CustomField, List } = FieldBuilder

const flatten = (errors) =>
  errors.flatMap(({ constraints = {}, children }) => [...Object.values(constraints), ...flatten(children)])

/** Checks that both class-validator and a commit give `expected`. */
async function expectMessages(binder, expected, options) {
  const objects = [binder.snapshot()].flat()
  const theirs = objects.flatMap((object) => flatten(validateSync(object, options)))
  expect(theirs, "class-validator's messages").toEqual(expected)
  const ours = await binder.commit().then(
    () => [],
    ({ cause }) => cause.errors.map(({ message }) => message),
  )
  expect(ours).toEqual(expected)
}

test("an each rule's message function gets the whole array", async () => {
  class Mailing {
    @List({ type: () => String })
    @IsEmail({}, { each: true, message: ({ value }) => `Check ${JSON.stringify(value)}` })
    emails = ['a@example.org']
  }
  const binder = createBinder(Mailing)
  binder.getField('emails').add('nope')
  await expectMessages(binder, ['Check ["a@example.org","nope"]'])
})

test("an each rule's message function gets the list's property and object, and follows other rows", async () => {
  const message = ({ value, property, object }) => `${property} of ${object.title}: ${value.length}`
  class Post {
    @TextField title = 'News'
    @List({ type: () => String }) @MinLength(3, { each: true, message }) tags = []
  }
  const binder = createBinder(Post)
  binder.getField('tags').add('x')
  await expectMessages(binder, ['tags of News: 1'])
  binder.getField('tags').add('long')
  await expectMessages(binder, ['tags of News: 2'])
})

describe('targetName', () => {
  @ValidatorConstraint()
  class NotForCats {
    validate(_, { targetName }) {
      return targetName !== 'Cat'
    }
  }
  class Animal {
    @TextField @MinLength(2, { message: ({ targetName }) => `Name the ${targetName}` }) name = 'Rex'
    @TextField @Validate(NotForCats, { message: 'No leash' }) leash = 'long'
  }
  class Dog extends Animal {}
  class Cat extends Animal {}

  test("is the object's class in a message, not the class that declares the rule", async () => {
    const binder = createBinder(Dog)
    binder.getField('name').setText('R')
    await expectMessages(binder, ['Name the Dog'])
  })

  test("is the object's class in a constraint", () =>
    expectMessages(createBinder(Animal, new Cat()), ['No leash']))

  test("is each row's own class", async () => {
    const binder = createListBinder(Animal, [new Animal(), new Dog()])
    for (const row of binder.rows) row.getField('name').setText('R')
    await expectMessages(binder, ['Name the Animal', 'Name the Dog'])
  })
})

describe('a custom constraint that is named like a built-in one', () => {
  function modelWith(name, validator) {
    const Rule = (target, propertyName) =>
      registerDecorator({
        name,
        target: target.constructor,
        propertyName,
        validator,
        options: { message: 'Refused' },
      })
    class Model {
      @TextField @Rule code = 'a'
      @TextField other = 'a'
    }
    return Model
  }

  test.each(['isIn', 'matches', 'isString'])('is instantiated (%s)', async (name) => {
    @ValidatorConstraint({ name })
    class Listed {
      allowed = ['a', 'b']
      validate(value) {
        return this.allowed.includes(value)
      }
    }
    const binder = createBinder(modelWith(name, Listed))
    binder.getField('code').setText('b')
    await expectMessages(binder, [])
    binder.getField('code').setText('c')
    await expectMessages(binder, ['Refused'])
  })

  test('reads the draft, and runs again when that changes', async () => {
    @ValidatorConstraint({ name: 'matches' })
    class MatchesOther {
      validate(value, { object }) {
        return value === object.other
      }
    }
    const binder = createBinder(modelWith('matches', MatchesOther))
    expect(binder.valid).toBe(true)
    binder.getField('other').setText('b')
    expect(binder.valid).toBe(false)
    await expectMessages(binder, ['Refused'])
  })
})

describe('@ValidateNested', () => {
  class Address {
    @TextField @IsNotEmpty({ always: true, message: 'Name the city' }) city = ''
  }

  test.each([
    ['a text', 'Give an address', 'Give an address'],
    ['a function', ({ property }) => `Give a ${property}`, 'Give a home'],
  ])('has a message of its own: %s', async (_, message, expected) => {
    class Customer {
      @CustomField({ type: () => Address }) @ValidateNested({ message }) home = null
    }
    await expectMessages(createBinder(Customer), [expected])
  })

  class Customer {
    @IsString({ always: true }) name = 'Ann'
    @Type(() => Address) @ValidateNested({ groups: ['full'], message: 'Give an address' }) home = null
  }

  test.each([
    ['full', 'null', ['Give an address']],
    ['basic', 'null', []],
    ['full', 'an invalid object', ['Name the city']],
    ['basic', 'an invalid object', []],
  ])('has groups of its own: in %s, on %s', async (group, value, expected) => {
    const options = { groups: [group] }
    const item = make(Customer, { home: value === 'null' ? null : new Address() })
    await expectMessages(createBinder(Customer, item, options), expected, options)
  })
})
