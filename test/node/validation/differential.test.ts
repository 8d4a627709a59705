import * as cv from 'class-validator'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'
import { RULES } from './built-in-rules.js'

const NAMES = Object.keys(RULES)
const ODD = [
  null,
  undefined,
  '',
  ' ',
  'a',
  'B b',
  'ａ',
  0,
  7,
  -1.25,
  NaN,
  true,
  false,
  new Date(0),
  new Date(4e12),
]
const PROPERTIES = ['a', 'b', 'c']

@cv.ValidatorConstraint()
class DiffersFromA {
  validate(value, { object }) {
    return typeof value !== typeof object.a
  }
}
@cv.ValidatorConstraint({ async: true })
class LaterLikeB {
  async validate(value, { object }) {
    return !value === !object.b
  }
}
const by = (name, validate) => (options) => cv.ValidateBy({ name, validator: { validate } }, options)
const OTHERS = {
  IsOptional: cv.IsOptional,
  IsDefined: cv.IsDefined,
  Allow: cv.Allow,
  ValidateIf: (options) => cv.ValidateIf((object) => !object.b, options),
  ValidateIfValue: (options) => cv.ValidateIf((_, value) => value !== '', options),
  Validate: (options) => cv.Validate(DiffersFromA, options),
  ValidateAsync: (options) => cv.Validate(LaterLikeB, options),
  ValidateBy: by('isTruthy', (value) => value),
  ValidateByPromise: by('isText', (value) => Promise.resolve(typeof value === 'string')),
  ValidateByNamesake: by('isString', (value) => Promise.resolve(!value)),
}

const decorator = (name, options = {}) =>
  OTHERS[name]?.(options) ?? cv[name](...RULES[name].slice(1), options)

// Many of these subclasses drop a parent's rule, which is worth a warning in development.
beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => void vi.restoreAllMocks())

test('the rules under test are all that class-validator exports', () => {
  const classes = [
    'MetadataStorage',
    'ValidationError',
    'ValidationTypes',
    'Validator',
    'ValidatorConstraint',
  ]
  // A field holds a value, never a promise of one.
  const elsewhere = [...classes, 'ValidateNested', 'ValidatePromise', ...Object.keys(OTHERS)]
  const exported = Object.keys(cv).filter((name) => /^[A-Z]/.test(name) && typeof cv[name] === 'function')
  expect(exported.filter((name) => !NAMES.includes(name) && !elsewhere.includes(name))).toEqual([])
})

test.each(NAMES)('%s accepts its sample, and rejects another value in our words', (name) => {
  class Model {
    @FieldBuilder.TextField @decorator(name) value = RULES[name][0]
  }
  const field = createBinder(Model).getField('value')
  expect(field.errors).toEqual([])
  const messages = [...ODD, ['a', 'a']].flatMap((value) => {
    field.value = value
    return field.errors.filter((message) => !message.includes('could not be checked'))
  })
  expect(messages).not.toEqual([])
  const keys = new Proxy({}, { get: () => 'ours', getOwnPropertyDescriptor: () => ({ configurable: true }) })
  const reworded = createBinder(Model, undefined, { messages: keys }).getField('value')
  for (const value of [...ODD, ['a', 'a']]) {
    reworded.value = value
    expect(reworded.errors.filter((message) => message !== 'ours')).toEqual([])
  }
})

const sometimes = (...values) => fc.constantFrom(undefined, undefined, undefined, ...values)
const options = fc.record({
  each: sometimes(true),
  groups: sometimes(['x'], ['x', 'y']),
  always: sometimes(undefined, undefined, true, false),
  validateIf: sometimes(undefined, (object) => !object.c),
})
const rule = fc.tuple(fc.oneof(fc.constantFrom(...NAMES), fc.constantFrom(...Object.keys(OTHERS))), options)
const rules = (maxLength) => fc.tuple(...PROPERTIES.map(() => fc.array(rule, { maxLength })))
const shape = fc.record({ inherited: rules(2), own: rules(2) })
const plan = fc.record({
  outer: shape,
  inner: shape,
  onNested: fc.subarray(['IsOptional', 'ValidateIf', 'IsDefined']),
  onList: fc.subarray(['IsOptional', 'ValidateIf', 'ArrayMaxSize', 'ArrayNotEmpty']),
  onTags: fc.array(rule, { maxLength: 3 }),
  groups: sometimes(['x'], ['y']),
  edits: fc.array(fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999)), { minLength: 30, maxLength: 30 }),
})

function defineClass({ inherited, own }) {
  class Base {
    // Without any rule in the chosen groups, class-validator rejects the whole object as unknown.
    @cv.Allow({ always: true }) id = 1
  }
  class Model extends Base {}
  PROPERTIES.forEach((property, i) => {
    FieldBuilder.TextField(Base.prototype, property)
    for (const [name, options] of inherited[i]) decorator(name, options)(Base.prototype, property)
    for (const [name, options] of own[i]) decorator(name, options)(Model.prototype, property)
  })
  return Model
}

