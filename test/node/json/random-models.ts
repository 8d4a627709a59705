import { Exclude, Expose, Transform, Type } from 'class-transformer'
import fc from 'fast-check'
import { FieldBuilder as F } from 'fieldwright'

// Each kind of property says how it is declared, what JSON it may come as, and how an edit changes that JSON.

class Decimal {
  #digits
  constructor(digits) {
    this.#digits = String(digits)
  }
  toJSON() {
    return this.#digits
  }
}

const editor = { implementation: { render: () => null } }
const word = fc.constantFrom('', 'a', 'é"\\', 'toString', '__proto__', '2020-01-02')
const oddJson = fc.constantFrom(
  null,
  '#1.0',
  '#9007199254740993',
  '#0.1000000000000000055',
  [null, [], '#1e3'],
  JSON.parse('{"constructor":"x","__proto__":{"a":1},"toString":null,"then":{}}'),
)
const KEYS = ['a', 'b', 'constructor', 'size']
const pairs = (value) => fc.dictionary(fc.constantFrom(...KEYS), value, { noNullPrototype: true })
const whole = (model, wire = model) => ({ edit: (field, n) => ((field.value = model(n)), wire(n)) })
const without = (object, n) =>
  Object.fromEntries(Object.entries(object ?? {}).filter(([key]) => key !== KEYS[n % KEYS.length]))
const digitsIn = (json) => (json.currency === 'JPY' ? 1 : 100)

const LEAVES = {
  text: { declare: [F.TextField], initial: () => 'default', json: word, ...whole((n) => `text ${n}`) },
  number: {
    declare: [F.NumberField],
    json: fc.constantFrom(1, '#2.50', '#1e2', null),
    ...whole((n) => n + 1000),
  },
  date: {
    declare: [F.DateTimePicker],
    json: fc.constantFrom('2020-01-02T03:04:05Z', '2020-01-02T03:04:05.123456+02:00', null),
    ...whole(
      (n) => new Date(2e12 + n),
      (n) => new Date(2e12 + n).toJSON(),
    ),
  },
  transformedDate: {
    declare: [
      F.DatePicker,
      Type(() => Date),
      Transform(({ value }) => value.toISOString().slice(0, 10), { toPlainOnly: true }),
    ],
    json: fc.constantFrom('2020-01-02', '2020-01-02T10:00:00Z', null),
    ...whole(
      (n) => new Date(Date.UTC(2030, 0, 1 + (n % 9))),
      (n) => `2030-01-0${1 + (n % 9)}`,
    ),
  },
  decimalText: {
    declare: [F.BigDecimalField],
    json: fc.constantFrom('1.10', '#1.10', '#0.12345678901234567891'),
    ...whole((n) => `${n + 5}.50`),
  },
  decimal: {
    declare: [F.CustomField({ ...editor, type: () => Decimal })],
    json: fc.constantFrom('1.50', 2, '#3.0'),
    ...whole(
      (n) => new Decimal(`${n}.25`),
      (n) => `${n}.25`,
    ),
  },
  bigint: {
    declare: [F.IntegerField({ as: 'bigint' })],
    json: fc.constantFrom(7, '7', '#9007199254740993'),
    ...whole(
      (n) => 2n ** 64n + BigInt(n),
      (n) => String(2n ** 64n + BigInt(n)),
    ),
  },
  minorUnits: {
    declare: [
      F.NumberField,
      Transform(({ value, obj }) => value && value / digitsIn(obj), { toClassOnly: true }),
      Transform(({ value, obj }) => value && Math.round(value * digitsIn(obj)), { toPlainOnly: true }),
    ],
    json: fc.constantFrom(600, 1999, '#150.0'),
    edit: (field, n, _old, owner) => ((field.value = n + 5000), (n + 5000) * digitsIn(owner)),
  },
  record: {
    declare: [F.CustomField(editor)],
    json: pairs(oddJson),
    edit: (field, n, old) => (
      (field.value = { ...without(field.value, n), added: n }),
      { ...without(old, n), added: n }
    ),
  },
  map: {
    declare: [F.CustomField(editor)],
    initial: () => new Map(),
    json: pairs(word),
    edit(field, n, old) {
      field.value = new Map(Object.entries({ ...without(Object.fromEntries(field.value), n), added: n }))
      return { ...without(old, n), added: n }
    },
  },
  set: {
    declare: [F.CheckboxGroup({ items: ['a', 'b', 'c'], as: 'set' })],
    json: fc.subarray(['b', 'a']),
    edit: (field, _n, old) => ((field.value = new Set([...(field.value ?? []), 'c'])), [...(old ?? []), 'c']),
  },
  dates: {
    declare: [F.List({ type: () => Date })],
    json: fc.subarray(['2020-01-02', '2021-01-02T00:00:00+01:00']),
    edit: (field, n, old) => (field.add(new Date(n)), [...(old ?? []), new Date(n).toJSON()]),
  },
  excluded: { declare: [Exclude()], initial: () => 'local', json: oddJson },
  undescribed: { declare: [], json: oddJson },
  getter: { declare: [F.IntegerField({ readOnly: true })], json: fc.nat(9), isGetter: true },
}

