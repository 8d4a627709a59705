import { Exclude, Expose, Transform } from 'class-transformer'
import { ArrayUnique, IsEmail, Min, MinLength, validate, ValidateNested } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { BindError, CommitError, createBinder, createListBinder, FieldBuilder } from 'fieldwright'
import { deferred } from '../deferred.js'

const { TextField, NumberField, CustomField, List } = FieldBuilder

class Line {
  @NumberField @Min(1) @Expose({ name: 'qty' }) quantity = 1
}
class Address {
  @TextField({ label: 'Town' }) @MinLength(2) city = 'Bonn'
}
class Order {
  @TextField @MinLength(2) @Expose({ name: 'given' }) @Transform(({ value }) => value.trim()) firstName =
    'Ann'
  @TextField({ label: 'E-mail' }) @IsEmail() email = 'a@example.com'
  @TextField message = ''
  @TextField({ visible: false }) token = ''
  @CustomField({ type: () => Address }) @ValidateNested() address = new Address()
  @CustomField({ type: () => Address }) billing = null
  @List({ type: () => Line }) @ValidateNested() lines = [new Line(), new Line()]
  @List({ type: () => String }) @ArrayUnique() tags = []
  @Exclude() secret = ''
}

const PATHS =
  'firstName email message address address.city lines lines.0.quantity lines.1.quantity tags'.split(' ')

function shown(binder) {
  const fields = PATHS.map((path) => [path, binder.findField(path)?.shownErrors ?? []])
  return Object.fromEntries([...fields, ['', binder.errors]].filter(([, errors]) => errors.length))
}

function after(errors) {
  const binder = createBinder(Order)
  binder.setErrors(errors)
  return shown(binder)
}

const nest = (...message) => ({ statusCode: 400, error: 'Bad Request', message })
const failure = (parts) => Object.assign(new Error('Request failed'), parts)

describe('setErrors', () => {
  test.each([
    [{ 'lines.1.quantity': 'No' }, { 'lines.1.quantity': ['No'] }],
    [{ 'lines[1].quantity': ['No', 'Never'] }, { 'lines.1.quantity': ['No', 'Never'] }],
    [{ 'address["city"]': 'No', email: null }, { 'address.city': ['No'] }],
    [{ lines: [{}, { quantity: ['No'] }] }, { 'lines.1.quantity': ['No'] }],
    [
      { given: 'No', 'lines[0].qty': 'No' },
      { firstName: ['No'], 'lines.0.quantity': ['No'] },
    ],
    [{ message: 'No' }, { message: ['No'] }],
    [{ 'email.domain': 'No' }, { email: ['No'] }],
    [[{ path: 'address.city', message: 'No' }], { 'address.city': ['No'] }],
    [{ '': 'Closed today' }, { '': ['Closed today'] }],
    [{ coupon: 'Expired', secret: 'No' }, { '': ['coupon: Expired', 'secret: No'] }],
    [{ 'lines.1.sku': 'No', 'lines.7.qty': 'No' }, { '': ['Lines › Row 2 › sku: No', 'Lines › 7.qty: No'] }],
    [{ token: 'Expired', 'billing.city': 'No' }, { '': ['Token: Expired', 'Billing › Town: No'] }],
    [nest('email must be an email'), { email: ['E-mail must be an email'] }],
    [nest('given is taken'), { firstName: ['First name is taken'] }],
    [nest('lines.1.quantity must be 1.5'), { 'lines.1.quantity': ['Quantity must be 1.5'] }],
    [nest('each value in tags must be a string'), { tags: ['Each value in Tags must be a string'] }],
    [nest('property x should not exist'), { '': ['property x should not exist'] }],
    [nest('address.We do not go there. Sorry.'), { '': ['Address: We do not go there. Sorry.'] }],
    [{ statusCode: 500, message: 'Away' }, { '': ['Away'] }],
    [[], {}],
  ])('places %j', (errors, expected) => expect(after(errors)).toEqual(expected))

  test("takes class-validator's errors: as they are, as JSON, and in a NestJS body", async () => {
    const order = Object.assign(new Order(), { email: '', tags: ['a', 'a'] })
    order.address.city = ''
    order.lines[1].quantity = 0
    const errors = await validate(order)
    for (const shape of [errors, JSON.parse(JSON.stringify(errors)), nest(...errors)]) {
      expect(after(shape)).toEqual({
        email: ['E-mail must be an email'],
        'address.city': ['Town must be longer than or equal to 2 characters'],
        'lines.1.quantity': ['Quantity must not be less than 1'],
        tags: ["All Tags's elements must be unique"],
      })
    }
  })

  test('a message clears when its own field is edited, and a later call replaces the rest', () => {
    const binder = createBinder(Order)
    binder.setErrors({ email: 'No', firstName: 'No' })
    binder.getField('email').setText('b@example.com')
    expect([shown(binder), binder.valid]).toEqual([{ firstName: ['No'] }, false])
    binder.setErrors({})
    expect(binder.valid).toBe(true)
  })

  test('names from the prototype are unknown paths like any other', () => {
    const errors = JSON.parse(
      '{"__proto__":{"x":"No"},"constructor":"No","toString":"No","lines.length":"No"}',
    )
    expect(after(errors)).toEqual({
      '': ['__proto__.x: No', 'constructor: No', 'toString: No', 'Lines › length: No'],
    })
    expect({}.x).toBeUndefined()
  })

  test('anything else is refused, and the earlier messages stay', () => {
    const binder = createBinder(Order)
    binder.setErrors({ email: 'No' })
    const cycle = {}
    cycle.self = cycle
    for (const bad of [undefined, 'No', { email: 5 }, [5], new Error('No'), cycle])
      expect(() => binder.setErrors(bad)).toThrow(BindError)
    expect(shown(binder)).toEqual({ email: ['No'] })
  })

  test('the paths of a list binder start at the row', () => {
    const binder = createListBinder(Line, [new Line(), new Line()])
    binder.setErrors(nest('[1] quantity is too high', '0.qty is too low'))
    expect(binder.rows.map((row) => row.getField('quantity').errors)).toEqual([
      ['Quantity is too low'],
      ['Quantity is too high'],
    ])
  })
})

