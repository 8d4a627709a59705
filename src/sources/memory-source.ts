import type { Class } from '../../decorators/options.js'
import { copyModel, holdsModels } from '../access/model.js'
import { checkArgument } from '../check-argument.js'
import { blankInstance, isObject, type Bean } from '../classes.js'
import { withChanges } from '../json/apply-changes.js'
import { classAt } from '../json/declared-types.js'
import { factsOf } from '../json/model-facts.js'
import { isBlank, isPlain, sameData } from '../values.js'
import { DataSourceError } from './data-source-error.js'
import type { Batch, DataSource, DataSourceEvent, Id } from './data-source.js'
import { tellEach } from './listeners.js'
import { runQuery } from './run-query.js'

/** Options of `createMemorySource`. */
export interface MemorySourceOptions<T> {
  /** The property that identifies a record. Defaults to `'id'`. */
  readonly key?: keyof T & string
  /** The property that counts a record's changes. Defaults to `'version'`. */
  readonly versionKey?: keyof T & string
  /** The properties that a query's `search` looks in. Defaults to all that hold text. */
  readonly search?: readonly (keyof T & string)[]
}

type Saved = { added: Bean[]; changed: Bean[] }

const NOTHING = { added: [], changed: [], removed: [] }

/** Plain data as an instance, in which what it lacks has the class's default, as in `fromJson`. */
function withDefaults(value: unknown, type: Class): unknown {
  if (Array.isArray(value)) return value.map((item) => withDefaults(item, type))
  if (!isPlain(value)) return value
  const { shapes } = factsOf(type)
  const filled = { ...blankInstance(type), ...value } as Bean
  for (const [name, shape] of shapes) {
    const inner = holdsModels(shape, value[name]) && classAt(type, name)
    if (inner && Object.hasOwn(value, name)) filled[name] = withDefaults(value[name], inner)
  }
  return filled
}

/**
 * A data source over copies of `items`, with a server's versions, conflicts and events. It does not validate.
 *
 * @example
 * const customers = createMemorySource(Customer, [{ id: 1, name: 'Acme' }], { search: ['name'] })
 */
