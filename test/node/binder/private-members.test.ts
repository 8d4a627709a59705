import { describe, expect, test } from 'vitest'
import { createBinder, createListBinder, FieldBuilder } from 'fieldwright'
import { json } from '../commits.js'

const { IntegerField, TextField } = FieldBuilder

function edited(item, name, value) {
  const binder = createBinder(item.constructor, item)
  binder.getField(name).value = value
  return binder
}

describe('a private field that has only its initialiser', () => {
  test('serves an async rule', async () => {
    class Booking {
      #api = { free: async () => 10 }
      @IntegerField seats = 1
      async validateBean() {
        const free = await this.#api.free()
        if (this.seats > free) return 'Too many'
      }
    }
    expect(await edited(new Booking(), 'seats', 5).validate()).toBe(true)
    expect(await edited(new Booking(), 'seats', 50).validate()).toBe(false)
  })

  test('lets a row be duplicated, as a static one does', async () => {
    class Ticket {
      static #next = 1
      #format = new Intl.NumberFormat('en-US')
      id = Ticket.#next++
      @IntegerField price = 1000
      get label() {
        return this.#format.format(this.price)
      }
    }
    const binder = createListBinder(Ticket, [new Ticket()])
    binder.duplicate(binder.rows[0])
    await binder.commit()
    binder.items[1].price = 2000
    expect(binder.items.map(({ label }) => label)).toEqual(['1,000', '2,000'])
  })
})

test('a getter may call a private method that reads what a setter wrote', () => {
  class Tag {
    #name = 'a'
    #log = []
    @TextField get name() {
      return this.#name
    }
    set name(name) {
      this.#name = name
    }
    @TextField get loud() {
      return this.#upper()
    }
    #upper() {
      return this.#name.toUpperCase()
    }
    note(text) {
      this.#log.push(text)
    }
  }
  expect(edited(new Tag(), 'name', 'b').getField('loud').value).toBe('B')
})

test('an arrow function, and a field that is set by destructuring, have the real state', () => {
  class Line {
    #id = 0
    #price = 0
    @IntegerField quantity = 1
    cost = () => this.quantity * this.#price
    constructor(from = { id: 0, price: 0 }) {
      ;({ id: this.#id, price: this.#price } = from)
    }
    toJSON() {
      return { id: this.#id }
    }
  }
  const snapshot = edited(new Line({ id: 42, price: 10 }), 'quantity', 3).snapshot()
  expect([json(snapshot), snapshot.cost()]).toEqual([{ id: 42 }, 30])
})

test('state in a WeakMap, as older targets compile it, reaches toJSON and validateBean', async () => {
  const state = new WeakMap()
  function own(object) {
    if (!state.has(object)) throw new TypeError('Cannot read private member')
    return state.get(object)
  }
  class Line {
    @IntegerField quantity = 1
    constructor(id = 0, limit = Infinity) {
      state.set(this, { id, limit })
    }
    toJSON() {
      return { id: own(this).id, quantity: this.quantity }
    }
    validateBean() {
      if (this.quantity > own(this).limit) return 'Too many'
    }
  }
  const binder = edited(new Line(42, 10), 'quantity', 50)
  expect([json(binder.snapshot()), await binder.validate()]).toEqual([{ id: 42, quantity: 50 }, false])
})