function build({ outer, inner, onNested, onList, onTags, groups }) {
  const [Outer, Inner] = [defineClass(outer), defineClass(inner)]
  const decorate = (property, ...all) => all.forEach((one) => one(Outer.prototype, property))
  const descend = (names) => [cv.ValidateNested({ always: true }), ...names.map((name) => decorator(name))]
  decorate('nested', FieldBuilder.CustomField({ type: () => Inner }), ...descend(onNested))
  decorate('list', FieldBuilder.List({ type: () => Inner }), ...descend(onList))
  decorate('tags', FieldBuilder.List({ type: () => String }), ...onTags.map((rule) => decorator(...rule)))
  const item = Object.assign(new Outer(), { nested: new Inner(), list: [new Inner()], tags: ['a'] })
  return { binder: createBinder(Outer, item, { groups }), Inner }
}

const samplesOf = (rules) => rules.flatMap(([name]) => (RULES[name] ? [RULES[name][0]] : []))
const pick = (list, n) => list[n % list.length]

function edit({ binder, Inner }, plan, [where, what, how]) {
  const [list, tags] = [binder.getField('list'), binder.getField('tags')]
  if (where % 10 === 0) return list.rows.length > how % 2 ? list.remove(list.rows[0]) : list.add(new Inner())
  if (where % 10 === 1) {
    const texts = [...samplesOf(plan.onTags), 'a', 'B b'].filter((value) => typeof value === 'string')
    return tags.rows.length > how % 3 ? tags.remove(tags.rows[0]) : tags.add(pick(texts, what))
  }
  const prefix = pick(['', '', 'nested.', ...list.rows.map((_, i) => `list.${i}.`)], where)
  const index = what % PROPERTIES.length
  const { inherited, own } = prefix ? plan.inner : plan.outer
  const samples = samplesOf([...inherited[index], ...own[index]])
  const one = (n) => pick(n % 2 && samples.length ? samples : ODD, n >> 1)
  const several = [one(how), one(what)]
  const values = [
    several[0],
    several[0],
    several[0],
    several,
    new Set(several),
    new Map([['key', several[0]]]),
  ]
  binder.getField(prefix + PROPERTIES[index]).value = pick(values, where >> 3)
}

const pathsOf = (errors, above = '') =>
  errors.flatMap(({ property, constraints, children = [] }) => [
    ...(constraints ? [above + property] : []),
    ...pathsOf(children, `${above}${property}.`),
  ])

function invalidPaths(binder) {
  const owners = ['', 'nested.', ...binder.getField('list').rows.map((_, i) => `list.${i}.`)]
  const paths = [...owners.flatMap((owner) => PROPERTIES.map((name) => owner + name)), 'nested', 'list']
  const invalid = paths.filter((path) => binder.getField(path).errors.length)
  // A rule on each of the plain values shows on the row at fault.
  return binder.getField('tags').valid ? invalid : [...invalid, 'tags']
}

test('after each of 10,000 edits to generated classes, the fields at fault are those that class-validator names', async () => {
  const seen = { cases: 0, faults: 0, threw: 0 }
  for (const [index, one] of fc.sample(plan, { seed: 14, numRuns: 400 }).entries()) {
    const form = build(one)
    for (const step of one.edits) {
      edit(form, one, step)
      const valid = await form.binder.validate()
      const ours = invalidPaths(form.binder).sort()
      let theirs
      try {
        theirs = pathsOf(await cv.validate(form.binder.snapshot(), { groups: one.groups })).sort()
      } catch {
        // Some built-in rules throw on a value of the wrong type.
        expect(valid).toBe(false)
        seen.threw++
        continue
      }
      if (valid !== !theirs.length || String(ours) !== String(theirs)) {
        const story = `Class ${index}: ${fc.stringify({ ...one, edits: 0 })} ${fc.stringify(form.binder.snapshot())}`
        expect({ valid, paths: ours }, story).toEqual({ valid: !theirs.length, paths: theirs })
      }
      seen.cases++
      seen.faults += theirs.length
    }
  }
  expect(seen.cases).toBeGreaterThanOrEqual(10_000)
  // There are some 12 fields in a case, and both verdicts must be common.
  expect(seen.faults / seen.cases).toSatisfy((faults) => faults > 2 && faults < 9)
}, 120_000)

test("a subclass's rule drops its parent's rule on that property, as in class-validator", async () => {
  class Base {
    @FieldBuilder.TextField @cv.IsEmail() contact = 'no address'
  }
  class Sub extends Base {
    @cv.MinLength(1) contact = 'no address'
  }
  expect(await createBinder(Base).validate()).toBe(false)
  const binder = createBinder(Sub)
  expect([await binder.validate(), await cv.validate(binder.snapshot())]).toEqual([true, []])
  binder.getField('contact').setText('')
  expect([await binder.validate(), (await cv.validate(binder.snapshot())).length]).toEqual([false, 1])
})
