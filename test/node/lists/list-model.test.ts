import fc from 'fast-check'
import { createBinder, createListBinder } from 'fieldwright'
import { expect, test } from 'vitest'
import { Line, line, Order, order } from './models.js'

const place = fc.nat(6)
const edit = fc.oneof(
  fc.record({ do: fc.constant('add'), name: fc.constantFrom('x', 'y', ''), at: place }),
  fc.record({ do: fc.constant('type'), name: fc.constantFrom('A', 'x', 'y', ''), at: place }),
  fc.record({ do: fc.constantFrom('remove', 'duplicate'), at: place }),
  fc.record({ do: fc.constant('move'), at: place, to: place }),
)
const step = fc.oneof(
  { weight: 4, arbitrary: edit },
  fc.record({ do: fc.constant('discard') }),
  fc.record({
    do: fc.constant('commit'),
    fails: fc.constantFrom('', '', 'save', 'postCommit'),
    meanwhile: fc.array(edit, { maxLength: 3 }),
  }),
)

/** Makes one edit to the list, and to a plain array of `{ name, key }`. */
function apply(list, draft, { do: action, name, at, to }) {
  if (action === 'add')
    return draft.splice(Math.min(at, draft.length), 0, { name, key: list.add(line(name), at).key })
  if (!draft.length) return
  const i = at % draft.length
  const row = list.rows[i]
  if (action === 'type') row.getField('name').setText((draft[i].name = name))
  if (action === 'duplicate') draft.splice(i + 1, 0, { ...draft[i], key: list.duplicate(row).key })
  if (action === 'remove' || action === 'move') {
    const [taken] = draft.splice(i, 1)
    if (action === 'remove') return list.remove(row)
    draft.splice(Math.min(to, draft.length), 0, taken)
    list.move(row, to)
  }
}

const subjects = {
  'a list field'(lines) {
    const binder = createBinder(Order, Object.assign(order(), { lines }))
    return { binder, list: binder.getField('lines') }
  },
  'a list binder'(lines) {
    const binder = createListBinder(Line, lines)
    return { binder, list: binder }
  },
}

test.each(Object.keys(subjects))(
  'under random operations on %s, the array is wholly old or wholly new',
  (kind) =>
    fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 25, size: 'max' }), async (steps) => {
        const lines = [line('A'), line('B'), line('C')]
        const { binder, list } = subjects[kind](lines)
        const read = () => list.rows.map((row) => ({ name: row.getField('name').value, key: row.key }))
        let stored = read()
        let draft = structuredClone(stored)
        let failing = ''
        const fail = (where) => (failing === where ? Promise.reject(new Error(where)) : undefined)
        binder.addCommitHandler({ postCommit: () => fail('postCommit') })

        for (const next of steps) {
          if (next.do === 'discard') {
            binder.discard()
            draft = structuredClone(stored)
          } else if (next.do === 'commit') {
            failing = next.fails
            const sent = structuredClone(draft)
            const outcome = binder
              .commit(async () => fail('save'))
              .then(
                () => true,
                () => false,
              )
            for (const late of next.meanwhile) apply(list, draft, late)
            const succeeds = !failing && sent.every(({ name }) => name)
            expect(await outcome).toBe(succeeds)
            if (succeeds) stored = sent
          } else apply(list, draft, next)

          expect(lines.map(({ name }) => name)).toEqual(stored.map(({ name }) => name))
          expect(read()).toEqual(draft)
          expect(binder.modified).toBe(JSON.stringify(draft) !== JSON.stringify(stored))
          expect(binder.valid).toBe(draft.every(({ name }) => name))
        }
      }),
      { seed: 20_261_220, numRuns: Number(process.env.RUNS ?? 150) },
    ),
)
