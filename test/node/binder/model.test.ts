import { Exclude, plainToInstance, Transform } from 'class-transformer'
import { MinLength } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { isProxy, reactive, readonly, watch } from 'vue'
import { Binder, BindError, createBinder, Field, FieldBuilder } from 'fieldwright'

const { TextField, IntegerField, CustomField } = FieldBuilder

class Point {
  @IntegerField x = 1
  @IntegerField y = 2
  get sum() {
    return this.x + this.y
  }
}
class Shape {
  @TextField @MinLength(2) name = 'dot'
  @CustomField({ type: () => Point }) centre = new Point()
}

test('getters, #private state and a File survive edit, discard and commit', async () => {
  class Money {
    #cents
    constructor(cents) {
      this.#cents = cents
    }
    format() {
      return `$${this.#cents / 100}`
    }
  }
  class Order extends Shape {
    @CustomField price = new Money(250)
    fee = new Money(100)
    file = new File(['a'], 'a.txt')
  }
  const order = new Order()
  const before = { ...order }
  const binder = createBinder(Order, order)
  binder.getField('centre.x').value = 4
  binder.discard()
  binder.getField('centre.x').value = 5
  const snapshot = binder.snapshot()
  expect([snapshot.centre.sum, snapshot.price.format(), snapshot.fee.format()]).toEqual([7, '$2.5', '$1'])
  expect(snapshot.file).toBe(before.file)
  await binder.commit()
  for (const key of Object.keys(before)) expect(order[key]).toBe(before[key])
  expect([order.centre.sum, order.price.format()]).toEqual([7, '$2.5'])
})

test('the model is not proxied or marked', async () => {
  const shape = new Shape()
  const binder = createBinder(Shape, shape)
  binder.getField('centre.x').value = 5
  await binder.commit()
  expect(binder.item).toBe(shape)
  expect(isProxy(shape.centre)).toBe(false)
  expect([shape, shape.centre].map(Reflect.ownKeys)).toEqual([
    ['name', 'centre'],
    ['x', 'y'],
  ])
})

test('only the setters of changed properties run, and the field then shows what was stored', async () => {
  const set = vi.fn()
  class Tag {
    #a = 'a'
    #b = 'b'
    @TextField get a() {
      return this.#a
    }
    set a(a) {
      set('a')
      this.#a = a.trim()
    }
    @TextField get b() {
      return this.#b
    }
    set b(b) {
      set('b')
      this.#b = b
    }
  }
  const binder = createBinder(Tag)
  binder.getField('a').setText(' new ')
  await binder.commit()
  expect(set.mock.calls).toEqual([['a']])
  expect([binder.getField('a').text, binder.modified]).toEqual(['new', false])
})

test('a back-reference survives, and in a snapshot points at the snapshot', async () => {
  const shape = new Shape()
  shape.centre.owner = shape
  const binder = createBinder(Shape, shape)
  for (const x of [1, 5]) {
    binder.getField('centre.x').value = x
    const snapshot = binder.snapshot()
    expect(snapshot.centre.owner).toBe(snapshot)
  }
  await binder.commit()
  expect(shape.centre.owner).toBe(shape)
})

test('transforms do not run again, and an excluded property survives', async () => {
  class Price extends Shape {
    @IntegerField @Transform(({ value }) => value * 100, { toClassOnly: true }) cents = 0
    @Exclude() secret = ''
  }
  const price = Object.assign(plainToInstance(Price, { cents: 2 }), { secret: 's' })
  const binder = createBinder(Price, price)
  binder.getField('name').setText('new')
  expect(binder.snapshot()).toMatchObject({ cents: 200, secret: 's' })
  await binder.commit()
  expect(price).toMatchObject({ cents: 200, secret: 's' })
})

