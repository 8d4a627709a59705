import { MinLength } from 'class-validator'
import { createMemorySource, DataSourceError, FieldBuilder } from 'fieldwright'
import { onTestFinished, vi } from 'vitest'
import { shallowReactive } from 'vue'
import { Crud } from '../../../src/admin/crud.js'

export class Contact {
  id?: number
  version?: number
  @FieldBuilder.TextField @MinLength(1) name = ''
  @FieldBuilder.TextField phone = ''
  @FieldBuilder.IntegerField teamId: number | null = null
  @FieldBuilder.CheckBox active = false
  @FieldBuilder.DatePicker since: Date | null = null
}

const contacts = (count = 3) =>
  Array.from({ length: count }, (_, i) =>
    Object.assign(new Contact(), { id: i + 1, name: `Contact ${i + 1}`, phone: '100', teamId: (i % 2) + 1 }),
  )

/** Lets replies, pushed events and the reloads that follow them arrive. */
export const settle = () => vi.advanceTimersByTimeAsync(1000)

export const failure = (kind, more = {}) => new DataSourceError(kind, `The source says ${kind}.`, more)

/** A started screen on a memory source whose calls are spied on. `store` is another editor's way in. */
export async function openScreen({ count = 3, live = true, ...given }: Record<string, any> = {}) {
  vi.useFakeTimers()
  const store = createMemorySource(Contact, contacts(count))
  let push
  const source = {
    list: vi.fn(store.list),
    get: vi.fn(store.get),
    create: vi.fn(store.create),
    update: vi.fn(store.update),
    remove: vi.fn(store.remove),
    batch: vi.fn(store.batch),
    subscribe: (listener) => ((push = listener), live ? store.subscribe(listener) : () => {}),
  }
  const options = shallowReactive({ type: Contact, source, 'onUpdate:state': vi.fn(), ...given })
  const crud = new Crud<Contact>(options)
  crud.start()
  onTestFinished(() => (crud.stop(), void vi.useRealTimers()))
  await settle()
  return {
    crud,
    store,
    source,
    options: options as Record<string, any>,
    rows: crud.schema.rows,
    push: (event) => push(event),
    names: () => crud.schema.rows.rows.map(({ item }) => item.name),
    field: (path) => crud.editor.value!.binder.getField(path) as any,
    answer: (choice) => crud.leaving.question.value!.answer(choice),
    change: async (id, changes) => store.update({ item: await store.get(id), changes }),
    async open(index) {
      await crud.open(crud.page.items[index]!)
      await settle()
      return crud.editor.value!
    },
  }
}

/** The next call does its work at once, but replies only when the function returned is called. */
export function delayReply(spy) {
  const real = spy.getMockImplementation()
  let release
  const gate = new Promise((resolve) => (release = resolve))
  spy.mockImplementationOnce(async (first, options) => {
    const reply = await real(first, { ...options, signal: undefined })
    return (await gate, reply)
  })
  return () => (release(), settle())
}

/** The next call does its work, and its reply is lost. */
export function loseReply(spy) {
  const real = spy.getMockImplementation()
  spy.mockImplementationOnce(async (...args) => {
    await real(...args)
    throw failure('network')
  })
}
