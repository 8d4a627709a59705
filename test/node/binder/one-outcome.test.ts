// Runs random steps on a binder, and checks that the draft, the rules, `save` and the write never disagree.
// A new kind of step is one more entry in STEPS.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reactive } from 'vue'
import { createBinder, InvalidValueError } from 'fieldwright'
import { json } from '../commits.js'
import { deferred } from '../deferred.js'
import { brokenRules, judged, Plan, planOf, range } from './one-outcome-model.js'

const LISTS = ['tags', 'notes', 'labels', 'ranges', 'spares']
const NUMBERS = ['cap', 'bonus', 'amount', 'seats', 'low', 'high']
/** The last two of each are those that a rule or the parser may reject. */
const TEXTS = {
  number: ['1', '5', '20', '40', '900', 'x'],
  code: ['aa', 'bb', 'cc', 'dd', 'taken', 'taken'],
  word: ['aa', 'aa', 'bb', 'cc', 'a', ''],
}

const pick = (all, n) => all[n % all.length]
const usable = (field) => field.visible && field.enabled
const textsFor = ({ name }) => TEXTS[NUMBERS.includes(name) ? 'number' : name === 'code' ? 'code' : 'word']

/** The text inputs at and below a field. An unticked list has none. */
function inputsOf(field) {
  if (field.rows) return field.info.nullifyCheckbox && !field.present ? [] : field.rows.flatMap(inputsOfRow)
  if (field.binder) return field.binder.getFields()
  return ['on', 'shown', 'room'].includes(field.name) ? [] : [field]
}
const inputsOfRow = (row) => inputsOf(row.field)

/** All that a person has entered, whether or not a commit would write it. */
const entered = (binder) => ({
  ticks: [binder.getField('on').value, binder.getField('shown').value, binder.getField('notes').present],
  ...Object.fromEntries(
    binder.getFields().map((field) => [field.name, inputsOf(field).map((it) => it.text)]),
  ),
})

const objectsOf = ({ main, tags, labels, ranges, spares }) => [main, tags, labels, ...ranges, ...spares]

/** The other path to a property of the object that is both `main` and one of `ranges`. */
function twinPath(binder, path) {
  const row = binder.getField('ranges').rows.find(({ item }) => item === binder.item.main)
  const [one, other] = ['main.', `ranges.${row?.index}.`]
  return (
    row &&
    (path.startsWith(one) ? path.replace(one, other) : path.startsWith(other) && path.replace(other, one))
  )
}

function type({ binder, seen }, n, t) {
  const field = pick(binder.getFields().filter(usable).flatMap(inputsOf), n)
  const text = pick(textsFor(field), t)
  // Two values for one property of the shared object are refused at the commit, which another test shows.
  const twin = twinPath(binder, field.path)
  if (twin && binder.findField(twin)?.modified) return
  if (twin && binder.findField(twin.replace(/\.\w+$/, ''))?.modified)
    seen.add('edited a shared object in both places')
  field.setText(text)
}

function withList({ binder }, n, action) {
  const list = binder.getField(pick(LISTS, n))
  if (usable(list) && (list.name !== 'notes' || list.present)) action(list)
}

/** Starts a commit, and waits until it is refused or is at the server. */
async function send(world, meanwhile) {
  const { binder, seen } = world
  const [arrived, server] = [deferred(), deferred()]
  const before = json(binder.snapshot())
  const done = binder
    .commit((snapshot, changes) => {
      const then = { judged: judged.at(-1), current: json(binder.snapshot()), shown: entered(binder) }
      arrived.resolve({ snapshot: json(snapshot), changed: Object.keys(changes), ...then })
      return server.promise
    })
    .then(
      () => ({ saved: true }),
      (error) => ({ cause: error.cause }),
    )
  meanwhile?.()
  const shown = entered(binder)
  const sent = await Promise.race([arrived.promise, done])
  expect(entered(binder), 'what was entered, after the checks').toEqual(shown)
  if (!sent.snapshot) {
    expect(sent.cause).toBeInstanceOf(InvalidValueError)
    for (const rule of brokenRules(before)) seen.add(`refused for ${rule}`)
    return
  }
  const { snapshot, changed } = sent
  expect(brokenRules(snapshot), 'the rules that the saved value breaks').toEqual([])
  expect(sent.judged, 'what validateBean judged last').toEqual(snapshot)
  expect(sent.current, 'the snapshot, against what save got').toEqual(snapshot)
  const differs = (key) => JSON.stringify(snapshot[key]) !== JSON.stringify(world.stored[key])
  // A shared object that is edited in one place need not be listed in the other.
  const own = Object.keys(snapshot).filter((key) => !world.shared || !['main', 'ranges'].includes(key))
  expect(changed).toEqual(expect.arrayContaining(own.filter(differs)))
  world.saving = { snapshot, shown: sent.shown, server, done }
}

