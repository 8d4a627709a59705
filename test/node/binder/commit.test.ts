import { IsNotEmpty } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { CommitError, createBinder, FieldBuilder, InvalidValueError, NullifyCheckbox } from 'fieldwright'
import { deferred } from '../deferred.js'

const { TextField, IntegerField, CustomField } = FieldBuilder

class Address {
  @TextField city = ''
  @TextField street = ''
}
const address = (city, street = '') => Object.assign(new Address(), { city, street })

class Person {
  @TextField @IsNotEmpty() name = 'Ann'
  @CustomField @NullifyCheckbox home = address('Lima', 'High St')
  @CustomField({ type: () => Address }) work = null
  _age = 30
  log = []
  @IntegerField get age() {
    return this._age
  }
  set age(age) {
    this.log.push(age)
    if (age < 0) throw new RangeError('No negative age')
    this._age = age
  }
}

function edited(person = new Person()) {
  const binder = createBinder(Person, person)
  const at = (path) => binder.getField(path)
  at('name').setText('Bea')
  at('home.city').setText('Cusco')
  at('work.city').setText('Puno')
  at('age').value = 31
  return { person, binder, at }
}

const fail = () => {
  throw new Error('Refused')
}

test('a commit runs preCommit, save, the write and postCommit, in that order', async () => {
  const { person, binder } = edited()
  const seen = []
  const note = (step) => async () => void seen.push([step, person.name])
  binder.addCommitHandler({ preCommit: note('pre'), postCommit: note('post') })
  await binder.commit(note('save'))
  expect(seen).toEqual([
    ['pre', 'Ann'],
    ['save', 'Ann'],
    ['post', 'Bea'],
  ])
  expect([binder.modified, binder.changes, person.log]).toEqual([false, {}, [31]])
})

test('save gets a detached snapshot and the changes', async () => {
  const { person, binder } = edited()
  const save = vi.fn((snapshot) => {
    expect(snapshot).toBeInstanceOf(Person)
    expect([snapshot.name, snapshot.home, snapshot.age]).toEqual(['Bea', address('Cusco', 'High St'), 31])
    expect(person).toEqual(new Person())
    snapshot.home.street = snapshot.work.street = 'changed by save'
  })
  await binder.commit(save)
  expect(save.mock.calls[0][1]).toEqual({
    name: 'Bea',
    home: { city: 'Cusco' },
    work: address('Puno'),
    age: 31,
  })
  expect([person.home.street, person.work.street]).toEqual(['High St', ''])
})

test('an invalid draft reaches no handler and no save', async () => {
  const { person, binder, at } = edited()
  const called = vi.fn()
  binder.addCommitHandler({ preCommit: called })
  at('name').setText('')
  const error = await binder.commit(called).catch((thrown) => thrown)
  expect(error.cause).toBeInstanceOf(InvalidValueError)
  expect(called).not.toHaveBeenCalled()
  expect(person).toEqual(new Person())
})

test('a commit waits for a pending check, and obeys it', async () => {
  const { person, binder, at } = edited()
  const server = deferred()
  at('name').addValidator(async () => server.promise)
  expect([binder.pending, binder.valid]).toEqual([true, true])
  const commit = binder.commit()
  server.resolve('Taken')
  await expect(commit).rejects.toThrow('name: Taken')
  expect(person.name).toBe('Ann')
})

test('a binder with no item says so', async () => {
  await expect(createBinder(Person, null).commit()).rejects.toThrow('Set binder.item first')
})

describe.each([
  ['an instance', () => new Person()],
  ['a reactive instance', () => reactive(new Person())],
])('a failure leaves %s as it was, and keeps every edit', (_, make) => {
  const meddle = ({ item }) => {
    item.extra = 1
    item.home.street = 'Elsewhere'
    item.log.push('handler')
  }

  test.each([
    ['a setter', ({ at }) => void (at('age').value = -1)],
    ['preCommit', ({ binder }) => binder.addCommitHandler({ preCommit: (event) => fail(meddle(event)) })],
    [
      'postCommit',
      ({ binder }) => binder.addCommitHandler({ postCommit: async (event) => fail(meddle(event)) }),
    ],
    ['save', ({ binder }) => (binder.addCommitHandler({ preCommit: meddle }), async () => fail())],
  ])('in %s', async (_, arrange) => {
    const form = edited(make())
    const { person, binder } = form
    const { home } = person
    const save = arrange(form)
    const { changes } = binder
    const error = await binder.commit(save).catch((thrown) => thrown)
    expect(error).toBeInstanceOf(CommitError)
    expect(error.cause.message).toMatch(/Refused|No negative age/)
    expect(person).toStrictEqual(new Person())
    expect(person.home).toBe(home)
    expect(binder.changes).toEqual(changes)
  })
})

test('a property that was absent is absent again after a rollback, and a retry writes it', async () => {
  const binder = createBinder(Address, {})
  binder.addCommitHandler({ postCommit: vi.fn().mockImplementationOnce(fail) })
  binder.getField('city').setText('Lima')
  await expect(binder.commit()).rejects.toThrow('Refused')
  expect(binder.item).toStrictEqual({})
  await binder.commit()
  expect(binder.item).toStrictEqual({ city: 'Lima' })
})

describe('during a slow save', () => {
  async function saving(binder, meanwhile) {
    const server = deferred()
    const commit = binder.commit(() => server.promise)
    meanwhile()
    server.resolve()
    await commit
  }

  test('a second commit joins the first', async () => {
    const { binder } = edited()
    const second = vi.fn()
    let joined
    await saving(binder, () => {
      expect(binder.committing).toBe(true)
      joined = binder.commit(second)
    })
    await joined
    expect(second).not.toHaveBeenCalled()
    expect([binder.committing, binder.item.log]).toEqual([false, [31]])
  })

  test('what is typed stays as a new edit, even the old value or text that does not parse', async () => {
    const { person, binder, at } = edited()
    await saving(binder, () => {
      at('name').setText('Ann')
      at('work.street').setText('Low St')
      at('age').setText('3x')
    })
    expect([person.name, person.work, person.age]).toEqual(['Bea', address('Puno'), 31])
    expect(binder.changes).toEqual({ name: 'Ann', work: { street: 'Low St' } })
    expect(at('age').text).toBe('3x')
  })

  test('an object set in place of the new one that is being saved stays', async () => {
    const { person, binder, at } = edited()
    await saving(binder, () => (at('work').value = address('Tacna')))
    expect([person.work.city, at('work.city').text]).toEqual(['Puno', 'Tacna'])
  })

  test('an object that is being removed, and is ticked again, does not get its old values back', async () => {
    const { person, binder, at } = edited()
    at('home').present = false
    await saving(binder, () => {
      at('home').present = true
      at('home.city').setText('Tacna')
    })
    expect([person.home, binder.changes]).toEqual([null, { home: address('Tacna') }])
  })

  test('another item may be loaded: the first is written, and the second left alone', async () => {
    const { person, binder, at } = edited()
    await saving(binder, () => {
      binder.item = new Person()
      at('name').setText('Cy')
    })
    expect([person.name, binder.item.name, binder.changes]).toEqual(['Bea', 'Ann', { name: 'Cy' }])
  })

  test('a discard ends with the form showing what was saved', async () => {
    const { binder, at } = edited()
    await saving(binder, () => binder.discard())
    expect([at('name').text, at('work.city').text, binder.modified]).toEqual(['Bea', 'Puno', false])
  })
})
