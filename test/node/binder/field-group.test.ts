import { IsInt, IsOptional, MinLength } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { reactive } from 'vue'
import { Binder, BindError, CommitError, createBinder, Field, FieldBuilder, PropertyId } from 'fieldwright'

class Person {
  @MinLength(2) firstName = 'Ann'
  lastName = 'Lee'
  @IsOptional() @IsInt() age = null
  member = false
  greet() {}
}

function bound(item = new Person()) {
  const binder = new Binder(Person)
  binder.item = item
  return { binder, item, first: binder.buildAndBind('firstName'), last: binder.buildAndBind('lastName') }
}

describe('bind', () => {
  test('works before there is an item, and each new item rebinds with one event', () => {
    const binder = new Binder(Person)
    const field = new Field()
    const listener = vi.fn()
    binder.bind(field, 'firstName')
    expect([binder.boundPropertyIds, binder.unboundPropertyIds]).toEqual([['firstName'], []])
    binder.item = new Person()
    expect(binder.unboundPropertyIds).toEqual(['lastName', 'age', 'member'])
    expect([binder.getFields(), binder.getPropertyId(field)]).toEqual([[field], 'firstName'])
    field.value = 'A'
    expect(binder.valid).toBe(false)
    field.onValueChange(listener)
    binder.item = { firstName: 'Bo' }
    expect([listener.mock.calls, binder.modified, binder.valid]).toEqual([[['Bo', 'A']], false, true])
  })

  test.each([
    ['firstName', 'already bound'],
    ['greet', 'is a method'],
    ['Member', 'Did you mean "member"'],
    ['first_name', 'Did you mean "firstName"'],
    [null, 'name a plain property'],
  ])('refuses %s', (property, why) => {
    expect(() => bound().binder.bind(new Field(), property)).toThrow(why)
  })

  test('takes an absent property for an optional one, unless the item cannot gain it', async () => {
    const { binder, item } = bound()
    binder.bind(new Field(), 'nickname')
    binder.getField('nickname').value = 'Annie'
    await binder.commit()
    expect(item.nickname).toBe('Annie')
    expect(() => bound(Object.seal(new Person())).binder.bind(new Field(), 'nickname')).toThrow(BindError)
  })

  test('an unbound field keeps its edit to itself, and can be bound again', async () => {
    const { binder, item, first } = bound()
    first.value = 'A'
    expect(() => binder.bind(first, 'age')).toThrow('bound to another property')
    binder.unbind(first)
    expect([binder.valid, binder.modified, binder.getPropertyId(first)]).toEqual([true, false, undefined])
    await Promise.all([binder.commit(), first.commit()])
    expect([item.firstName, first.value]).toEqual(['Ann', 'A'])
    expect(() => binder.unbind(first)).toThrow('not bound')
    binder.bind(first, 'firstName')
    expect(first.value).toBe('Ann')
  })

  test('configureField sees each field once, however it was bound', () => {
    const seen = []
    class Watching extends Binder {
      configureField(field) {
        seen.push(field.name)
      }
    }
    class Titled extends Person {
      @FieldBuilder.TextField title = ''
    }
    const binder = new Watching(Titled)
    binder.bind(new Field(), 'age')
    new FieldBuilder(Titled).bindFields(binder)
    binder.item = new Titled()
    expect(seen).toEqual(['age', 'title'])
  })
})

describe('buildAndBind', () => {
  test('picks a widget by rules or value, takes a label, and refuses to guess', () => {
    const { binder, first } = bound()
    const [age, member] = [binder.buildAndBind('age', { label: 'Years' }), binder.buildAndBind('member')]
    expect([first.widget, age.widget, member.widget]).toEqual(['TextField', 'IntegerField', 'CheckBox'])
    expect(age.label).toBe('Years')
    expect(() => binder.buildAndBind('other')).toThrow('Cannot tell which field Person.other needs')
    expect(binder.buildAndBind('other', { widget: 'TextArea' }).widget).toBe('TextArea')
  })

  test('asks a replaced factory, and checks what it returns', () => {
    class Special extends Field {}
    const { binder } = bound()
    const standard = binder.fieldFactory
    binder.fieldFactory = (request) =>
      request.type === Boolean ? new Field({ tabIndex: 3 }) : standard(request)
    expect(binder.buildAndBind('age', { implementation: Special })).toBeInstanceOf(Special)
    expect(() => binder.buildAndBind('member', { implementation: Special })).toThrow('returned no Special')
    expect(binder.buildAndBind('member').tabIndex).toBe(3)
    binder.fieldFactory = () => undefined
    expect(() => binder.buildAndBind('other')).toThrow('returned no field')
  })
})

