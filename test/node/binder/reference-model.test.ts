// Runs random steps on a binder and on a reference made of plain JSON, and compares the two after each.
// A new kind of step is one more entry in STEPS.
import { MinLength } from 'class-validator'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { createBinder, DialogForm, FieldBuilder } from 'fieldwright'

const { TextField, CustomField } = FieldBuilder
const json = (value) => JSON.parse(JSON.stringify(value))

/** The failure to inject into the commit under way, and how many setters may still pass. */
const fault = { at: undefined, setters: 0 }
function strike(at) {
  if (fault.at === at && (at !== 'setter' || fault.setters-- === 0)) throw new Error(`Injected: ${at}`)
}

class Leaf {
  @TextField plain = 'aa'
  _text = 'aa'
  @TextField @MinLength(2) get text() {
    return this._text
  }
  // It stores before it throws, which is the harder case to undo.
  set text(text) {
    this._text = text
    if (live.has(this)) strike('setter')
  }
  toJSON() {
    return { plain: this.plain, text: this.text }
  }
}
class Branch {
  @TextField @MinLength(2) text = 'aa'
  @CustomField @DialogForm popup = new Leaf()
  @CustomField inline = new Leaf()
}
class Root {
  @TextField plain = 'aa'
  @CustomField @DialogForm popup = new Branch()
  @CustomField inline = new Branch()
  log = []
}

/** The item's own objects, as opposed to the copies in a snapshot. */
let live = new Set()
const objectsOf = (object) => [object, ...Object.values(object).flatMap((v) => (v.trim ? [] : objectsOf(v)))]
const at = (data, path) => path.reduce((value, key) => value[key], data)
const isValid = (data) =>
  Object.entries(data).every(([key, value]) =>
    value.trim ? key !== 'text' || value.length > 1 : isValid(value),
  )

/** The paths on screen under `path`: texts, and the buttons of dialogs. */
const onScreen = (data, path) =>
  Object.entries(at(data, path)).flatMap(([key, value]) =>
    key === 'log' ? [] : value.trim || key === 'popup' ? [[...path, key]] : onScreen(data, [...path, key]),
  )

/** The stored object, and a whole copy of it for the form and for each open dialog. */
class Reference {
  constructor(stored) {
    this.stored = stored
    this.discard()
  }
  discard() {
    this.blamed = false
    this.levels = [{ path: [], data: json(this.stored) }]
  }
  get top() {
    return this.levels.at(-1)
  }
  get draft() {
    return this.levels[0].data
  }
  pick(n, dialog) {
    const paths = onScreen(this.top.data, this.top.path).filter(
      (path) => (path.at(-1) === 'popup') === dialog,
    )
    return paths[n % paths.length]
  }
}

const STEPS = {
  edit: {
    weight: 6,
    args: [fc.nat(20), fc.constantFrom('a', 'aa', 'bb', 'cc', 'dd', 'ee')],
    run({ reference, field }, n, text) {
      const path = reference.pick(n, false)
      field(path).setText(text)
      at(reference.top.data, path.slice(0, -1))[path.at(-1)] = text
    },
  },
  open: {
    weight: 2,
    args: [fc.nat(20)],
    run({ reference, field }, n) {
      const path = reference.pick(n, true)
      if (!path) return
      field(path).dialog.open()
      reference.levels.push({ path, data: json(reference.top.data) })
    },
  },
  ok: {
    weight: 2,
    async run({ reference, field, seen }) {
      const { path, data } = reference.top
      if (!path.length) return
      const valid = isValid(at(data, path))
      expect(await field(path).dialog.submit()).toBe(valid)
      seen.add(valid ? 'ok' : 'ok refused')
      if (!valid) return
      reference.levels.pop()
      reference.top.data = data
    },
  },
  cancel: {
    run({ reference, field }) {
      if (reference.top.path.length) field(reference.levels.pop().path).dialog.cancel()
    },
  },
  discard: {
    run({ reference, binder }) {
      binder.discard()
      reference.discard()
    },
  },
  commit: {
    weight: 3,
    args: [
      fc.constantFrom(undefined, undefined, 'setter', 'setter', 'preCommit', 'save', 'postCommit'),
      fc.nat(1),
    ],
    async run({ reference, binder, seen }, failAt, setters) {
      const { stored, draft } = reference
      const leaves = [
        ['popup', 'popup'],
        ['popup', 'inline'],
        ['inline', 'popup'],
        ['inline', 'inline'],
      ]
      const setterCalls = leaves.filter((path) => at(stored, path).text !== at(draft, path).text).length
      const fails = failAt === 'setter' && setterCalls <= setters ? undefined : failAt
      const expected = isValid(draft) ? (fails ?? 'written') : 'invalid'
      Object.assign(fault, { at: failAt, setters })
      const outcome = await binder
        .commit(async () => strike('save'))
        .then(
          () => 'written',
          ({ cause }) =>
            cause.name === 'InvalidValueError' ? 'invalid' : cause.message.replace('Injected: ', ''),
        )
      fault.at = undefined
      expect(outcome).toBe(expected)
      seen.add(outcome)
      // The field shows what its setter threw, and is invalid for that long.
      reference.blamed = outcome === 'setter'
      if (outcome !== 'written') return
      for (const { data } of reference.levels) data.log.push('pre', 'post')
      reference.stored = json(draft)
    },
  },
}

function compare({ reference, binder, field }) {
  const { stored, draft, top } = reference
  expect(json(binder.item)).toEqual(stored)
  expect(json(binder.snapshot())).toEqual(draft)
  expect(binder.modified).toBe(JSON.stringify(draft) !== JSON.stringify(stored))
  if (!top.path.length && !reference.blamed) expect(binder.valid).toBe(isValid(draft))
  const texts = onScreen(top.data, top.path).filter((path) => path.at(-1) !== 'popup')
  expect(texts.map((path) => field(path).text)).toEqual(texts.map((path) => at(top.data, path)))
  expect(objectsOf(binder.item).every((object) => live.has(object))).toBe(true)
}

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, { weight = 1, args = [] }]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), ...args),
  })),
)

// Too rare for a short run: what a setter threw must not block the retry while a dialog is open.
const RETRY_BEHIND_DIALOG = [
  ['open', 0],
  ['edit', 2, 'ee'],
  ['ok'],
  ['commit', 'setter', 0],
  ['open', 0],
  ['commit'],
]

test('through any edits, dialogs and failures, the object is wholly old or wholly new', async () => {
  const seen = new Set()
  const holds = fc.asyncProperty(
    fc.boolean(),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (proxied, steps) => {
      const item = proxied ? reactive(new Root()) : new Root()
      live = new Set(objectsOf(item))
      const binder = createBinder(Root, item)
      const reference = new Reference(json(item))
      binder.addCommitHandler({
        preCommit() {
          expect(json(item)).toEqual(reference.stored)
          item.log.push('pre')
          strike('preCommit')
        },
        async postCommit() {
          expect({ ...json(item), log: [] }).toEqual({ ...reference.draft, log: [] })
          item.log.push('post')
          strike('postCommit')
        },
      })
      const world = { binder, reference, seen, field: (path) => binder.getField(path.join('.')) }
      for (const [name, ...args] of steps) {
        await STEPS[name].run(world, ...args)
        compare(world)
      }
    },
  )
  await fc.assert(holds, { seed: 1, numRuns: 150, examples: [[false, RETRY_BEHIND_DIALOG]] })
  expect(seen).toEqual(
    new Set(['ok', 'ok refused', 'written', 'invalid', 'setter', 'preCommit', 'save', 'postCommit']),
  )
}, 120_000)
