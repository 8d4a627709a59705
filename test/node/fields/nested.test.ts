import { IsDefined, IsNotEmpty, ValidateIf, ValidateNested } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'

const { TextField, CheckBox, DatePicker, CustomField } = FieldBuilder

class Interval {
  @DatePicker start = new Date('2024-03-10')
  @DatePicker end = new Date('2024-03-20')
  validateBean() {
    if (this.start > this.end) return 'Out of order'
  }
}
class Stay {
  @TextField @IsNotEmpty() hotel = 'Inn'
  @CustomField dates = new Interval()
}
class Trip {
  @TextField title = ''
  @CustomField stay = new Stay()
}

test('an edit at any depth modifies each level, and is written in place', async () => {
  const binder = createBinder(Trip)
  const { dates } = binder.item.stay
  binder.getField('stay.dates.end').setText('2024-03-21')
  expect([binder.getField('stay.dates'), binder.getField('stay'), binder].map((at) => at.modified)).toEqual([
    true,
    true,
    true,
  ])
  expect(binder.changes).toEqual({ stay: { dates: { end: new Date('2024-03-21') } } })
  await binder.commit()
  expect(binder.item.stay.dates).toBe(dates)
  expect(dates.end).toEqual(new Date('2024-03-21'))
})

test.each([
  ['2024-02-31', 'stay.dates.end'],
  ['2024-03-01', 'stay.dates'],
])('the end date %s makes the outer form invalid, and nothing is written', async (text, path) => {
  const binder = createBinder(Trip)
  binder.getField('title').setText('Peru')
  binder.getField('stay.dates.end').setText(text)
  expect([binder.valid, binder.getField('stay').valid]).toEqual([false, false])
  const { cause } = await binder.commit().catch((error) => error)
  expect(cause.errors.map((error) => error.path)).toEqual([path])
  expect(binder.item).toEqual(new Trip())
})

test('a nested object that nobody looked at is validated too', async () => {
  const trip = new Trip()
  trip.stay.hotel = ''
  await expect(createBinder(Trip, trip).commit()).rejects.toThrow('stay.hotel: Hotel is required')
})

test('the commit of a nested field stays in the draft', async () => {
  const binder = createBinder(Trip)
  binder.getField('stay.hotel').setText('Ritz')
  await binder.getField('stay.hotel').commit()
  expect([binder.item.stay.hotel, binder.modified]).toEqual(['Inn', true])
})

test('the value of an edited nested field is a detached instance', () => {
  const binder = createBinder(Trip)
  expect(binder.getField('stay').value).toBe(binder.item.stay)
  binder.getField('stay.hotel').setText('Ritz')
  expect(binder.getField('stay').value).toStrictEqual(Object.assign(new Stay(), { hotel: 'Ritz' }))
  expect(binder.item.stay.hotel).toBe('Inn')
})

test('setting another object shows it, and a commit stores that very object', async () => {
  const binder = createBinder(Trip)
  const other = Object.assign(new Stay(), { hotel: 'Ritz' })
  binder.getField('stay').value = other
  expect(binder.getField('stay.hotel').text).toBe('Ritz')
  await binder.commit()
  expect(binder.item.stay).toBe(other)
})

test.each([null, undefined])('setting %s empties a nested field that has edits', (nothing) => {
  const binder = createBinder(Trip)
  binder.getField('stay.hotel').setText('Ritz')
  binder.getField('stay').value = nothing
  expect(binder.changes).toEqual({ stay: null })
})

test('a null object stays null and unchecked until one of its fields is edited', async () => {
  const binder = createBinder(Trip, { title: '', stay: null })
  const hotel = binder.getField('stay.hotel')
  hotel.setText('Ritz')
  hotel.setText('Inn')
  await binder.commit()
  expect(binder.item.stay).toBeNull()
  hotel.setText('Ritz')
  await binder.commit()
  expect(binder.item.stay).toBeInstanceOf(Stay)
  expect(binder.modified).toBe(false)
})

test('rules on the property decide whether the object is required, and whether its own rules run', () => {
  class Booking {
    @CheckBox firm = true
    @CustomField({ type: () => Stay })
    @ValidateIf((booking) => booking.firm)
    @IsDefined()
    @ValidateNested()
    stay = null
  }
  const binder = createBinder(Booking)
  expect([binder.getField('stay').required, binder.getField('stay').errors]).toEqual([
    true,
    ['Stay is required'],
  ])
  binder.getField('stay.hotel').setText('')
  expect([binder.getField('stay').errors, binder.valid]).toEqual([[], false])
  binder.getField('firm').value = false
  expect([binder.getField('stay').required, binder.valid]).toEqual([false, true])
})

describe('a type that refers to itself', () => {
  const constructed = vi.fn()
  class Person {
    @TextField @IsNotEmpty() name = 'Ann'
    @CustomField({ type: () => Person }) partner = null
    constructor() {
      constructed()
    }
  }

  test('builds no level before it is asked for', async () => {
    const person = new Person()
    constructed.mockClear()
    const binder = createBinder(Person, person)
    expect(binder.valid).toBe(true)
    await binder.commit()
    expect(constructed).not.toHaveBeenCalled()
  })

  test('creates the levels down to the one that is edited', async () => {
    const binder = createBinder(Person)
    binder.getField('partner.partner.partner.partner.name')
    binder.getField('partner.partner.name').setText('Cy')
    await binder.commit()
    expect(binder.item.partner.partner).toStrictEqual(Object.assign(new Person(), { name: 'Cy' }))
  })

  test('names the field that closes a cycle in the edited values, and commits once it is read-only', async () => {
    const [ann, bea] = [new Person(), new Person()]
    ann.partner = bea
    bea.partner = ann
    const binder = createBinder(Person, ann)
    binder.getField('partner.name').setText('Bea')
    const snapshot = binder.snapshot()
    expect(snapshot.partner.partner).toBe(snapshot)
    expect(binder.findField('partner.partner.name')).toBeUndefined()
    await expect(binder.commit()).rejects.toThrow('partner.partner: Partner contains itself')
    binder.getField('partner.partner').readOnly = true
    await binder.commit()
    expect(bea.name).toBe('Bea')
    expect(bea.partner).toBe(ann)
  })

  test('says so when the data is nested too deep to check', async () => {
    let person = null
    for (let i = 0; i < 5000; i++) person = Object.assign(new Person(), { partner: person })
    await expect(createBinder(Person, person).commit()).rejects.toThrow('more than 100 levels deep')
  })
})