export function createMemorySource<T extends object>(
  type: Class<T>,
  items: readonly NoInfer<Partial<T>>[] = [],
  options: MemorySourceOptions<NoInfer<T>> = {},
): Required<DataSource<T>> {
  checkArgument(typeof type === 'function', 'createMemorySource', 'a model class', type)
  checkArgument(Array.isArray(items), 'createMemorySource', 'an array of records', items)
  const { key = 'id', versionKey = 'version', search } = options
  // By the id as text, since one that comes from a URL is text. A stored record is replaced, never changed.
  const records = new Map<string, Bean>()
  const requests = new Map<string, { sent: unknown; saved: Saved }>()
  const listeners = new Set<(event: DataSourceEvent<T>) => void>()
  const copy = (item: unknown) => copyModel(item, type, new Map()) as Bean & T
  const numberOf = (id: unknown) => (typeof id === 'number' ? id : 0)
  let lastId = items.reduce((last: number, item) => Math.max(last, numberOf((item as Bean)[key])), 0)
  let textIds = items.some((item) => typeof (item as Bean)[key] === 'string')

  function found(id: unknown, record: Bean | undefined): Bean {
    if (record) return record
    throw new DataSourceError('notFound', `Record ${String(id)} does not exist. It may have been deleted.`)
  }

  function identified(item: unknown, isTaken: (id: string) => unknown): Bean {
    checkArgument(isObject(item), 'A memory source', 'each record to be an object', item)
    const record: Bean = copy(withDefaults(item, type))
    textIds ||= typeof record[key] === 'string'
    if (isBlank(record[key]) || record[key] === 0) {
      while (isTaken(String(++lastId)));
      record[key] = textIds ? String(lastId) : lastId
    } else if (isTaken(String(record[key]))) {
      const message = `Another record has the ${key} ${String(record[key])}.`
      throw new DataSourceError('invalid', message, { errors: { [key]: message } })
    }
    lastId = Math.max(lastId, numberOf(record[key]))
    record[versionKey] ||= 1
    return record
  }

  /** Stages every write first, so that a failure leaves all records as they were. */
  function write({ added, changed, removed }: Batch<T>): Saved {
    const staged = new Map<string, Bean | undefined>()
    const read = (id: string) => (staged.has(id) ? staged : records).get(id)
    const stage = (record: Bean) => (staged.set(String(record[key]), record), record)
    const current = (item: T) => {
      const { [key]: id, [versionKey]: version } = item as Bean
      const record = found(id, read(String(id)))
      if (record[versionKey] === version) return record
      throw new DataSourceError('conflict', `Someone else has changed record ${String(id)}.`)
    }
    const gone = removed.map((item) => current(item)[key] as Id)
    for (const id of gone) staged.set(String(id), undefined)
    const saved = {
      changed: changed.map(({ item, changes }) => {
        const before = current(item)
        const next = { [key]: before[key], [versionKey]: Number(before[versionKey]) + 1 }
        return stage(Object.assign(copy(withChanges(before, type, changes as Bean)), next))
      }),
      added: added.map((item) => stage(identified(item, read))),
    }
    for (const [id, record] of staged) {
      if (record) records.set(id, record)
      else records.delete(id)
    }
    // Later, as over a network: the writer learns of its own write from the reply first.
    const audience = [...listeners]
    const emit = (event: () => DataSourceEvent<T>) =>
      tellEach(listeners, (listener) => audience.includes(listener) && listener(event()))
    if (audience.length)
      setTimeout(() => {
        for (const id of gone) emit(() => ({ type: 'removed', id }))
        for (const item of saved.changed) emit(() => ({ type: 'updated', item: copy(item) }))
        for (const item of saved.added) emit(() => ({ type: 'created', item: copy(item) }))
      })
    return saved
  }

  /** Writes once for a request id. `amend` handles a retry that holds other values than the first try. */
  function once(id: string | undefined, batch: Batch<T>, amend: (saved: Saved) => Saved): Saved {
    if (!id) return write(batch)
    const sent = {
      added: batch.added.map(copy),
      changed: batch.changed.map(({ item, changes }) => [(item as Bean)[key], copy(changes)]),
      removed: batch.removed.map((item) => (item as Bean)[key]),
    }
    const first = requests.get(id)
    const saved = !first ? write(batch) : sameData(first.sent, sent) ? first.saved : amend(first.saved)
    requests.set(id, { sent, saved })
    return saved
  }

  for (const item of items) {
    const record = identified(item, (id) => records.has(id))
    records.set(String(record[key]), record)
  }

  return {
    key,
    versionKey,
    capabilities: { search: true, sort: true, filters: true, batch: true },
    async list(query, { signal } = {}) {
      signal?.throwIfAborted()
      const all = runQuery(
        type,
        records.values(),
        { ...query, sort: query.sort ?? { property: key } },
        key,
        search,
      )
      return { items: all.slice(query.offset, query.offset + query.limit).map(copy), total: all.length }
    },
    async get(id, { signal } = {}) {
      signal?.throwIfAborted()
      return copy(found(id, records.get(String(id))))
    },
    async create(item, { signal, requestId } = {}) {
      signal?.throwIfAborted()
      const amend = ({ added }: Saved) => {
        const update = { item: added[0] as T, changes: { ...copy(item) } as never }
        return { added: write({ ...NOTHING, changed: [update] }).changed, changed: [] }
      }
      return copy(once(requestId && `create ${requestId}`, { ...NOTHING, added: [item] }, amend).added[0])
    },
    async update(update, { signal } = {}) {
      signal?.throwIfAborted()
      return copy(write({ ...NOTHING, changed: [update] }).changed[0])
    },
    async remove(item, { signal } = {}) {
      signal?.throwIfAborted()
      write({ ...NOTHING, removed: [item] })
    },
    async batch(batch, { signal, requestId } = {}) {
      signal?.throwIfAborted()
      const { added, changed } = once(requestId && `batch ${requestId}`, batch, () => {
        throw new DataSourceError('conflict', 'An earlier try of this save went through, with other values.')
      })
      return { added: added.map(copy), changed: changed.map(copy) }
    },
    subscribe(listener) {
      // Its own function, so that two subscriptions of one listener end separately.
      const own = (event: DataSourceEvent<T>) => listener(event)
      listeners.add(own)
      return () => void listeners.delete(own)
    },
  }
}
