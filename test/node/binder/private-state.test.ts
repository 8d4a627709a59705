import { Validate, ValidatorConstraint } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { BindError, createBinder, createListBinder, DialogForm, FieldBuilder } from 'fieldwright'
import { expectOutcome, json, make, written } from '../commits.js'

const { IntegerField, CustomField, List } = FieldBuilder

class Line {
  #id
  #price
  @IntegerField quantity = 1
  constructor(id = 0, price = 0) {
    this.#id = id
    this.#price = price
  }
  @IntegerField get total() {
    return this.#price * this.quantity
  }
  totalWith(extra) {
    return this.#price * (this.quantity + extra)
  }
  toJSON() {
    return { id: this.#id, quantity: this.quantity, total: this.total }
  }
  validateBean() {
    if (this.#price * this.quantity > 100) return 'Too dear'
  }
}

class Offer {
  @CustomField({ type: () => Line }) line = null
}
class Order {
  @List({ type: () => Line }) lines = []
}

describe.each([
  ['the item', '', (line) => createBinder(Line, line), (line) => line],
  ['a nested object', 'line.', (line) => createBinder(Offer, make(Offer, { line })), (line) => ({ line })],
  [
    'a row',
    'lines.0.',
    (line) => createBinder(Order, make(Order, { lines: [line] })),
    (line) => ({ lines: [line] }),
  ],
  ["a list binder's row", '0.', (line) => createListBinder(Line, [line]), (line) => [line]],
])('#private state that no setter reaches, in %s', (_, prefix, create, around) => {
  const inside = (root) => prefix.split('.').reduce((value, key) => (key ? value[key] : value), root)

  test('shows in a getter, before and after an edit', () => {
    const binder = create(new Line(42, 10))
    expect(binder.getField(`${prefix}total`).value).toBe(10)
    binder.getField(`${prefix}quantity`).value = 3
    expect(binder.getField(`${prefix}total`).value).toBe(30)
  })

  test('is in the snapshot of an untouched form', () => {
    expect(json(create(new Line(42, 10)).snapshot())).toEqual(around({ id: 42, quantity: 1, total: 10 }))
  })

  test('reaches toJSON() in the draft, the snapshot and save', async () => {
    const binder = create(new Line(42, 10))
    binder.getField(`${prefix}quantity`).value = 3
    await expectOutcome(binder, around({ id: 42, quantity: 3, total: 30 }))
  })

  test("reaches the snapshot's getters and methods, and leaves the model alone", () => {
    const line = new Line(42, 10)
    const binder = create(line)
    binder.getField(`${prefix}quantity`).value = 3
    const copy = inside(binder.snapshot())
    expect([copy instanceof Line, copy === line]).toEqual([true, false])
    expect([copy.total, copy.totalWith(1), line.quantity, line.total]).toEqual([30, 40, 1, 10])
  })

  test('is judged by validateBean()', async () => {
    const line = new Line(42, 10)
    const binder = create(line)
    binder.getField(`${prefix}quantity`).value = 11
    await expect(binder.commit()).rejects.toThrow('Too dear')
    expect(line.quantity).toBe(1)
    binder.getField(`${prefix}quantity`).value = 10
    await binder.commit()
    expect(line.total).toBe(100)
  })
})

test("the draft's methods take arguments and read #private state", () => {
  const binder = createBinder(Line, new Line(42, 10))
  binder.getField('quantity').value = 3
  expect([binder.draft.totalWith(2), binder.item.totalWith(2)]).toEqual([50, 30])
})

test('a snapshot keeps its values through later edits and commits', async () => {
  const binder = createBinder(Line, new Line(42, 10))
  binder.getField('quantity').value = 3
  const snapshot = binder.snapshot()
  binder.getField('quantity').value = 5
  await binder.commit()
  expect(json(snapshot)).toEqual({ id: 42, quantity: 3, total: 30 })
})

test('a method that throws on the draft leaves the model as it was', () => {
  class Fussy {
    #limit
    @IntegerField count = 1
    constructor(limit = 0) {
      this.#limit = limit
    }
    check() {
      if (this.count > this.#limit) throw new RangeError(`Over ${this.#limit}`)
    }
  }
  const binder = createBinder(Fussy, new Fussy(5))
  binder.getField('count').value = 9
  expect(() => binder.draft.check()).toThrow('Over 5')
  expect(binder.item.count).toBe(1)
})

test('a constraint sees #private state through args.object', async () => {
  @ValidatorConstraint()
  class WithinLimit {
    validate(amount, { object }) {
      return amount <= object.limit
    }
  }
  class Card {
    #limit
    @IntegerField @Validate(WithinLimit, { message: 'Over the limit' }) amount = 0
    constructor(limit = Infinity) {
      this.#limit = limit
    }
    get limit() {
      return this.#limit
    }
  }
  const binder = createBinder(Card, new Card(100))
  binder.getField('amount').value = 500
  await expect(binder.commit()).rejects.toThrow('Over the limit')
})

test('a dialog and write-through are judged with #private state', async () => {
  class Quote {
    @CustomField @DialogForm line = new Line(42, 10)
  }
  const quote = createBinder(Quote)
  quote.getField('line').dialog.open()
  quote.getField('line.quantity').value = 11
  expect(await quote.getField('line').dialog.submit()).toBe(false)

  const direct = createBinder(Line, new Line(42, 10), { buffered: false })
  direct.getField('quantity').value = 11
  expect(direct.item.quantity).toBe(1)
})

describe('where only a copy would do', () => {
  /** The classes, each with a `clone()` or with none. */
  function classes(cloneable) {
    class Priced {
      #price
      #count = 1
      @IntegerField extra = 0
      constructor(price = 0) {
        this.#price = price
      }
      @IntegerField get count() {
        return this.#count
      }
      set count(count) {
        this.#count = count
      }
      toJSON() {
        return { total: this.#price * (this.#count + this.extra) }
      }
      static {
        if (cloneable)
          this.prototype.clone = function () {
            return Object.assign(new Priced(this.#price), { count: this.count, extra: this.extra })
          }
      }
    }
    class Limited {
      #limit
      @IntegerField amount = 0
      constructor(limit = Infinity) {
        this.#limit = limit
      }
      async validateBean() {
        await Promise.resolve()
        if (this.amount > this.#limit) return 'Over the limit'
      }
      static {
        if (cloneable)
          this.prototype.clone = function () {
            return Object.assign(new Limited(this.#limit), { amount: this.amount })
          }
      }
    }
    class Holder {
      @CustomField({ type: () => Priced }) priced = Object.freeze(new Priced(10))
    }
    return { Priced, Limited, Holder }
  }

  test('an edit behind a setter, read along with hidden state, asks for clone()', async () => {
    const { Priced } = classes(false)
    const binder = createBinder(Priced, new Priced(10))
    binder.getField('count').value = 3
    expect(() => json(binder.snapshot())).toThrow(BindError)
    await expect(binder.commit(json)).rejects.toThrow('clone()')
    expect(binder.item.count).toBe(1)
  })

  test('an edit behind a setter works with clone()', async () => {
    const { Priced } = classes(true)
    const binder = createBinder(Priced, new Priced(10))
    binder.getField('count').value = 3
    await expectOutcome(binder, { total: 30 })
  })

  test('an async method asks for clone()', async () => {
    const { Limited } = classes(false)
    const binder = createBinder(Limited, new Limited(100))
    binder.getField('amount').value = 500
    await expect(binder.commit()).rejects.toThrow('clone()')
    expect(binder.item.amount).toBe(0)
  })

  test('an async method works with clone()', async () => {
    const { Limited } = classes(true)
    const binder = createBinder(Limited, new Limited(100))
    binder.getField('amount').value = 500
    await expect(binder.commit()).rejects.toThrow('Over the limit')
    binder.getField('amount').value = 50
    expect(await written(binder)).toEqual({ amount: 50 })
  })

  test('a frozen object asks for clone(), and is not replaced by one that lost its state', async () => {
    const binder = createBinder(classes(false).Holder)
    const { priced } = binder.item
    binder.getField('priced.extra').value = 2
    await expect(binder.commit()).rejects.toThrow('clone()')
    expect(binder.item.priced).toBe(priced)
  })

  test('a frozen object is replaced by its clone()', async () => {
    const binder = createBinder(classes(true).Holder)
    binder.getField('priced.extra').value = 2
    await expectOutcome(binder, { priced: { total: 30 } })
  })

  test('duplicating a row asks for clone(), and adds nothing', () => {
    const { Priced } = classes(false)
    const binder = createListBinder(Priced, [new Priced(10)])
    expect(() => binder.duplicate(binder.rows[0])).toThrow(BindError)
    expect(() => binder.duplicate(binder.rows[0])).toThrow('clone()')
    expect(binder.modified).toBe(false)
  })

  test('a duplicate is the clone() of its row, with the draft', async () => {
    const { Priced } = classes(true)
    const binder = createListBinder(Priced, [new Priced(10)])
    binder.getField('0.extra').value = 1
    binder.duplicate(binder.rows[0]).getField('count').value = 4
    await expectOutcome(binder, [{ total: 20 }, { total: 50 }])
  })
})
