import { IsOptional, MinLength } from 'class-validator'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reactive, watchEffect } from 'vue'
import { createBinder, DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { deferred } from '../deferred.js'

const { TextField, CustomField } = FieldBuilder

class Leaf {
  @TextField @IsOptional() @MinLength(2) a = null
  @TextField @EnabledBy('a') b = ''
  validateBean() {
    if (this.b === 'no') return 'Not that'
  }
}
class Branch {
  @TextField @NullifyCheckbox a = null
  @CustomField({ type: () => Leaf }) @DialogForm x = null
  @CustomField({ type: () => Leaf }) @NullifyCheckbox('Y', { resetOnDisable: false }) y = null
}
class Root {
  @TextField a = ''
  @CustomField({ type: () => Branch }) @NullifyCheckbox @DialogForm x = null
  @CustomField({ type: () => Branch }) y = null
}

function filled(wrap = (object) => object) {
  const make = (type, values) => wrap(Object.assign(new type(), values))
  const leaf = () => make(Leaf, { a: 'aa', b: 'bb' })
  const branch = () => make(Branch, { a: 'aa', x: leaf(), y: leaf() })
  return Object.assign(new Root(), { x: branch(), y: branch() })
}

const ITEMS = [
  () => new Root(),
  filled,
  () => filled(Object.freeze),
  () => reactive(filled()),
  () => reactive(new Root()),
]
const json = (value) => JSON.parse(JSON.stringify(value))

/** The fields that a person could reach: those of the innermost open dialog, or else of the form. */
function reachable(group) {
  return group
    .getFields()
    .filter((field) => field.enabled)
    .flatMap((field) => (field.binder && !field.dialog ? [field, ...reachable(field.binder)] : [field]))
}

const step = fc.tuple(
  fc.constantFrom(
    ...'type type type type toggle open open ok ok cancel commit fail save save discard'.split(' '),
  ),
  fc.nat(50),
  fc.constantFrom('', 'a', 'aa', 'bb', 'cc', 'no'),
)

test('whatever a person does, the model changes only by a commit, and then into the snapshot', async () => {
  const holds = fc.asyncProperty(
    fc.nat(ITEMS.length - 1),
    fc.array(step, { maxLength: 40, size: 'max' }),
    async (which, steps) => {
      const item = ITEMS[which]()
      const binder = createBinder(Root, item)
      let stored = json(item)
      let failing = false
      binder.addCommitHandler({ postCommit: () => failing && Promise.reject(new Error('Refused')) })
      let watched
      const stop = watchEffect(() => (watched = [binder.valid, binder.modified]), { flush: 'sync' })
      const open = []
      /** Lets the slow save that is under way finish. */
      let reply
      const onScreen = () => reachable(open.at(-1)?.field.binder ?? binder)
      const texts = () =>
        onScreen().map((field) =>
          field.binder ? field.info.nullifyCheckbox && field.present : field.inputEnabled && field.text,
        )

      for (const [action, n, text] of steps) {
        const pick = (wanted) => {
          const fields = onScreen().filter(wanted)
          return fields[n % fields.length]
        }
        if (action === 'type') pick((field) => !field.binder && field.inputEnabled)?.setText(text)
        if (action === 'toggle') {
          const field = pick((field) => field.info.nullifyCheckbox)
          if (field) field.present = !field.present
        }
        if (action === 'open') {
          const field = pick((field) => field.dialog)
          if (field) open.push({ field, before: texts() })
          field?.dialog.open()
        }
        if (action === 'ok' && (await open.at(-1)?.field.dialog.submit())) open.pop()
        if (action === 'cancel' && open.length) {
          const { field, before } = open.pop()
          field.dialog.cancel()
          expect(texts()).toEqual(before)
        }
        if (action === 'discard' && !reply) {
          binder.discard()
          open.length = 0
          expect(binder.modified).toBe(false)
        }
        if (action === 'commit' || action === 'fail' || action === 'save') {
          failing = action === 'fail'
          const [snapshot, shown, valid] = [json(binder.snapshot()), texts(), binder.valid]
          if (reply) {
            await reply()
            reply = undefined
          } else {
            const server = deferred()
            const commit = binder
              .commit(() => server.promise)
              .then(
                () => true,
                () => false,
              )
            const finish = async () => {
              server.resolve()
              expect(await commit).toBe(valid && !failing)
              if (await commit) stored = snapshot
            }
            if (action === 'save' && valid) reply = finish
            else await finish()
            if (action === 'commit' && valid) expect(binder.modified).toBe(false)
            expect(json(binder.snapshot())).toEqual(snapshot)
          }
          expect(texts()).toEqual(shown)
        }
        expect(json(item)).toEqual(stored)
        expect(watched).toEqual([binder.valid, binder.modified])
        if (!binder.modified) expect(json(binder.snapshot())).toEqual(stored)
      }
      stop()
    },
  )
  await fc.assert(holds, { seed: 1, numRuns: 200 })
}, 120_000)
