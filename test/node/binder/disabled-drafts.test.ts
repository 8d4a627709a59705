import { IsEmail, IsNotEmpty, Max, Validate, ValidatorConstraint } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { createBinder, createListBinder, DialogForm, EnabledBy, FieldBuilder, VisibleWhen } from 'fieldwright'
import { answered, expectOutcome, json, written } from '../commits.js'
import { deferred } from '../deferred.js'

const { TextField, IntegerField, CheckBox, CustomField, List } = FieldBuilder
const keep = { resetOnDisable: false }

class Budget {
  @CheckBox on = true
  @IntegerField @EnabledBy('on', keep) @Max(100) cap = 50
  @IntegerField amount = 10
  @IntegerField get room() {
    return this.cap - this.amount
  }
  validateBean() {
    if (this.amount > this.cap) return 'Over the cap'
  }
}
class Project {
  @CustomField budget = new Budget()
}
class Portfolio {
  @List({ type: () => Budget }) budgets = [new Budget()]
}

describe.each([
  ['a form', '', () => createBinder(Budget), (budget) => budget],
  ['a nested object', 'budget.', () => createBinder(Project), (budget) => ({ budget })],
  ['a row', 'budgets.0.', () => createBinder(Portfolio), (budget) => ({ budgets: [budget] })],
  ["a list binder's row", '0.', () => createListBinder(Budget, [new Budget()]), (budget) => [budget]],
])('in %s', (_, prefix, create, around) => {
  function disabledWith(cap, amount) {
    const binder = create()
    const field = (name) => binder.getField(prefix + name)
    field('cap').setText(cap)
    field('on').value = false
    field('amount').value = amount
    return { binder, field }
  }

  test('a rule cannot be satisfied by a disabled draft that is left out', async () => {
    const { binder } = disabledWith('900', 800)
    await expect(binder.commit()).rejects.toThrow('Over the cap')
    expect(json(binder.item)).toEqual(around({ on: true, cap: 50, amount: 10 }))
  })

  test('everything sees the loaded value of an invalid disabled draft, whose text stays', async () => {
    const { binder, field } = disabledWith('900', 20)
    expect(field('room').value).toBe(30)
    await expectOutcome(binder, around({ on: false, cap: 50, amount: 20 }))
    expect(field('cap').text).toBe('900')
  })

  test('everything sees a valid disabled draft', async () => {
    const { binder, field } = disabledWith('90', 80)
    expect(field('room').value).toBe(10)
    await expectOutcome(binder, around({ on: false, cap: 90, amount: 80 }))
  })

  test('an invalid draft counts again once it is enabled', () => {
    const { binder, field } = disabledWith('900', 20)
    expect([field('room').value, binder.valid]).toEqual([30, true])
    field('on').value = true
    expect([field('room').value, binder.valid]).toEqual([880, false])
  })

  test('text that does not parse counts as the loaded value, not as the last that did', async () => {
    const binder = create()
    const field = (name) => binder.getField(prefix + name)
    field('cap').setText('90')
    field('cap').setText('90x')
    expect(field('room').value).toBe(40)
    expect(json(binder.snapshot())).toEqual(around({ on: true, cap: 50, amount: 10 }))
    field('on').value = false
    await expectOutcome(binder, around({ on: false, cap: 50, amount: 10 }))
  })
})

test('changes leaves out an invalid draft that was disabled from code', async () => {
  const binder = createBinder(Budget)
  binder.getField('cap').value = 900
  binder.getField('cap').enabled = false
  expect(binder.changes).toEqual({})
  await expectOutcome(binder, json(new Budget()))
})

test('conditions see the loaded value of a draft that is left out', () => {
  class Model {
    @CheckBox on = true
    @IntegerField @EnabledBy('on', keep) @Max(100) cap = 50
    @TextField @VisibleWhen((model) => model.cap > 100) reason = ''
    @TextField @EnabledBy((model) => model.cap > 100, keep) approver = ''
  }
  const binder = createBinder(Model)
  const states = () => [binder.getField('reason').visible, binder.getField('approver').enabled]
  binder.getField('cap').value = 900
  expect(states()).toEqual([true, true])
  binder.getField('on').value = false
  expect(states()).toEqual([false, false])
})

test("a dialog's OK judges the loaded value of a draft that is left out", async () => {
  class Plan {
    @CustomField @DialogForm budget = new Budget()
  }
  const binder = createBinder(Plan)
  const { dialog } = binder.getField('budget')
  dialog.open()
  binder.getField('budget.cap').value = 900
  binder.getField('budget.on').value = false
  binder.getField('budget.amount').value = 800
  expect(await dialog.submit()).toBe(false)
})

test('write-through judges the loaded value of a draft that is left out', () => {
  const binder = createBinder(Budget, new Budget(), { buffered: false })
  binder.getField('cap').value = 900
  binder.getField('on').value = false
  binder.getField('amount').value = 800
  expect(json(binder.item)).toEqual({ on: false, cap: 50, amount: 10 })
})

