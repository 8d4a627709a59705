import type { Class } from '../../decorators/options.js'
import { copyModel } from '../fields/draft/copy-model.js'
import { checkArgument } from '../scan/check-argument.js'
import type { Bean } from '../scan/classes.js'
import { wireName } from '../scan/wire-name.js'
import { isBlank, isObject } from '../values.js'
import type { CallOptions, DataSource, Id, Query, DataSourceEvent, Update } from './data-source.js'
import { listen } from './event-stream.js'
import { changesToJson, fromJson, toJson, type JsonObject } from '../json/json.js'
import { call } from './rest-call.js'
import type { RestRequest, RestSourceOptions } from './rest-options.js'
import { sortToText } from './sort-text.js'

const bigintAsText = (_: string, value: unknown) => (typeof value === 'bigint' ? String(value) : value)

const defaultParameters = ({ search, filters, sort, offset, limit }: Query) => ({
  offset,
  limit,
  search: search || undefined,
  sort: sortToText(sort),
  filters: filters?.length ? JSON.stringify(filters, bigintAsText) : undefined,
})

/**
 * A data source over a JSON API.
 *
 * @example
 * const customers = createRestSource(Customer, { url: '/api/customers', events: '/api/events' })
 */
export function createRestSource<T extends object>(
  type: Class<T>,
  options: RestSourceOptions<NoInfer<T>>,
): DataSource<T> {
  checkArgument(typeof type === 'function', 'createRestSource', 'a model class', type)
  checkArgument(options?.url && typeof options.url === 'string', 'createRestSource', 'a url', options?.url)
  const { key = 'id', versionKey = 'version', events } = options
  checkArgument(!events || typeof events === 'string', 'createRestSource', 'a URL as events', events)
  const { mapQuery = defaultParameters, mapRequest, mapPage, mapRecord } = options
  const [, base = '', slash = '', fixed = ''] = /^(.*?)(\/?)(?:\?(.*))?$/s.exec(options.url)!
  const eventName = options.eventName ?? base.split('/').at(-1)
  const onWire = (name: string) => wireName(type, name) ?? name

  function urlOf(path?: Id, parameters: URLSearchParams | Bean = {}): string {
    const all = new URLSearchParams(fixed)
    const added = parameters instanceof URLSearchParams ? parameters : Object.entries(parameters)
    for (const [name, value] of added) if (value != null) all.append(name, String(value))
    const query = String(all)
    return `${base}${path === undefined ? '' : `/${encodeURIComponent(path)}`}${slash}${query && `?${query}`}`
  }

  function checkedId(id: unknown): Id {
    // A URL resolves dots, even escaped ones, which would address the whole collection.
    const fits = !isBlank(id) && id !== '.' && id !== '..'
    checkArgument(fits, `The source of ${type.name}`, `a saved record's "${key}"`, id)
    return id as Id
  }

  const identify = (item: T) => ({ id: checkedId((item as Bean)[key]), version: (item as Bean)[versionKey] })
  const bodyOf = (item: T) => toJson(copyModel(item, type, new Map()) as T)
  const patchOf = ({ item, changes }: Update<T>): JsonObject => ({
    ...changesToJson(type, changes),
    [onWire(versionKey)]: identify(item).version as number,
  })
  const referenceTo = (item: T): JsonObject => ({
    [onWire(key)]: identify(item).id,
    [onWire(versionKey)]: identify(item).version as number,
  })

  function readRecord(json: unknown): T {
    const record = mapRecord ? mapRecord(json) : json
    // Asked of the JSON, since the class's defaults would make a record of anything.
    if (!isObject(record) || record[onWire(key)] == null) throw new Error(`A record has no "${onWire(key)}".`)
    return fromJson(type, record)
  }

  function readList(json: unknown, name: string): T[] {
    const list = isObject(json) && json[name]
    if (!Array.isArray(list)) throw new Error(`It has no array "${name}".`)
    return list.map(readRecord)
  }

  function readEvent(data: string): DataSourceEvent<T> {
    try {
      const { type, id, item } = JSON.parse(data) as Bean
      if (type === 'created' || type === 'updated') return { type, item: readRecord(item) }
      if (type === 'removed') return { type, id: checkedId(id) }
    } catch {
      // An event that we cannot read still says that something has changed.
    }
    return { type: 'missed' }
  }

  function send<R>(
    request: Omit<RestRequest, 'headers'>,
    { signal, requestId }: CallOptions = {},
    read: (body: unknown, response: Response) => R,
  ): Promise<R> {
    const headers: RestRequest['headers'] =
      requestId && request.method === 'POST' ? { 'idempotency-key': requestId } : {}
    const mapped = mapRequest?.({ ...request, headers })
    return call(options, { ...request, ...mapped, headers: { ...headers, ...mapped?.headers } }, signal, read)
  }

  const source: DataSource<T> = {
    key,
    versionKey,
    async list(query, how) {
      const filters = query.filters?.map((filter) => ({ ...filter, property: onWire(filter.property) }))
      const sort = query.sort && { ...query.sort, property: onWire(query.sort.property) }
      const url = urlOf(undefined, mapQuery({ ...query, filters, sort }))
      return send({ action: 'list', method: 'GET', url }, how, (body, response) => {
        const page = mapPage ? mapPage(body, response) : body
        const items = readList(page, 'items')
        const { total } = page as { total: number }
        if (!Number.isInteger(total)) throw new Error('It has no number "total".')
        return { items, total }
      })
    },
    async get(id, how) {
      return send({ action: 'get', method: 'GET', url: urlOf(checkedId(id)), id }, how, readRecord)
    },
    async create(item, how) {
      return send({ action: 'create', method: 'POST', url: urlOf(), body: bodyOf(item) }, how, readRecord)
    },
    async update(update, how) {
      const { id, version } = identify(update.item)
      const request = { method: 'PATCH', url: urlOf(id), body: patchOf(update), id, version }
      const saved = await send({ action: 'update', ...request }, how, (body, { status }) =>
        status === 204 ? undefined : readRecord(body),
      )
      return saved ?? source.get(id, how)
    },
    async remove(item, how) {
      const { id, version } = identify(item)
      const url = urlOf(id, { [onWire(versionKey)]: version })
      return send({ action: 'remove', method: 'DELETE', url, id, version }, how, () => {})
    },
  }
  if (options.batch !== false)
    source.batch = async ({ added, changed, removed }, how) => {
      const body = {
        added: added.map(bodyOf),
        changed: changed.map((update) => ({ ...patchOf(update), ...referenceTo(update.item) })),
        removed: removed.map(referenceTo),
      }
      return send({ action: 'batch', method: 'POST', url: urlOf('batch'), body }, how, (reply) => ({
        added: readList(reply, 'added'),
        changed: readList(reply, 'changed'),
      }))
    }
  if (events)
    source.subscribe = (listener) =>
      listen(events, options, {
        opened: () => listener({ type: 'missed' }),
        received: (name, data) => (!name || name === eventName) && listener(readEvent(data)),
      })
  return source
}