const HOLDERS = ['nested', 'list', 'subclass', 'subclasses']

function specOf(depth) {
  const leaf = fc.record({ renamed: fc.boolean(), kind: fc.constantFrom(...Object.keys(LEAVES)) })
  const holder = () => {
    const inner = fc.tuple(specOf(depth - 1), specOf(depth - 1))
    return fc.record({
      renamed: fc.boolean(),
      kind: fc.constantFrom(...HOLDERS),
      hasType: fc.boolean(),
      inner,
    })
  }
  return fc.array(depth ? fc.oneof(leaf, holder()) : leaf, { minLength: 1, maxLength: 3 })
}

function nestedKind({ kind, hasType, inner }, prefix) {
  const base = modelOf(inner[0], `${prefix}_`)
  const type = () => base.type
  if (kind === 'nested' || kind === 'list') {
    const declare = [(kind === 'list' ? F.List : F.CustomField)({ type }), ...(hasType ? [Type(type)] : [])]
    return kind === 'list'
      ? listOf(declare, base.json, () => base)
      : { declare, json: base.json, edit: base.editInside }
  }
  const kinds = { one: modelOf(inner[1], `${prefix}x`, base), two: modelOf(inner[1], `${prefix}y`, base) }
  const subTypes = Object.entries(kinds).map(([name, { type: value }]) => ({ name, value }))
  const json = fc.oneof(
    ...Object.entries({ ...kinds, unheardOf: base }).map(([name, model]) =>
      model.json.map((own) => ({ kind: name, ...own })),
    ),
  )
  const declare = [
    Type(type, { discriminator: { property: 'kind', subTypes }, keepDiscriminatorProperty: hasType }),
  ]
  if (kind === 'subclasses')
    return listOf([...declare, F.List({ type })], json, (row) => kinds[row.kind] ?? base)
  return {
    declare: [...declare, F.CustomField({ type })],
    json,
    edit(field, n, old) {
      if (n % 2) return base.editInside(field, n >> 1, old)
      const other = old.kind === 'one' ? 'two' : 'one'
      field.value = new kinds[other].type()
      return { kind: other, ...kinds[other].defaults() }
    },
  }
}

const listOf = (declare, row, modelFor) => ({
  declare,
  json: fc.array(row, { minLength: 1, maxLength: 3 }),
  edit(field, n, old) {
    const rows = [...old]
    const at = n % rows.length
    rows[at] = modelFor(rows[at]).editInside(field.rows[at], n >> 2, rows[at])
    if (n % 5 === 0) return (field.remove(field.rows[0]), rows.slice(1))
    if (n % 5 === 1) return (field.move(field.rows[0], rows.length - 1), [...rows.slice(1), rows[0]])
    return rows
  },
})

function modelOf(spec, prefix = 'p', base?) {
  const own = spec.map((property, i) => {
    const name = prefix + i
    const leaf = LEAVES[property.kind]
    const isRenamed = property.renamed && !['excluded', 'getter', 'undescribed'].includes(property.kind)
    return {
      ...(leaf ?? nestedKind(property, name)),
      kind: property.kind,
      isLeaf: !!leaf,
      name,
      key: isRenamed ? `${name}_json` : name,
    }
  })
  const type = class extends (base?.type ?? class {}) {
    constructor() {
      super()
      for (const { name, initial } of own) if (initial) this[name] = initial()
    }
  }
  if (!base) F.TextField({ readOnly: true })(type.prototype, 'currency')
  for (const { name, key, declare, isGetter } of own) {
    if (isGetter) Object.defineProperty(type.prototype, name, { get: () => 42 })
    for (const decorate of [...declare, ...(key === name ? [] : [Expose({ name: key })])])
      decorate(type.prototype, name)
  }
  const all = [...(base?.all ?? []), ...own]
  const editable = all.filter(({ edit }) => edit)
  const values = Object.fromEntries(all.map(({ key, json }) => [key, json]))
  return {
    type,
    [fc.toStringMethod]: () => JSON.stringify(spec),
    all,
    json: fc.record(
      { ...values, currency: fc.constantFrom('JPY', 'EUR'), constructor: oddJson, extra: oddJson },
      { requiredKeys: all.filter(({ isLeaf }) => !isLeaf).map(({ key }) => key), noNullPrototype: true },
    ),
    defaults: () =>
      Object.fromEntries(
        all
          .filter(({ kind }) => kind === 'text' || kind === 'map')
          .map(({ key, kind }) => [key, kind === 'map' ? {} : 'default']),
      ),
    /** Edits one or two properties through their fields, and returns the JSON that should result. */
    editInside(holder, n, json) {
      const picked = new Set(editable.length ? [n, n >> 3].map((i) => editable[i % editable.length]) : [])
      const edited = { ...json }
      for (const { name, key, edit } of picked)
        edited[key] = edit(holder.getField(name), n >> 1, json[key], json)
      return edited
    },
  }
}

/** A class, a record's JSON for it, and a number that picks the edits. */
export const scenarios = specOf(2).chain((spec) => {
  const model = modelOf(spec)
  return fc.tuple(fc.constant(model), model.json, fc.nat(2 ** 20))
})