describe('frozen objects', () => {
  test('a frozen nested object is replaced by a frozen copy of its class, level by level', async () => {
    class Drawing {
      @CustomField shape = new Shape()
    }
    const drawing = new Drawing()
    const old = Object.freeze(drawing.shape)
    Object.freeze(old.centre)
    const binder = createBinder(Drawing, drawing)
    for (const x of [5, 6]) {
      binder.getField('shape.centre.x').value = x
      await binder.commit()
    }
    expect([old.centre.sum, drawing.shape.centre.sum, binder.modified]).toEqual([3, 8, false])
    expect(drawing.shape).toBeInstanceOf(Shape)
    expect([drawing.shape, drawing.shape.centre].every(Object.isFrozen)).toBe(true)
  })

  test('a class that freezes itself can be created and edited', async () => {
    class Fixed extends Point {
      constructor() {
        super()
        Object.freeze(this)
      }
    }
    class Pin {
      @CustomField({ type: () => Fixed }) at = null
    }
    const binder = createBinder(Pin)
    binder.getField('at.x').value = 5
    await binder.commit()
    expect([binder.item.at instanceof Fixed, binder.item.at.sum, binder.modified]).toEqual([true, 7, false])
  })

  test.each([Object.freeze, readonly])(
    'an item that cannot be written gives read-only fields (%#)',
    (lock) => {
      expect(createBinder(Shape, lock(new Shape())).getField('name').readOnly).toBe(true)
    },
  )
})

test('plain JSON gets the rules of the class, and stays plain', async () => {
  const json = { id: 3, name: 'x', centre: { x: 1, y: 2 } }
  const binder = createBinder(Shape, json)
  expect(binder.valid).toBe(false)
  binder.getField('name').setText('xy')
  binder.getField('centre.x').value = 5
  expect(binder.snapshot().centre.sum).toBe(7)
  await binder.commit()
  expect(json).toStrictEqual({ id: 3, name: 'xy', centre: { x: 5, y: 2 } })
})

test('watchers of a reactive item hear of commits and not of edits', async () => {
  const shape = reactive(Object.assign(new Shape(), { centre: null }))
  const seen = []
  watch(
    () => shape.centre?.x,
    (x) => seen.push(x),
    { flush: 'sync' },
  )
  const binder = createBinder(Shape, shape)
  for (const x of [5, 6]) {
    binder.getField('centre.x').value = x
    expect(seen).not.toContain(x)
    await binder.commit()
  }
  expect([seen, binder.modified]).toEqual([[5, 6], false])
  expect(() => structuredClone(binder.snapshot())).not.toThrow()
})

test('two binders over one object share no draft', () => {
  const shape = new Shape()
  const [first, second] = [createBinder(Shape, shape), createBinder(Shape, shape)]
  first.getField('centre.x').setText('?')
  first.getField('name').label = 'Title'
  expect([second.modified, second.valid, second.getField('name').label]).toEqual([false, true, 'Name'])
})

describe('names that belong to JavaScript', () => {
  test('no path or binding reaches a prototype', () => {
    const binder = createBinder(Shape)
    for (const path of ['__proto__', 'constructor.prototype', 'centre.__proto__.x', 'toString'])
      expect(binder.findField(path)).toBeUndefined()
    for (const name of ['__proto__', 'constructor']) {
      expect(() => new Binder(Shape).bind(new Field(), name)).toThrow(BindError)
      class Odd {}
      TextField(Odd.prototype, name)
      expect(() => createBinder(Odd)).toThrow(`Odd.${name} cannot have a field`)
    }
  })

  test('a __proto__ key in JSON stays data', async () => {
    const extra = '"__proto__":{"admin":true}'
    const json = JSON.parse(`{${extra},"name":"dot","centre":{${extra},"x":1},"more":{${extra}}}`)
    const binder = createBinder(Shape, json)
    binder.getField('centre.x').value = 5
    const snapshot = binder.snapshot()
    await binder.commit()
    expect(snapshot).toBeInstanceOf(Shape)
    for (const object of [{}, json, snapshot, snapshot.centre, snapshot.more])
      expect(object.admin).toBeUndefined()
  })

  test('data named constructor or validateBean does not change which rules run', () => {
    const binder = createBinder(Shape, Object.assign(new Shape(), { constructor: 'x', validateBean: 'x' }))
    expect(binder.valid).toBe(true)
    binder.getField('name').setText('x')
    expect(binder.valid).toBe(false)
  })
})
