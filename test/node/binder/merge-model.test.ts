import fc from 'fast-check'
import { createBinder, DialogForm, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { expect, test, vi } from 'vitest'

vi.setConfig({ testTimeout: 120_000 })

class Note {
  id = 0
  @FieldBuilder.TextField text = ''
}

class Part {
  id = 0
  @FieldBuilder.TextField text = ''
  @FieldBuilder.List({ type: () => Note }) notes: Note[] = []
}

class Box {
  @FieldBuilder.TextField text = ''
  @FieldBuilder.List({ type: () => Note }) notes: Note[] = []
}

class Job {
  @FieldBuilder.TextField text = ''
  @FieldBuilder.CustomField({ type: () => Box }) @NullifyCheckbox @DialogForm box: Box | null = null
  @FieldBuilder.List({ type: () => Part }) @DialogForm parts: Part[] = []
  @FieldBuilder.List({ type: () => Note }) notes: Note[] = []
}

const notes = (...ids) => ids.map((id) => ({ id, text: `old${id}` }))
const job = () => ({
  text: 'old',
  box: { text: 'oldBox', notes: notes(1, 2) },
  parts: [3, 6].map((id) => ({ id, text: `old${id}`, notes: notes(id + 1, id + 2) })),
  notes: notes(9, 10, 11),
})
const plain = (value) => JSON.parse(JSON.stringify(value))

/** Every object in a job, with its path and a name that outlasts moves. */
function objects(object, path = '', name = 'job', list?) {
  const found = [{ object, path, name, list }]
  if (object.box) found.push(...objects(object.box, 'box.', `${name}/box`))
  for (const key of ['parts', 'notes']) {
    object[key]?.forEach((row, i) =>
      found.push(...objects(row, `${path}${key}.${i}.`, `${name}/${row.id}`, object[key])),
    )
  }
  return found
}
const texts = (root) => new Map(objects(root).map(({ name, object }) => [name, object.text]))

const edit = fc.record({
  do: fc.constantFrom('type', 'type', 'type', 'add', 'remove', 'move'),
  at: fc.nat(30),
})
const edits = fc.array(edit, { maxLength: 3 })
let serial = 100
/** The objects that my edits reached. Even a move, or an edit in a dialog, opposes their deletion. */
const handled = new Set()

/** Edits a plain job and, given a binder, its draft in the same way. Each text and key is unique. */
function apply(root, { do: action, at }, binder?, within = '') {
  const all = objects(root).filter(({ path }) => path.startsWith(within))
  if (!all.length) return
  const { object, path, name, list } = all[at % all.length]
  if (binder) handled.add(name)
  const field = (to) => binder?.getField(to.replace(/\.$/, ''))
  if (action === 'type') {
    object.text = `text${++serial}`
    field(`${path}text`)?.setText(object.text)
  } else if (action === 'add') {
    if (!object.notes) return
    object.notes.push({ id: ++serial, text: `text${serial}` })
    field(`${path}notes`)?.add({ ...object.notes.at(-1) })
  } else if (path === within) return
  else if (list) {
    const index = list.indexOf(object)
    const rows = field(path.replace(/\d+\.$/, ''))
    list.splice(index, 1)
    if (action === 'remove') return rows?.remove(rows.rows[index])
    list.unshift(object)
    rows?.move(rows.rows[index], 0)
  } else if (action === 'remove') {
    root.box = null
    if (binder) field('box').present = false
  }
}

/** What one side did must be in the result, unless the other side did something at odds with it. */
function expectSurvival(base, side, other, result, wins) {
  const changed = (one, name) => one.get(name) !== base.get(name)
  const changedBelow = (one, name) =>
    [...base.keys(), ...one.keys()].some(
      (it) => `${it}/`.startsWith(`${name}/`) && (changed(one, it) || handled.has(it)),
    )
  const deletedAbove = (one, name) =>
    [...base.keys()].some((it) => `${name}/`.startsWith(`${it}/`) && !one.has(it))
  for (const name of new Set([...base.keys(), ...side.keys()])) {
    if (!changed(side, name)) continue
    const root = [...base.keys()].find((it) => `${name}/`.startsWith(`${it}/`) && !side.has(it))
    const opposed = root ? changedBelow(other, root) : changed(other, name) || deletedAbove(other, name)
    if (wins || !opposed) expect([name, result.get(name)]).toEqual([name, side.get(name)])
  }
}

const plans = fc.record({
  mine: edits,
  dialog: fc.constantFrom('', 'box', 'parts.0'),
  inDialog: edits,
  closes: fc.constantFrom('submit', 'cancel'),
  theirs: fc.array(edits, { minLength: 1, maxLength: 2 }),
  inPlace: fc.boolean(),
  save: fc.constantFrom('', 'succeeds', 'fails'),
  late: edits,
  choice: fc.constantFrom('mine', 'theirs'),
})

test('after any refresh, each change of either side survives or is a conflict', () =>
  fc.assert(
    fc.asyncProperty(plans, async (plan) => {
      const binder = createBinder(Job, job())
      handled.clear()
      let base = job()
      let mine = job()
      for (const next of plan.mine) apply(mine, next, binder)

      let finish, saving
      if (plan.save) {
        if (plan.save === 'succeeds') base = plain(mine)
        const reply = new Promise((resolve, reject) => (finish = plan.save === 'fails' ? reject : resolve))
        saving = binder.commit(() => reply).catch(() => 'failed')
        for (const next of plan.late) apply(mine, next, binder)
      }
      const beforeDialog = plain(mine)
      const opens = objects(mine).some(({ path }) => path === `${plan.dialog}.`)
      const dialog = opens ? binder.getField(plan.dialog).dialog : undefined
      dialog?.open()
      if (dialog) for (const next of plan.inDialog) apply(mine, next, binder, `${plan.dialog}.`)

      const inPlace = plan.inPlace && !plan.save
      const theirs = inPlace ? binder.item : plain(base)
      const interim = []
      for (const round of plan.theirs) {
        for (const next of round) apply(theirs, next)
        interim.push(texts(theirs))
        binder.refresh(inPlace ? undefined : plain(theirs))
      }
      finish?.()
      expect(await saving).toBe(plan.save === 'fails' ? 'failed' : undefined)

      if (dialog && plan.closes === 'cancel') {
        dialog.cancel()
        mine = beforeDialog
      }
      const [was, my, their] = [base, mine, theirs].map(texts)
      const clean = !binder.conflicts.length
      if (!clean) await expect(binder.commit()).rejects.toThrow('someone else')
      while (binder.conflicts.length) binder.conflicts[0].resolve(plan.choice)
      if (dialog?.isOpen) expect(await dialog.submit()).toBe(true)

      const snapshot = plain(binder.snapshot())
      const result = texts(snapshot)
      expect(result.size).toBe(objects(snapshot).length)
      if (clean || plan.choice === 'mine') expectSurvival(was, my, their, result, true)
      if (clean || plan.choice === 'theirs') expectSurvival(was, their, my, result, true)
      if (plan.choice === 'mine') expectSurvival(was, their, my, result, false)
      for (const [name, text] of result) expect([my, ...interim].map((it) => it.get(name))).toContain(text)

      await binder.commit()
      expect([plain(binder.item), binder.modified]).toEqual([snapshot, false])
    }),
    { seed: 20_261_220, numRuns: Number(process.env.RUNS ?? 100) },
  ))

const step = fc.oneof(
  { weight: 4, arbitrary: edit },
  fc.record({ do: fc.constantFrom('undo', 'discard', 'refresh') }),
  fc.record({ do: fc.constant('dialog'), on: fc.constantFrom('box', 'parts.0'), ok: fc.boolean(), edits }),
  fc.record({ do: fc.constant('commit'), fails: fc.boolean(), edits, undoes: fc.boolean() }),
)

test('under random edits of nested lists and dialogs, a commit writes the snapshot or nothing', () =>
  fc.assert(
    fc.asyncProperty(fc.array(step, { maxLength: 15, size: 'max' }), async (steps) => {
      const binder = createBinder(Job, job())
      let stored = job()
      let draft = job()
      let past = []
      /** Undo is followed until the draft changes, since an edit that changes nothing may be a step too. */
      const undo = () => {
        const now = JSON.stringify(draft)
        while (JSON.stringify(binder.snapshot()) === now && binder.undo());
        if (!past.length) return
        const shown = plain(binder.snapshot())
        const at = past.findLastIndex((it) => JSON.stringify(it) === JSON.stringify(shown))
        expect(past).toContainEqual(shown)
        draft = shown
        past.length = at
      }
      const change = (next) => (past.push(plain(draft)), apply(draft, next, binder))
      for (const next of steps) {
        if (next.do === 'undo') undo()
        else if (next.do === 'discard') [draft, past] = (binder.discard(), [plain(stored), []])
        else if (next.do === 'refresh') past = (binder.refresh(plain(stored)), [])
        else if (next.do === 'dialog') {
          if (!objects(draft).some(({ path }) => path === `${next.on}.`)) continue
          const { dialog } = binder.getField(next.on)
          const before = plain(draft)
          dialog.open()
          for (const inner of next.edits) apply(draft, inner, binder, `${next.on}.`)
          if (next.ok) past.push((await dialog.submit(), before))
          else draft = (dialog.cancel(), before)
        } else if (next.do === 'commit') {
          const sent = plain(draft)
          const saving = binder.commit(async () => (next.fails ? Promise.reject(new Error('down')) : 0))
          if (next.undoes) undo()
          next.edits.forEach(change)
          await saving.then(
            () => ([stored, past] = [sent, []]),
            () => expect(next.fails).toBe(true),
          )
        } else change(next)

        expect([plain(binder.item), plain(binder.snapshot())]).toEqual([stored, draft])
        expect([binder.modified, binder.conflicts]).toEqual([
          JSON.stringify(draft) !== JSON.stringify(stored),
          [],
        ])
      }
    }),
    { seed: 20_261_220, numRuns: Number(process.env.RUNS ?? 50) },
  ))
