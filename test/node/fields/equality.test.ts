import { describe, expect, test } from 'vitest'
import { shallowRef } from 'vue'
import { createBinder, createListBinder, Field, FieldBuilder } from 'fieldwright'
import { conflictPaths, expectOutcome } from '../commits.js'

const { TextField, CustomField, Binding } = FieldBuilder
const Picker = { props: ['modelValue'], render: () => null }

/** Immutable, and compared by `valueOf`, as a dayjs value is. */
class Day {
  constructor(text) {
    this.$d = new Date(text)
  }
  valueOf() {
    return this.$d.getTime()
  }
  toJSON() {
    return this.$d.toISOString()
  }
}
const toDay = { toModel: (text) => new Day(text), toPresentation: (day) => day.toJSON().slice(0, 10) }
const [MAY, JUNE, JULY] = ['2024-05-01', '2024-06-01', '2024-07-01']

class Task {
  id = 1
  @TextField @Binding({ converter: toDay }) typed = new Day(MAY)
  @CustomField({ implementation: Picker }) picked = new Day(MAY)
}
class Board {
  @CustomField task = new Task()
}

describe.each([
  ['a form', '', (task) => task, Task],
  ['a nested object', 'task.', (task) => ({ task }), Board],
  ["a list binder's row", '0.', (task) => [task]],
])('a value with valueOf and toJSON, in %s', (_, prefix, around, type) => {
  const record = (values) => around(Object.assign(new Task(), values))
  function open() {
    const binder = type ? createBinder(type, record()) : createListBinder(Task, record())
    return { binder, typed: binder.getField(`${prefix}typed`), picked: binder.getField(`${prefix}picked`) }
  }

  test('is unmodified once it is changed and put back', () => {
    const { binder, typed, picked } = open()
    typed.setText(JUNE)
    picked.value = new Day(JUNE)
    expect([typed.modified, picked.modified]).toEqual([true, true])
    typed.setText(MAY)
    picked.value = new Day(MAY)
    expect([typed.modified, picked.modified, binder.modified]).toEqual([false, false, false])
  })

  test('does not conflict with a newer copy that left it alone', () => {
    const { binder, picked } = open()
    picked.value = new Day(JUNE)
    binder.refresh(record())
    expect([conflictPaths(binder), +picked.value]).toEqual([[], +new Day(JUNE)])
  })

  test('does not conflict with a newer copy that made the same change', () => {
    const { binder, picked } = open()
    picked.value = new Day(JUNE)
    binder.refresh(record({ picked: new Day(JUNE) }))
    expect([conflictPaths(binder), binder.modified]).toEqual([[], false])
  })

  test('conflicts with a newer copy that made another change', () => {
    const { binder, picked } = open()
    picked.value = new Day(JUNE)
    binder.refresh(record({ picked: new Day(JULY) }))
    expect(conflictPaths(binder)).toEqual([`${prefix}picked`])
  })
})

test('a value that was put back is not written', async () => {
  const binder = createBinder(Task)
  const { typed } = binder.item
  binder.getField('typed').setText(JUNE)
  binder.getField('typed').setText(MAY)
  await binder.commit()
  expect(binder.item.typed).toBe(typed)
})

test('values that agree in valueOf but not in toJSON are different', () => {
  class Money {
    constructor(currency) {
      this.currency = currency
    }
    valueOf() {
      return 5
    }
    toJSON() {
      return `5 ${this.currency}`
    }
  }
  const field = new Field({ source: shallowRef(new Money('EUR')), implementation: Picker })
  field.value = new Money('USD')
  expect(field.modified).toBe(true)
})

test('instances that show nothing of their state are different', () => {
  class Token {
    #secret = Symbol()
    opens(secret) {
      return secret === this.#secret
    }
  }
  const field = new Field({ source: shallowRef(new Token()), implementation: Picker })
  field.value = new Token()
  expect(field.modified).toBe(true)
})

describe("a field's own equals", () => {
  const equals = (a, b) => a?.toLowerCase() === b?.toLowerCase()
  class Account {
    @TextField({ equals }) login = 'ann'
  }

  test('decides what is modified, and an equal draft is not written', async () => {
    const binder = createBinder(Account)
    const login = binder.getField('login')
    login.setText('bea')
    expect(binder.changes).toEqual({ login: 'bea' })
    login.setText('ANN')
    expect([login.text, binder.modified, binder.changes]).toEqual(['ANN', false, {}])
    await expectOutcome(binder, { login: 'ann' })
  })

  test.each([
    ['ANN', []],
    ['BEA', []],
    ['cy', ['login']],
  ])('decides what conflicts (theirs: %s)', (login, paths) => {
    const binder = createBinder(Account)
    binder.getField('login').setText('bea')
    binder.refresh({ login })
    expect(conflictPaths(binder)).toEqual(paths)
  })

  test("holds in a list binder's rows", () => {
    const binder = createListBinder(Account, [new Account()])
    binder.getField('0.login').setText('ANN')
    expect(binder.modified).toBe(false)
  })

  test('holds on a lone field', () => {
    const field = new Field({ source: shallowRef('ann'), equals })
    field.setText('ANN')
    expect(field.modified).toBe(false)
  })

  test('can tell apart what is equal by default', () => {
    const field = new Field({ source: shallowRef(new Day(MAY)), implementation: Picker, equals: Object.is })
    expect(field.modified).toBe(false)
    field.value = new Day(MAY)
    expect(field.modified).toBe(true)
  })
})