/** Lets the server answer. With `newer`, it sends the record back, and the form is refreshed with that. */
async function reply(world, accepts, newer) {
  const { binder, seen, saving } = world
  const { snapshot, server, done } = saving
  const [shown, objects] = [entered(binder), objectsOf(binder.item)]
  world.saving = world.written = undefined
  if (newer) binder.refresh(world.wrap(planOf({ ...snapshot, version: snapshot.version + 1 })))
  if (accepts === 'server fails') server.reject(new Error('Offline'))
  else server.resolve()
  world.failPostCommit = accepts === 'postCommit fails'
  expect(!!(await done).saved).toBe(accepts === 'saved')
  // A commit may drop the draft of a field that it found hidden, unless that was edited since.
  const dropped = accepts === 'saved' && !snapshot.shown && shown.bonus[0] === saving.shown.bonus[0]
  const kept = dropped ? { ...shown, bonus: expect.anything() } : shown
  expect(entered(binder), 'what was entered, after the save').toEqual(kept)
  seen.add(accepts)
  if (accepts !== 'saved')
    return expect(objectsOf(binder.item).every((object, i) => object === objects[i])).toBe(true)

  expect(world.written, 'what was written, against what save got').toEqual(snapshot)
  if (world.shared && JSON.stringify(snapshot.main) !== JSON.stringify(world.stored.main))
    seen.add('saved a shared object')
  world.stored = { ...snapshot, version: snapshot.version + (newer ? 1 : 0) }
  const leftOut = (name) => saving.shown[name].join() !== String(snapshot[name])
  for (const name of ['cap', 'code', 'labels', 'bonus']) if (leftOut(name)) seen.add(`left out ${name}`)
  if (snapshot.notes === null) seen.add('saved a null list')
  if (JSON.stringify(shown) !== JSON.stringify(saving.shown)) {
    seen.add('kept an edit made during the save')
    if (newer) seen.add('kept an edit through a refresh during the save')
    if (saving.undone) seen.add('kept an undo made during the save')
  }
}

const THEIRS = [
  () => ({ amount: 20 }),
  () => ({ cap: 40 }),
  ({ tags }) => ({ tags: [...tags, 'bb'] }),
  ({ labels }) => ({ labels: labels.slice(1) }),
  ({ notes }) => ({ notes: notes ? null : ['aa'] }),
  ({ main }) => ({ main: { ...main, name: 'theirs' } }),
]

const [place, text] = [fc.nat(60), fc.nat(5)]
const STEPS = {
  type: { weight: 6, args: [place, text], run: type },
  // Rare by chance alone: a draft that is hidden or disabled with the next click.
  typeAndClose: {
    weight: 2,
    args: [fc.constantFrom('cap', 'code', 'labels', 'spares', 'bonus'), fc.constantFrom(2, 3, 4, 4, 5)],
    run({ binder }, name, t) {
      const field = binder.getField(name)
      const input = inputsOf(field).at(-1)
      if (!usable(field) || !input) return
      input.setText(pick(textsFor(input), t))
      binder.getField(name === 'bonus' ? 'shown' : 'on').value = false
    },
  },
  toggle: {
    weight: 2,
    args: [fc.constantFrom('on', 'shown', 'notes')],
    run({ binder }, name) {
      const field = binder.getField(name)
      if (name === 'notes') field.present = !field.present
      else field.value = !field.value
    },
  },
  add: {
    weight: 2,
    args: [place, text],
    run: (world, n, t) =>
      withList(world, n, (list) => {
        const word = pick(TEXTS.word, t)
        if (list.name === 'ranges' || list.name === 'spares') list.add(range(++world.lastId, word))
        else list.add().field.setText(word)
      }),
  },
  remove: {
    weight: 2,
    args: [place, place],
    run: (world, n, r) => withList(world, n, (list) => list.rows.length && list.remove(pick(list.rows, r))),
  },
  move: {
    args: [place],
    run: (world, n) => withList(world, n, (list) => list.rows.length && list.move(list.rows.at(-1), 0)),
  },
  undo: {
    weight: 2,
    run({ binder, saving }) {
      if (binder.undo() && saving) saving.undone = true
    },
  },
  redo: { run: ({ binder }) => binder.redo() },
  discard: { run: ({ binder, saving }) => saving || binder.discard() },
  refresh: {
    args: [fc.nat(THEIRS.length - 1), fc.constantFrom('mine', 'theirs')],
    run(world, n, choice) {
      const { binder, stored, seen } = world
      if (world.saving) return binder.refresh()
      const newer = planOf({ ...stored, ...THEIRS[n](stored) })
      world.stored = json(newer)
      binder.refresh(world.wrap(newer))
      compare(world)
      for (const conflict of binder.conflicts) {
        seen.add('resolved a conflict')
        conflict.resolve(choice)
      }
    },
  },
  /** Starts a save or, if one is under way, ends it. */
  save: {
    weight: 6,
    args: [
      fc.constantFrom('saved', 'saved', 'saved', 'saved', 'server fails', 'postCommit fails'),
      fc.boolean(),
    ],
    run: (world, accepts, newer) =>
      world.saving ? reply(world, accepts, newer && accepts === 'saved') : send(world),
  },
  typeWhileChecking: {
    args: [place, text],
    run: (world, n, t) => world.saving || send(world, () => type(world, n, t)),
  },
}