describe('member fields', () => {
  class Base {
    @PropertyId('lastName') surname = new Field()
  }
  class Holder extends Base {
    firstName = new Field()
    search = new Field()
    age = null
  }

  test.each([
    ['bindMemberFields', ['lastName', 'firstName'], undefined],
    ['buildAndBindMemberFields', ['lastName', 'firstName', 'age'], 'IntegerField'],
  ])('%s goes by name or @PropertyId, and leaves other members alone', (method, ids, built) => {
    const [binder, holder] = [new Binder(Person), new Holder()]
    binder[method](holder)
    binder.item = new Person()
    expect([binder.boundPropertyIds, holder.surname.value, holder.age?.widget]).toEqual([ids, 'Lee', built])
  })

  test('after a mistake none is bound', () => {
    class Wrong extends Holder {
      @PropertyId('nope') other = new Field()
    }
    const binder = new Binder(Person)
    expect(() => binder.bindMemberFields(new Wrong())).toThrow("@PropertyId('nope')")
    expect(binder.getFields()).toEqual([])
  })
})

test('enabled, readOnly and buffered reach every field, also one bound later', () => {
  const { binder, item, first, last } = bound()
  first.value = 'A'
  last.value = 'Ray'
  Object.assign(binder, { buffered: false, enabled: false, readOnly: true })
  expect([item.firstName, item.lastName]).toEqual(['Ann', 'Ray'])
  binder.buildAndBind('age')
  const states = () => binder.getFields().map((field) => [field.buffered, field.enabled, field.readOnly])
  expect(states()).toEqual(Array(3).fill([false, false, true]))
  Object.assign(binder, { buffered: true, enabled: true, readOnly: false })
  expect(states()).toEqual(Array(3).fill([true, true, false]))
})

test('a rule on the binder blocks a commit until it is removed', async () => {
  const { binder, item, last } = bound()
  const rule = (draft) => (draft.firstName === draft.lastName ? 'Twice the same' : undefined)
  binder.addValidator(rule)
  last.value = 'Ann'
  expect(binder.errors).toEqual(['Twice the same'])
  await expect(binder.commit()).rejects.toThrow(CommitError)
  binder.removeValidator(rule)
  await binder.commit()
  expect(item.lastName).toBe('Ann')
})

describe('commit handlers', () => {
  const refuse = () => Promise.reject(new Error('Refused'))

  test('are listed in order, and a removed one no longer runs', async () => {
    const { binder } = bound()
    const [a, b] = [{ preCommit: refuse }, { postCommit: vi.fn() }]
    binder.addCommitHandler(a)
    binder.addCommitHandler(b)
    expect(binder.getCommitHandlers()).toEqual([a, b])
    binder.removeCommitHandler(a)
    await binder.commit()
    expect(b.postCommit).toHaveBeenCalledOnce()
  })

  class Part {
    @FieldBuilder.TextField name = ''
    id = null
  }
  class Order {
    @FieldBuilder.CustomField({ type: () => Part }) part = null
    @FieldBuilder.DatePicker due = null
    log = new Map([['a', new Set([{ order: this }])]])
    version = 0
    #state = 'open'
    get state() {
      return this.#state
    }
    set state(state) {
      this.#state = state
      this.version++
    }
  }

  test.each([
    ['plain', (item) => item, undefined],
    ['saved first', (item) => item, () => {}],
    ['reactive', () => reactive({ ...new Order(), state: 'open' }), undefined],
  ])('what they did to the graph and to the new objects in it is undone (%s)', async (_, wrap, save) => {
    const item = wrap(new Order())
    const binder = createBinder(Order, item)
    const [entry] = item.log.get('a')
    binder.getField('part.name').value = 'Bolt'
    binder.getField('due').value = new Date(2024, 0, 1)
    binder.addCommitHandler({
      preCommit() {
        item.state = 'closed'
        entry.seen = true
        item.log.get('a').clear()
      },
      postCommit() {
        item.part.id = 7
        item.due.setFullYear(1999)
        return refuse()
      },
    })
    await expect(binder.commit(save)).rejects.toThrow('Refused')
    expect([item.part, item.due, item.state, item.version]).toEqual([null, null, 'open', 0])
    expect([item.log.get('a').has(entry), 'seen' in entry]).toEqual([true, false])
    expect(binder.snapshot()).toMatchObject({ part: { name: 'Bolt', id: null }, due: new Date(2024, 0, 1) })
  })
})

test.each([
  'unbind',
  'getField',
  'buildAndBind',
  'bindMemberFields',
  'buildAndBindMemberFields',
  'addValidator',
  'addCommitHandler',
])('binder.%s(null) is a BindError at the call', (method) => {
  expect(() => bound().binder[method](null)).toThrow(BindError)
})

test.each(['addValidator', 'onValueChange', 'onReadOnlyChange'])('field.%s(null) is one too', (method) => {
  expect(() => new Field()[method](null)).toThrow(`${method} needs a function, but got null`)
})
