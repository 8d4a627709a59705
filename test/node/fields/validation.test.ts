import {
  Equals,
  IsEmail,
  IsInt,
  IsNotEmpty,
  IsOptional,
  Max,
  Min,
  MinLength,
  Validate,
  ValidateIf,
  validateSync,
  ValidatorConstraint,
} from 'class-validator'
import fc from 'fast-check'
import { describe, expect, test, vi } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'

const { TextField, CheckBox, NumberField } = FieldBuilder

@ValidatorConstraint()
class SameAsName {
  validate(value, { object }) {
    return value === object.name
  }
}
class Base {
  @TextField @IsOptional() @IsEmail() contact = null
}
class Signup extends Base {
  @TextField @MinLength(2) contact = null
  @TextField @IsNotEmpty() @MinLength(3) name = ''
  @TextField @Validate(SameAsName) again = ''
  @TextField @IsOptional() @IsEmail() email = null
  @NumberField @IsInt() @Min(1) @Max(9, { groups: ['strict'] }) seats = 1
  @CheckBox company = false
  @TextField @ValidateIf((signup) => signup.company) @IsNotEmpty() vat = ''
  @CheckBox @Equals(true) terms = false
}

test.each([[undefined], [['strict']]])(
  'with groups %j, each field has the verdict that class-validator gives the snapshot',
  (groups) => {
    const text = fc.constantFrom('', ' ', 'a', 'abc', 'a@example.com')
    const edit = fc.oneof(
      fc.tuple(fc.constantFrom('contact', 'name', 'again', 'email', 'vat'), text),
      fc.tuple(fc.constant('seats'), fc.constantFrom('', '0', '1.5', '3', '10')),
      fc.tuple(fc.constantFrom('company', 'terms'), fc.constantFrom('yes', 'no')),
    )
    const agrees = fc.property(fc.array(edit, { maxLength: 15 }), (edits) => {
      const binder = createBinder(Signup, new Signup(), { groups, locale: 'en-US' })
      for (const [name, typed] of edits) {
        binder.getField(name).setText(typed)
        const theirs = validateSync(binder.snapshot(), { groups }).map((error) => error.property)
        const ours = binder
          .getFields()
          .filter((field) => !field.valid)
          .map((field) => field.name)
        expect(ours.sort()).toEqual(theirs.sort())
        expect(binder.valid).toBe(!theirs.length)
      }
    })
    fc.assert(agrees, { seed: 1, numRuns: 60 })
  },
)

test('a field is required when its rules reject the empty value', () => {
  const required = createBinder(Signup)
    .getFields()
    .filter((field) => field.required)
  expect(required.map((field) => field.name)).toEqual(['name', 'seats', 'terms'])
})

test('an empty value gets one message, and another value the message of its rule', () => {
  const name = createBinder(Signup).getField('name')
  expect(name.errors).toEqual(['Name is required'])
  name.setText('a')
  expect(name.errors).toEqual([expect.stringMatching(/^Name .*3 characters/)])
})

test('typed text is put into a message as it is', () => {
  class Model {
    @TextField @MinLength(30, { message: '"$value" is under $constraint1' }) code = ''
  }
  const code = createBinder(Model).getField('code')
  code.setText('$& $property {label}')
  expect(code.errors).toEqual(['"$& $property {label}" is under 30'])
})

test('a rule that throws is an error on its field', () => {
  const email = createBinder(Signup).getField('email')
  email.setText('\ud800@example.com')
  expect(email.errors).toEqual([expect.stringMatching(/^Email /)])
})

describe('when errors show', () => {
  test.each([
    ['input', [true, true, true]],
    ['blur', [false, true, true]],
    ['commit', [false, false, true]],
  ])('showErrors: %s', async (showErrors, expected) => {
    const binder = createBinder(Signup, new Signup(), { showErrors })
    const name = binder.getField('name')
    const shown = []
    for (const step of [() => name.setText('a'), () => name.blur(), () => binder.validate()]) {
      await step()
      shown.push(name.shownErrors.length > 0)
    }
    expect(shown).toEqual(expected)
  })

  test('after a blur they follow each keystroke, until a discard', () => {
    const binder = createBinder(Signup)
    const name = binder.getField('name')
    name.setText('abc')
    name.blur()
    name.setText('')
    expect([name.touched, name.shownErrors]).toEqual([true, ['Name is required']])
    binder.discard()
    expect([name.touched, name.shownErrors]).toEqual([false, []])
  })

  test.each([
    ['blur', (binder) => binder.getField('vat').blur()],
    ['commit', (binder) => binder.commit().catch(() => {})],
  ])('a field that just became required has its mark, and no error until %s', async (_, action) => {
    const binder = createBinder(Signup)
    const vat = binder.getField('vat')
    vat.blur()
    expect(vat.required).toBe(false)
    binder.getField('company').value = true
    expect([vat.required, vat.shownErrors]).toEqual([true, []])
    await action(binder)
    expect(vat.shownErrors).toEqual(['Vat is required'])
  })
})

describe('the live draft', () => {
  test('validateBean sees an instance with the draft, and runs again only for what it read', () => {
    const ran = vi.fn()
    class Order {
      @NumberField price = 2
      @NumberField count = 3
      @TextField note = ''
      @NumberField get total() {
        return this.price * this.count
      }
      validateBean() {
        ran(this instanceof Order)
        if (this.total > 10) return 'Too dear'
      }
    }
    const binder = createBinder(Order)
    expect(binder.errors).toEqual([])
    binder.getField('note').setText('x')
    expect(binder.valid).toBe(true)
    expect(ran.mock.calls).toEqual([[true]])
    binder.getField('count').value = 6
    expect([binder.errors, binder.valid]).toEqual([['Too dear'], false])
    expect([binder.getField('total').value, binder.getField('total').readOnly]).toEqual([12, true])
    expect(ran).toHaveBeenCalledTimes(2)
  })

  class Private {
    #age = 1
    @NumberField get age() {
      return this.#age
    }
    set age(age) {
      this.#age = age
    }
    validateBean() {
      if (this.#age > 9) return 'Too old'
    }
  }
  class Underscored {
    _age = 1
    @NumberField get age() {
      return this._age
    }
    set age(age) {
      this._age = age
    }
    validateBean() {
      if (this._age > 9) return 'Too old'
    }
  }

  test.each([
    ['#private', Private, new Private()],
    ['#private, over JSON', Private, { age: 1 }],
    ['underscored', Underscored, new Underscored()],
    ['underscored, over JSON', Underscored, { age: 1 }],
  ])('a rule sees the draft in the state behind a setter: %s', (_, type, item) => {
    const binder = createBinder(type, item)
    expect(binder.errors).toEqual([])
    binder.getField('age').value = 10
    expect([binder.errors, item.age]).toEqual([['Too old'], 1])
  })

  test('it cannot be written to', () => {
    expect(() => (createBinder(Signup).draft.name = 'x')).toThrow('The draft is read-only')
  })
})
