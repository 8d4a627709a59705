import { isReactive, isRef, reactive, toRaw } from 'vue'
import { accessorsOf, isObject, type Bean } from '../classes.js'
import { sameValue } from '../values.js'

interface Entry {
  /** Own data properties. */
  readonly data?: Map<PropertyKey, unknown>
  /** Getter and setter pairs, which are the only way to `#private` state. */
  readonly pairs?: Map<string, unknown>
  /** The time of a date, or the members of a collection. */
  readonly content?: unknown[]
}

const isData = (value: unknown): value is Bean =>
  isObject(value) &&
  !isRef(value) &&
  !('__v_skip' in value && !Object.hasOwn(value, '__v_skip')) &&
  /^\[object (Object|Array|Map|Set|Date)\]$/.test(Object.prototype.toString.call(value))

function contentOf(object: object): unknown[] | undefined {
  if (object instanceof Date) return [+object]
  if (object instanceof Map) return [...object].flat()
  if (Array.isArray(object) || object instanceof Set) return [...(object as Iterable<unknown>)]
}

function refill(object: object, content: unknown[]): void {
  if (object instanceof Date) return void object.setTime(content[0] as number)
  if (Array.isArray(object)) return refillArray(object, content)
  const collection = object as Map<unknown, unknown> | Set<unknown>
  collection.clear()
  content.forEach((member, i) => {
    if (collection instanceof Set) collection.add(member)
    else if (i % 2) collection.set(content[i - 1], member)
  })
}

/** In place, and without spreading, which overflows the stack on a long array. */
export function refillArray(array: unknown[], items: readonly unknown[]): void {
  items.forEach((item, i) => (array[i] = item))
  array.length = items.length
}

function read(object: Bean): Entry {
  const content = contentOf(object)
  if (content) return { content }
  const data = new Map<PropertyKey, unknown>()
  for (const key of Reflect.ownKeys(object)) {
    const descriptor = Object.getOwnPropertyDescriptor(object, key)!
    if ('value' in descriptor) data.set(key, descriptor.value)
  }
  const pairs = new Map<string, unknown>()
  accessorsOf(Object.getPrototypeOf(object) as object | null).forEach((descriptor, key) => {
    try {
      if (descriptor.set) pairs.set(key, object[key])
    } catch {
      // A getter that throws has no value to put back.
    }
  })
  return { data, pairs }
}

/** Remembers a whole object graph, to undo what setters and commit handlers do to it besides our own writes. */
export class Journal {
  readonly #entries = new Map<Bean, Entry>()
  readonly #reactive: boolean

  constructor(root: object) {
    this.#reactive = isReactive(root)
    const queue: unknown[] = [root]
    // A getter may make new objects without end, so what it returns is followed for a few levels only.
    const viaGetters = [0]
    for (let i = 0; i < queue.length; i++) {
      const object = toRaw(queue[i])
      if (!isData(object) || this.#entries.has(object)) continue
      const { content, data, pairs } = this.#record(object)
      const follow = (extra: number) => (value: unknown) => {
        if (isObject(value) && queue.push(value)) viaGetters.push(viaGetters[i]! + extra)
      }
      content?.forEach(follow(0))
      data?.forEach(follow(0))
      if (viaGetters[i]! < 5) pairs?.forEach(follow(1))
    }
  }

  /** Takes an object's present state as the one to keep. */
  accept(object: object): void {
    if (this.#entries.has(toRaw(object) as Bean)) this.#record(toRaw(object) as Bean)
  }

  /** One action for each thing that has changed, to change it back. */
  differences(): (() => void)[] {
    const repairs: (() => void)[] = []
    this.#entries.forEach((was, raw) => {
      const now = read(raw)
      // Through the proxy, so that whatever showed the failed commit's values updates.
      const object = () => (this.#reactive ? reactive(raw) : raw)
      const { content } = was
      if (content) {
        const same =
          content.length === now.content!.length && content.every((x, i) => Object.is(x, now.content![i]))
        return void (same || repairs.push(() => refill(object(), content)))
      }
      now.data!.forEach(
        (_, key) => was.data!.has(key) || repairs.push(() => Reflect.deleteProperty(object(), key)),
      )
      was.data!.forEach((value, key) => {
        if (now.data!.has(key) && Object.is(value, now.data!.get(key))) return
        repairs.push(() => Reflect.set(object(), key, value))
      })
      was.pairs!.forEach((value, key) => {
        if (sameValue(value, now.pairs!.get(key)) || !sameValue(raw[key], now.pairs!.get(key))) return
        repairs.push(() => sameValue(value, raw[key]) || (object()[key] = value))
      })
    })
    return repairs
  }

  #record(object: Bean): Entry {
    const entry = read(object)
    this.#entries.set(object, entry)
    return entry
  }
}