function compare({ binder, stored }) {
  expect(json(binder.item), 'the item, against what was last stored').toEqual(stored)
  const snapshot = json(binder.snapshot())
  expect(json(binder.draft), 'the draft, against the snapshot').toEqual(snapshot)
  expect(binder.getField('room').value, 'a getter').toBe(snapshot.cap + snapshot.bonus - snapshot.amount)
  expect(brokenRules(snapshot), 'the rules that the snapshot breaks').not.toContain('shared')
  if (!binder.modified) expect(snapshot, 'an unmodified snapshot').toEqual(stored)
}

function createWorld(proxied, shared, seen) {
  const wrap = proxied ? reactive : (item) => item
  const start = new Plan()
  if (shared) start.ranges[0] = start.main
  // No timer fires, so the async rules run only for a commit, and a seed always gives the same run.
  const binder = createBinder(Plan, wrap(start), { debounce: 3_600_000, locale: 'en-US' })
  const world = { binder, wrap, shared, seen, stored: json(start), lastId: 10 }
  binder.addCommitHandler({
    postCommit({ item }) {
      world.written = json(item)
      if (world.failPostCommit) throw new Error('Refused')
    },
  })
  judged.length = 0
  return world
}

const step = fc.oneof(
  ...Object.entries(STEPS).map(([name, { weight = 1, args = [] }]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), ...args),
  })),
)

const OUTCOMES = [
  ...['saved', 'server fails', 'postCommit fails', 'saved a shared object', 'saved a null list'],
  ...['cap', 'room', 'seats', 'words', 'ranges'].map((rule) => `refused for ${rule}`),
  ...['cap', 'code', 'labels', 'bonus'].map((name) => `left out ${name}`),
  'kept an edit made during the save',
  'kept an edit through a refresh during the save',
  'kept an undo made during the save',
  'edited a shared object in both places',
  'resolved a conflict',
]

// Too rare for a short run: each draft that is left out, and a conflict over `amount`.
const RARE = [
  ...['cap', 'code', 'labels', 'bonus'].map((name) => [['typeAndClose', name, 4]]),
  [
    ['type', 2, 3],
    ['refresh', 0, 'mine'],
  ],
]

test('whatever a person does, a commit writes the one value that the rules judged and save got', async () => {
  const seen = new Set()
  const holds = fc.asyncProperty(
    fc.boolean(),
    fc.boolean(),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (proxied, shared, steps) => {
      const world = createWorld(proxied, shared, seen)
      for (const [name, ...args] of steps) {
        await STEPS[name].run(world, ...args)
        compare(world)
      }
      if (!world.saving) await send(world)
      if (world.saving) await reply(world, 'saved')
      compare(world)
      world.binder.discard()
    },
  )
  await fc.assert(holds, { seed: 1, numRuns: 180, examples: RARE.map((steps) => [false, false, steps]) })
  expect(OUTCOMES.filter((outcome) => !seen.has(outcome))).toEqual([])
})
