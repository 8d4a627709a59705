import { Validate, ValidatorConstraint } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { createBinder, createListBinder, DialogForm, FieldBuilder } from 'fieldwright'
import { answered, make } from '../commits.js'
import { deferred } from '../deferred.js'

const { TextField, IntegerField, CustomField, List } = FieldBuilder
const live = { debounce: 0 }
const freeSeats = async () => 10

class Booking {
  @TextField name = 'Ann'
  @IntegerField seats = 1
  async validateBean() {
    const free = await freeSeats()
    if (this.seats > free) return 'Too many'
  }
}

class Trip {
  @TextField name = 'Ann'
  @IntegerField seats = 1
}

@ValidatorConstraint({ async: true })
class Fits {
  async validate(_, args) {
    const free = await freeSeats()
    return args.object.seats <= free
  }
}

class Checked {
  @TextField @Validate(Fits, { message: 'Too many' }) name = 'Ann'
  @IntegerField seats = 1
}

class Tour {
  @CustomField booking = new Booking()
}
class Season {
  @List({ type: () => Booking }) bookings = [new Booking()]
}
class Agency {
  @CustomField trip = new Trip()
  async validateBean() {
    const free = await freeSeats()
    if (this.trip.seats > free) return 'Too many'
  }
}
class EarlyAgency {
  @CustomField trip = new Trip()
  async validateBean() {
    const { trip } = this
    if ((await freeSeats()) < trip.seats) return 'Too many'
  }
}
class Fleet {
  @List({ type: () => Trip }) trips = [new Trip()]
  async validateBean() {
    const free = await freeSeats()
    if (this.trips.some((trip) => trip.seats > free)) return 'Too many'
  }
}
class Party {
  @IntegerField seats = 1
  get places() {
    return this.seats
  }
  async validateBean() {
    if ((await freeSeats()) < this.places) return 'Too many'
  }
}

const open = (type, prepare) => () => {
  const binder = createBinder(type, new type(), live)
  prepare?.(binder)
  return binder
}
const tooMany = async (read) => ((await freeSeats()) < read() ? 'Too many' : undefined)

describe.each([
  ['validateBean reads this', 'seats', open(Booking)],
  ['validateBean reads a getter', 'seats', open(Party)],
  ['a constraint reads args.object', 'seats', open(Checked)],
  [
    "a field's validator reads context.draft",
    'seats',
    open(Trip, (binder) =>
      binder.getField('name').addValidator(async (_, context) => tooMany(() => context.draft.seats)),
    ),
  ],
  [
    "a binder's validator reads its argument",
    'seats',
    open(Trip, (binder) => binder.addValidator(async (trip) => tooMany(() => trip.seats))),
  ],
  [
    'a validator that is not declared async reads its argument',
    'seats',
    open(Trip, (binder) => binder.addValidator((trip) => tooMany(() => trip.seats))),
  ],
  ["a nested object's validateBean reads this", 'booking.seats', open(Tour)],
  ["a row's validateBean reads this", 'bookings.0.seats', open(Season)],
  ['validateBean reads a nested object', 'trip.seats', open(Agency)],
  ['validateBean reads a nested object that it took earlier', 'trip.seats', open(EarlyAgency)],
  ['validateBean reads the rows of a list', 'trips.0.seats', open(Fleet)],
  ["a list binder's row reads this", '0.seats', () => createListBinder(Booking, [new Booking()], live)],
  [
    "a list binder's validator reads a row",
    '0.seats',
    () => {
      const binder = createListBinder(Trip, [new Trip()], live)
      binder.addValidator(async (trips) => tooMany(() => trips[0].seats))
      return binder
    },
  ],
])('when, after an await, %s', (_, path, create) => {
  const stored = (binder) => path.split('.').reduce((value, key) => value[key], binder.item)

  test('a good commit does not let a bad one pass', async () => {
    const binder = create()
    binder.getField(path).value = 5
    await binder.commit()
    binder.getField(path).value = 500
    await expect(binder.commit()).rejects.toThrow('Too many')
    expect(stored(binder)).toBe(5)
  })

  test('a refused commit does not block a good one', async () => {
    const binder = create()
    binder.getField(path).value = 500
    await expect(binder.commit()).rejects.toThrow('Too many')
    binder.getField(path).value = 2
    await binder.commit()
    expect(stored(binder)).toBe(2)
  })

  test('the verdict follows each edit, with no commit', async () => {
    const binder = create()
    const verdicts = []
    for (const seats of [5, 500, 2]) {
      binder.getField(path).value = seats
      await answered(binder)
      verdicts.push(binder.valid)
    }
    expect(verdicts).toEqual([true, false, true])
  })
})

test('an edit to what an async rule did not read does not run it again', async () => {
  const binder = createBinder(Trip, new Trip(), live)
  const rule = vi.fn()
  binder.addValidator(async (trip) => tooMany(() => (rule(), trip.seats)))
  await answered(binder)
  binder.getField('name').setText('Bea')
  await answered(binder)
  expect(rule).toHaveBeenCalledTimes(1)
  binder.getField('seats').value = 2
  await answered(binder)
  expect(rule).toHaveBeenCalledTimes(2)
})

test('two async rules that wait at the same time each follow only their own reads', async () => {
  const binder = createBinder(Trip, new Trip(), live)
  const reads = []
  for (const name of ['name', 'seats'])
    binder.addValidator(async (trip) => void (await freeSeats(), reads.push(trip[name])))
  await answered(binder)
  reads.length = 0
  binder.getField('seats').value = 2
  await answered(binder)
  binder.getField('name').setText('Bea')
  await answered(binder)
  expect(reads).toEqual([2, 'Bea'])
})

test('an edit between a late read and the answer is judged before it is written', async () => {
  const [read, reply] = [deferred(), deferred()]
  const binder = createBinder(Trip, new Trip(), live)
  binder.addValidator(async (trip) => {
    const verdict = await tooMany(() => trip.seats)
    read.resolve()
    await reply.promise
    return verdict
  })
  binder.getField('seats').value = 5
  const commit = binder.commit()
  await read.promise
  binder.getField('seats').value = 500
  reply.resolve()
  await commit.catch(() => {})
  expect(binder.item.seats).not.toBe(500)
  expect(await binder.validate()).toBe(false)
})

test('undo and refresh run a rule again that read after an await', async () => {
  const binder = createBinder(Booking, new Booking(), live)
  binder.getField('seats').value = 500
  expect(await binder.validate()).toBe(false)
  binder.undo()
  expect(await binder.validate()).toBe(true)
  binder.refresh(make(Booking, { seats: 500 }))
  expect(await binder.validate()).toBe(false)
})

test("a dialog's OK is judged on the values that it hands over", async () => {
  class Visit {
    @CustomField @DialogForm booking = new Booking()
  }
  const binder = createBinder(Visit, new Visit(), live)
  const { dialog } = binder.getField('booking')
  dialog.open()
  binder.getField('booking.seats').value = 500
  expect(await dialog.submit()).toBe(false)
  binder.getField('booking.seats').value = 2
  expect(await dialog.submit()).toBe(true)
  dialog.open()
  binder.getField('booking.seats').value = 500
  expect(await dialog.submit()).toBe(false)
})

test('write-through holds back a value that a rule rejects after an await', async () => {
  const binder = createBinder(Booking, new Booking(), { ...live, buffered: false })
  const stored = []
  for (const seats of [5, 500, 2]) {
    binder.getField('seats').value = seats
    await answered(binder)
    stored.push(binder.item.seats)
  }
  expect(stored).toEqual([5, 5, 2])
})
