import { buildMessage, IsEmail, MinLength, registerDecorator, ValidateBy } from 'class-validator'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { CommitError, createBinder, FieldBuilder } from 'fieldwright'
import { deferred } from '../deferred.js'

const { TextField, NumberField, CustomField } = FieldBuilder

class User {
  @TextField firstName = ''
  @TextField team = ''
}

describe.each(['addValidator', 'class-validator'])('an async rule from %s', (origin) => {
  beforeEach(() => void vi.useFakeTimers())
  afterEach(() => void vi.useRealTimers())

  function slowForm() {
    const calls = []
    const ask = (value, signal) => calls[calls.push({ value, signal, ...deferred() }) - 1].promise
    class Account extends User {}
    const validator = {
      validate: async (value) => !value || !(await ask(value)),
      defaultMessage: () => 'Taken',
    }
    if (origin !== 'addValidator')
      registerDecorator({ target: Account, propertyName: 'firstName', async: true, validator })
    const binder = createBinder(Account)
    const field = binder.getField('firstName')
    if (origin === 'addValidator') field.addValidator(async (value, { signal }) => ask(value, signal))
    async function type(text, wait = 250) {
      field.setText(text)
      expect([field.pending, binder.pending]).toEqual([true, true])
      await vi.advanceTimersByTimeAsync(wait)
    }
    return { binder, field, calls, type }
  }
  const settle = () => vi.advanceTimersByTimeAsync(0)

  test('is pending from the keystroke, and is asked once for a run of typing', async () => {
    const { binder, field, calls, type } = slowForm()
    await type('a', 200)
    await type('ab', 200)
    expect(calls).toEqual([])
    await type('abc')
    calls[0].resolve('Taken')
    await settle()
    expect([calls.map(({ value }) => value), field.errors, binder.pending]).toEqual([
      ['abc'],
      ['Taken'],
      false,
    ])
  })

  test("leaves the current value's error when the check of an earlier value finishes last", async () => {
    const { field, calls, type } = slowForm()
    await type('a')
    await type('b')
    if (origin === 'addValidator') expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
    calls[1].resolve('Taken')
    await settle()
    expect(field.errors).toEqual(['Taken'])
    calls[0].resolve()
    await settle()
    expect(field.errors).toEqual(['Taken'])
  })

  test.each(['resolve', 'reject'])('shows nothing when it fails (%s) after a discard', async (how) => {
    const { binder, field, calls, type } = slowForm()
    await type('a')
    binder.discard()
    calls[0][how]('Taken')
    await settle()
    expect([field.errors, binder.valid]).toEqual([[], true])
  })

  test('holds up a commit, which skips the debounce and judges what was typed meanwhile', async () => {
    const { binder, field, calls } = slowForm()
    field.setText('a')
    const commit = binder.commit()
    field.setText('b')
    calls[0].resolve('Taken')
    await settle()
    expect(binder.item.firstName).toBe('')
    calls[1].resolve()
    await commit
    expect(binder.item.firstName).toBe('b')
  })

  test('that rejects is an error on its field, and is asked again by the next commit', async () => {
    const { binder, field, calls, type } = slowForm()
    await type('a')
    calls[0].reject(new Error('offline'))
    await settle()
    expect(field.errors).toEqual(['First name could not be checked: offline'])
    const commit = binder.commit()
    calls[1].resolve()
    await commit
    expect(binder.item.firstName).toBe('a')
  })
})

test('an async rule is asked again when a field that it read changes', async () => {
  const binder = createBinder(User, { firstName: 'a', team: 'red' })
  binder.getField('firstName').addValidator(async (_, { draft }) => (draft.team === 'red' ? 'Taken' : null))
  expect(await binder.validate()).toBe(false)
  binder.getField('team').setText('blue')
  expect(await binder.validate()).toBe(true)
})

describe('a rule on the whole object', () => {
  class Range {
    @NumberField low = 1
    @NumberField high = 2

    validateBean() {
      if (this.low > this.high) return { field: 'high', message: 'Below the low end' }
      if (this.low === this.high) return { field: 'high', message: 'Very narrow', warning: true }
    }
  }
  class Filter {
    @CustomField({ type: () => Range }) range = new Range()
  }

  test('puts its message on the field that it names, until any field mends it', async () => {
    const binder = createBinder(Filter)
    const [low, high] = [binder.getField('range.low'), binder.getField('range.high')]
    low.value = 3
    await expect(binder.commit()).rejects.toThrow(CommitError)
    expect([high.shownErrors, low.errors, binder.errors]).toEqual([['Below the low end'], [], []])
    low.value = 0
    expect([high.errors, binder.valid]).toEqual([[], true])
  })

  test('keeps its message at form level when the field is unknown or cannot be corrected', () => {
    const binder = createBinder(Range, { low: 3, high: 2 })
    binder.getField('high').enabled = false
    binder.addValidator(() => ({ field: 'nowhere', message: 'Lost' }))
    expect([binder.errors, binder.valid]).toEqual([['Below the low end', 'Lost'], false])
  })

  test('may warn without blocking', async () => {
    const binder = createBinder(Range)
    binder.addValidator(async () => ({ message: 'Unusual', warning: true }))
    binder.getField('low').value = 2
    await binder.validate()
    expect([binder.getField('high').warnings, binder.warnings]).toEqual([['Very narrow'], ['Unusual']])
    await binder.commit()
    expect(binder.item.low).toBe(2)
  })
})

test('a warning about an empty field shows once it is left', () => {
  const binder = createBinder(User)
  binder.addValidator(({ team }) => (team ? null : { field: 'team', message: 'No team', warning: true }))
  const team = binder.getField('team')
  expect(team.shownWarnings).toEqual([])
  team.blur()
  expect(team.shownWarnings).toEqual(['No team'])
})

const custom = (name, defaultMessage) =>
  ValidateBy({ name, validator: { validate: () => false, defaultMessage } })

test.each([
  [MinLength(3), 'First name must have at least 3 characters'],
  [MinLength(3, { message: '$value is under $constraint1' }), 'ab is under 3'],
  [
    custom(
      'isOdd',
      buildMessage(() => '$property must be odd'),
    ),
    'First name must be odd',
  ],
  [custom('matches', () => 'The two differ'), 'The two differ'],
  [custom('silent'), 'First name is not valid'],
])("a message is the rule's own, or else ours with the label (%#)", (rule, message) => {
  class Model {
    @TextField @rule firstName = 'ab'
  }
  expect(createBinder(Model).getField('firstName').errors).toEqual([message])
})

test('a built-in rule that throws is an error on its field', () => {
  class Model {
    @TextField @IsEmail() email = '\ud800@example.com'
  }
  expect(createBinder(Model).getField('email').errors).toEqual([expect.stringMatching(/^Email /)])
})