test('a disabled draft that was emptied against @IsNotEmpty is left out', async () => {
  class Approval {
    @CheckBox on = true
    @TextField @EnabledBy('on', keep) @IsNotEmpty() by = 'Ann'
  }
  const binder = createBinder(Approval)
  binder.getField('by').setText('')
  binder.getField('on').value = false
  expect(binder.changes).toEqual({ on: false })
  await expectOutcome(binder, { on: false, by: 'Ann' })
})

test('what disabling cleared is written only where its rules accept the empty value', async () => {
  class Approval {
    @CheckBox on = true
    @TextField @EnabledBy('on') @IsNotEmpty() by = 'Ann'
    @TextField @EnabledBy('on') note = 'Fine'
  }
  const binder = createBinder(Approval)
  binder.getField('on').value = false
  await expectOutcome(binder, { on: false, by: 'Ann', note: '' })
})

describe('a disabled draft under an async rule', () => {
  @ValidatorConstraint({ async: true })
  class Free {
    async validate(name) {
      return name !== 'taken'
    }
  }
  class Account {
    @CheckBox on = true
    @TextField @EnabledBy('on', keep) @Validate(Free) name = 'old'
    @TextField @EnabledBy('on', keep) alias = 'old'
  }
  function open(debounce) {
    const binder = createBinder(Account, new Account(), { debounce })
    binder.getField('alias').addValidator(async (alias) => (alias === 'taken' ? 'Taken' : undefined))
    return binder
  }

  test.each(['name', 'alias'])('is left out if the rule had rejected it (%s)', async (path) => {
    const binder = open(0)
    binder.getField(path).setText('taken')
    await answered(binder)
    expect(binder.valid).toBe(false)
    binder.getField('on').value = false
    await answered(binder)
    await expectOutcome(binder, { on: false, name: 'old', alias: 'old' })
  })

  test.each([
    ['name', 'taken', 'old'],
    ['name', 'free', 'free'],
    ['alias', 'taken', 'old'],
    ['alias', 'free', 'free'],
  ])('is judged by the commit if the rule had not begun (%s: %s)', async (path, text, stored) => {
    const binder = open(60_000)
    binder.getField(path).setText(text)
    binder.getField('on').value = false
    expect(await written(binder)).toMatchObject({ on: false, [path]: stored })
  })

  test('keeps the commit waiting for the answer', async () => {
    const reply = deferred()
    const binder = open(0)
    binder.getField('alias').addValidator(async () => reply.promise)
    binder.getField('alias').setText('new')
    binder.getField('on').value = false
    const commit = binder.commit()
    await new Promise((resolve) => setTimeout(resolve))
    expect([binder.committing, binder.item.on]).toEqual([true, true])
    reply.resolve('Refused')
    await commit
    expect(json(binder.item)).toEqual({ on: false, name: 'old', alias: 'old' })
  })
})

describe('a disabled list or object', () => {
  class Guest {
    @TextField @IsNotEmpty() name = ''
    @IntegerField age = 30
  }
  class Party {
    @CheckBox on = true
    @List({ type: () => String }) @EnabledBy('on', keep) @IsEmail({}, { each: true }) emails = [
      'a@example.org',
    ]
    @List({ type: () => Guest }) @EnabledBy('on', keep) guests = [{ name: 'Ann', age: 30 }]
    @CustomField({ type: () => Guest }) @EnabledBy('on', keep) host = null
  }
  async function expectAfterDisabling(edit, changes) {
    const binder = createBinder(Party)
    edit((path) => binder.getField(path))
    binder.getField('on').value = false
    expect(Object.keys(binder.changes)).toEqual(['on', ...Object.keys(changes)])
    await expectOutcome(binder, { ...json(new Party()), on: false, ...changes })
    return binder
  }

  test('stays as loaded if a new plain value is invalid, and keeps its rows on screen', async () => {
    const binder = await expectAfterDisabling((field) => field('emails').add().field.setText('nope'), {})
    expect(binder.getField('emails').rows.map((row) => row.field.text)).toEqual(['a@example.org', 'nope'])
  })

  test('stays as loaded if a new row was left blank', () =>
    expectAfterDisabling((field) => field('emails').add(), {}))

  test('stays as loaded if a loaded plain value was made invalid', () =>
    expectAfterDisabling((field) => field('emails.0').setText('nope'), {}))

  test('loses its valid edits along with an invalid new row', () =>
    expectAfterDisabling((field) => {
      field('emails').add('b@example.org')
      field('emails').add('nope')
      field('guests.0.age').value = 31
      field('guests').add().getField('age').value = 5
    }, {}))

  test('stays null if the new object is invalid', () =>
    expectAfterDisabling((field) => (field('host').value = Object.assign(new Guest(), { age: 5 })), {}))

  test('is written if all that it brings is valid', () =>
    expectAfterDisabling(
      (field) => {
        field('emails').add().field.setText('b@example.org')
        field('guests').add().getField('name').setText('Bo')
        field('host').value = Object.assign(new Guest(), { name: 'Cy' })
      },
      {
        emails: ['a@example.org', 'b@example.org'],
        guests: ['Ann', 'Bo'].map((name) => ({ name, age: 30 })),
        host: { name: 'Cy', age: 30 },
      },
    ))
})