describe('a save that throws', () => {
  const bodies = [
    { email: 'email is taken' },
    nest('email is taken'),
    [{ property: 'email', constraints: { unique: 'email is taken' } }],
    { message: 'Invalid', errors: { email: ['email is taken'] } },
  ]
  const carriers = {
    bare: (body) => body,
    'response.data': (data) => failure({ response: { status: 400, data } }),
    data: (data) => failure({ data }),
    body: (body) => failure({ body }),
    errors: (errors) => failure({ errors }),
  }

  test.each(Object.keys(carriers))(
    'messages (%s) puts them on their fields, and can be repeated',
    async (name) => {
      for (const body of bodies) {
        const binder = createBinder(Order)
        binder.getField('email').setText('b@example.com')
        const thrown = carriers[name](body)
        const error = await binder.commit(() => Promise.reject(thrown)).catch((error) => error)
        expect(error).toBeInstanceOf(CommitError)
        expect(error.cause).toBe(thrown)
        expect([shown(binder), binder.item.email]).toEqual([{ email: ['E-mail is taken'] }, 'a@example.com'])
        await binder.commit(() => {})
        expect([shown(binder), binder.item.email]).toEqual([{}, 'b@example.com'])
      }
    },
  )

  test.each([
    new Error('email is down'),
    new AggregateError([new Error('Away')]),
    { message: 'Away' },
    failure({ response: { data: { statusCode: 500, message: 'Away' } } }),
    failure({ data: { message: 'Away' } }),
    failure({ body: { requestId: 'a1' } }),
    { data: { requestId: 'a1' } },
    null,
  ])('any other failure (%#) blames no field', async (thrown) => {
    const binder = createBinder(Order)
    await expect(binder.commit(() => Promise.reject(thrown))).rejects.toThrow(CommitError)
    expect(shown(binder)).toEqual({})
  })

  async function refused(meanwhile, errors) {
    const binder = createBinder(Order)
    const reply = deferred()
    const commit = binder.commit(() => reply.promise)
    meanwhile(binder, binder.getField('lines'))
    reply.reject(errors)
    await expect(commit).rejects.toThrow(CommitError)
    return binder
  }

  test('blames no text that was typed meanwhile', async () => {
    const type = (binder) => {
      binder.getField('email').setText('b@example.com')
      binder.getField('address').value = Object.assign(new Address(), { city: 'Ulm' })
    }
    const errors = { email: 'No', 'address.city': 'No', firstName: 'No' }
    expect(shown(await refused(type, errors))).toEqual({ firstName: ['No'] })
    const binder = await refused(type, new Error('Refused'))
    binder.setErrors(errors)
    expect(shown(binder)).toEqual({ firstName: ['No'] })
    binder.getField('message').setText('Later')
    binder.setErrors({ email: 'No' })
    expect(shown(binder)).toEqual({ email: ['No'] })
  })

  test('follows a row that moved meanwhile, and forgets one that was removed', async () => {
    const errors = { 'lines.0.quantity': 'No' }
    const moved = await refused((_, lines) => lines.move(lines.rows[0], 1), errors)
    expect(shown(moved)).toEqual({ 'lines.1.quantity': ['No'] })
    expect(shown(await refused((_, lines) => lines.remove(lines.rows[0]), errors))).toEqual({})
  })

  test('says nothing about a draft that was discarded meanwhile', async () => {
    expect(shown(await refused((binder) => binder.discard(), { email: 'No' }))).toEqual({})
  })
})
