import { expect, test } from 'vitest'
import { ref } from 'vue'
import { askingFor, coreWith, refusal } from './fresh-app.js'

function person({ createBinder, FieldBuilder }, options = undefined) {
  class Person {
    @FieldBuilder.TextField name = 'Ada'
    @FieldBuilder.TextField city = 'London'
    note = 'old'
  }
  const item = new Person()
  return { item, binder: createBinder(Person, item, options) }
}

/** Each returns what the feature left in the model, or in a field. */
const USES = [
  {
    name: 'refresh()',
    entry: 'refresh',
    result: ['Grace', 'Paris'],
    use(core) {
      const { binder } = person(core)
      binder.getField('name').setText('Grace')
      binder.refresh({ name: 'Ada', city: 'Paris' })
      return binder.getFields().map(({ value }) => value)
    },
  },
  {
    name: 'bind()',
    entry: 'hand-binding',
    result: 'old',
    use(core) {
      const field = new core.Field()
      person(core).binder.bind(field, 'note')
      return field.value
    },
  },
  {
    name: 'buildAndBind()',
    entry: 'hand-binding',
    result: 'old',
    use: (core) => person(core).binder.buildAndBind('note', { widget: 'TextArea' }).value,
  },
  {
    name: 'a field with a source',
    entry: 'hand-binding',
    result: 'b',
    async use({ Field }) {
      const source = ref('a')
      const field = new Field({ source })
      field.setText('b')
      await field.commit()
      return source.value
    },
  },
  {
    name: 'buffered: false',
    entry: 'write-through',
    result: 'Grace',
    use(core) {
      const { binder, item } = person(core, { buffered: false })
      binder.getField('name').setText('Grace')
      return item.name
    },
  },
  {
    name: "one field's commit()",
    entry: 'write-through',
    result: 'Grace',
    async use(core) {
      const { binder, item } = person(core)
      binder.getField('name').setText('Grace')
      await binder.getField('name').commit()
      return item.name
    },
  },
  {
    name: 'a snapshot that needs #private state',
    entry: 'private-state',
    result: { id: 42, name: 'Grace' },
    use({ createBinder, FieldBuilder }) {
      class Account {
        #id
        @FieldBuilder.TextField name = 'Ada'
        constructor(id = 0) {
          this.#id = id
        }
        toJSON() {
          return { id: this.#id, name: this.name }
        }
      }
      const binder = createBinder(Account, new Account(42))
      binder.getField('name').setText('Grace')
      return binder.snapshot().toJSON()
    },
  },
  {
    name: 'exclude',
    entry: 'infer',
    result: ['name'],
    use: (core) => person(core, { exclude: ['city'] }).binder.boundPropertyIds,
  },
]

test.each(USES)('with fieldwright/core alone, $name names fieldwright/$entry', async ({ entry, use }) => {
  const core = await coreWith()
  expect(await refusal(() => use(core))).toEqual(askingFor(entry))
})

test.each(USES)('$name needs no import but fieldwright/$entry', async ({ entry, use, result }) => {
  expect(await use(await coreWith(entry))).toEqual(result)
})

test("undo, commit handlers and a server's errors need no import", async () => {
  const { binder, item } = person(await coreWith())
  const seen = []
  binder.addCommitHandler({ preCommit: ({ changes }) => seen.push(changes) })
  binder.getField('city').setText('Paris')
  binder.getField('name').setText('Grace')
  binder.undo()
  await expect(binder.commit(() => Promise.reject({ city: 'Too far' }))).rejects.toThrow()
  expect([seen, binder.getField('city').errors, item.city]).toEqual([
    [{ city: 'Paris' }],
    ['Too far'],
    'London',
  ])
})
