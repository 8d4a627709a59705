import { IsNotEmpty } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { createBinder, DialogForm, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { deferred } from '../deferred.js'

const { TextField, IntegerField, CustomField } = FieldBuilder

class Geo {
  @IntegerField lat = 1
  @IntegerField lon = 2
}
class Address {
  @TextField @IsNotEmpty() city = 'Lima'
  @CustomField @DialogForm geo = new Geo()
}
class Person {
  @TextField name = 'Ann'
  @CustomField @DialogForm({ windowTitle: 'Where' }) home = new Address()
  @CustomField({ type: () => Address }) @NullifyCheckbox('Works') @DialogForm work = null
  @CustomField({ type: () => Address }) @DialogForm holiday = null
}

function setUp(person = new Person()) {
  const binder = createBinder(Person, person)
  const at = (path) => binder.getField(path)
  return { person, binder, at, outer: at('home').dialog, inner: at('home.geo').dialog }
}

test('OK reaches the parent draft and not the model, and the parent discard undoes it', async () => {
  const { person, binder, at, outer } = setUp()
  outer.open()
  at('home.city').setText('Cusco')
  expect([binder.modified, binder.changes, binder.draft.home.city]).toEqual([false, {}, 'Lima'])
  expect(await outer.submit()).toBe(true)
  expect([outer.isOpen, binder.modified, binder.changes]).toEqual([false, true, { home: { city: 'Cusco' } }])
  expect(person).toEqual(new Person())
  binder.discard()
  expect([binder.modified, at('home.city').text]).toEqual([false, 'Lima'])
})

test('OK on invalid fields keeps the dialog open and shows why, while the parent stays valid', async () => {
  const { binder, at, outer } = setUp()
  outer.open()
  at('home.city').setText('')
  expect(await outer.submit()).toBe(false)
  expect([outer.isOpen, at('home.city').shownErrors, binder.valid]).toEqual([
    true,
    ['City is required'],
    true,
  ])
  outer.cancel()
  expect([at('home.city').text, at('home.city').touched]).toEqual(['Lima', false])
})

test('Cancel undoes only what was edited since the dialog opened', async () => {
  const { binder, at, outer } = setUp()
  at('name').setText('Bea')
  outer.open()
  at('home.city').setText('Cusco')
  await outer.submit()
  outer.open()
  at('home.city').setText('Puno')
  outer.cancel()
  expect(binder.changes).toEqual({ name: 'Bea', home: { city: 'Cusco' } })
})

test('the summary is the first fields, or the toString of the value', () => {
  class Named extends Geo {
    toString() {
      return `${this.lat}/${this.lon}`
    }
  }
  class Pin {
    @CustomField @DialogForm geo = new Named()
  }
  const pin = createBinder(Pin)
  pin.getField('geo.lat').value = 5
  expect(pin.getField('geo').text).toBe('5/2')
  expect([setUp().at('home.geo').text, setUp().at('holiday').text]).toEqual(['Lat: 1 · Lon: 2', ''])
})

describe('dialogs in dialogs', () => {
  test('the inner Cancel keeps the outer edits', async () => {
    const { binder, at, outer, inner } = setUp()
    outer.open()
    at('home.city').setText('Cusco')
    inner.open()
    at('home.geo.lat').value = 9
    inner.cancel()
    await outer.submit()
    expect(binder.changes).toEqual({ home: { city: 'Cusco' } })
  })

  test('the outer Cancel undoes the inner OK', async () => {
    const { binder, at, outer, inner } = setUp()
    outer.open()
    inner.open()
    at('home.geo.lat').value = 9
    await inner.submit()
    expect([at('home.geo').modified, binder.modified]).toEqual([true, false])
    outer.cancel()
    expect([at('home.geo.lat').value, at('home.geo').modified, binder.modified]).toEqual([1, false, false])
  })

  test('they nest as deep as a type that refers to itself goes', async () => {
    class Link {
      @TextField name = ''
      @CustomField({ type: () => Link }) @DialogForm next = null
    }
    const binder = createBinder(Link)
    const links = [1, 2, 3, 4, 5].map((depth) => binder.getField(Array(depth).fill('next').join('.')))
    for (const link of links) link.dialog.open()
    links[4].getField('name').setText('end')
    for (const link of links.toReversed()) expect(await link.dialog.submit()).toBe(true)
    await binder.commit()
    expect(binder.item.next.next.next.next.next).toStrictEqual(Object.assign(new Link(), { name: 'end' }))
  })
})

describe('over null', () => {
  test('a new child shows its own defaults, not the like-named values of its parent', () => {
    class Child {
      @IntegerField id = null
      @TextField name = 'New'
    }
    class Parent {
      @IntegerField id = 7
      @TextField name = 'Parent'
      @CustomField({ type: () => Child }) @DialogForm child = null
    }
    const child = createBinder(Parent).getField('child')
    child.dialog.open()
    expect([child.getField('id').value, child.getField('name').value]).toEqual([null, 'New'])
  })

  test.each(['work', 'holiday'])('Cancel leaves %s null, and OK accepts the defaults', async (name) => {
    const { person, binder, at } = setUp()
    at(name).dialog.open()
    at(`${name}.city`).setText('Cusco')
    at(name).dialog.cancel()
    expect([at(name).value, at(name).present, binder.modified]).toEqual([null, false, false])
    at(name).dialog.open()
    await at(name).dialog.submit()
    await binder.commit()
    expect(person[name]).toStrictEqual(new Address())
  })
})

describe('while a dialog is open', () => {
  test('the root commit writes what was accepted, and leaves the dialog its edits', async () => {
    const { person, binder, at, outer, inner } = setUp()
    outer.open()
    at('home.city').setText('Cusco')
    await outer.submit()
    outer.open()
    at('home.city').setText('')
    inner.open()
    at('home.geo.lat').value = 9
    await binder.commit()
    expect(person.home).toEqual({ city: 'Cusco', geo: { lat: 1, lon: 2 } })
    expect([outer.isOpen, inner.isOpen, at('home.city').text, at('home.geo.lat').value]).toEqual([
      true,
      true,
      '',
      9,
    ])
    outer.cancel()
    expect([inner.isOpen, at('home.city').text, binder.modified]).toEqual([false, 'Cusco', false])
  })

  test('the root commit may replace a frozen object under it', async () => {
    const person = new Person()
    Object.freeze(person.home.geo)
    const { binder, at, outer, inner } = setUp(person)
    at('home.geo.lat').value = 8
    inner.open()
    at('home.geo.lon').value = 9
    await inner.submit()
    await binder.commit()
    await outer.submit()
    await binder.commit()
    expect(person.home.geo).toEqual({ lat: 8, lon: 9 })
  })

  test('after the root commit, Cancel returns to what the setter stored', async () => {
    class Tag {
      #text = ''
      @TextField get text() {
        return this.#text
      }
      set text(text) {
        this.#text = text.trim()
      }
    }
    class Post {
      @CustomField @DialogForm tag = new Tag()
    }
    const binder = createBinder(Post)
    binder.getField('tag.text').setText(' a ')
    binder.getField('tag').dialog.open()
    binder.getField('tag.text').setText('b')
    await binder.commit()
    binder.getField('tag').dialog.cancel()
    expect([binder.getField('tag.text').text, binder.modified]).toEqual(['a', false])
  })

  test.each([
    ['the root discard', (binder) => binder.discard()],
    ['another item', (binder) => (binder.item = new Person())],
  ])('%s closes every dialog and drops their edits', (_, load) => {
    const { binder, at, outer, inner } = setUp()
    inner.open()
    at('home.geo.lat').value = 9
    load(binder)
    expect([outer.isOpen, inner.isOpen, at('home.geo.lat').value, binder.modified]).toEqual([
      false,
      false,
      1,
      false,
    ])
  })

  test('an OK during a slow save stays as a new edit', async () => {
    const { person, binder, at, outer } = setUp()
    const server = deferred()
    outer.open()
    at('home.city').setText('Cusco')
    const commit = binder.commit(() => server.promise)
    await outer.submit()
    server.resolve()
    await commit
    expect([person.home.city, binder.changes]).toEqual(['Lima', { home: { city: 'Cusco' } }])
  })

  test('the commit and discard of its field are its OK and Cancel', async () => {
    const { person, binder, at, outer } = setUp()
    outer.open()
    at('home.city').setText('Cusco')
    await at('home').commit()
    outer.open()
    at('home.city').setText('Puno')
    at('home').discard()
    expect([person.home.city, binder.changes]).toEqual(['Lima', { home: { city: 'Cusco' } }])
  })
})
