import type { Class } from '../../decorators/options.js'
import { checkArgument } from '../check-argument.js'
import { isObject, type Bean } from '../classes.js'
import { BindError } from '../errors.js'
import { parseJson } from '../json/json-text.js'
import type { DataSource, DataSourceEvent } from './data-source.js'
import { dialects } from './dialects/built-in.js'
import type { Dialect } from './dialects/dialect.js'
import { listen } from './event-stream.js'
import { RestClient } from './rest-client.js'
import { RestList } from './rest-list.js'
import { RestLookup } from './rest-lookup.js'
import type { RestSourceOptions } from './rest-options.js'
import { RestRecords } from './rest-records.js'
import { RestStore } from './rest-store.js'

const PATCH_STYLES = ['nested', 'replace', 'merge', 'put']

function notOneOf(option: string, given: unknown, names: readonly string[]): BindError {
  const known = names.map((name) => `'${name}'`).join(', ')
  return new BindError(`createRestSource has no ${option} '${String(given)}'. Use one of ${known}.`)
}

function dialectOf({ dialect = {} }: RestSourceOptions<never>): Dialect {
  if (isObject(dialect)) return dialect
  if (Object.hasOwn(dialects, dialect as string)) return dialects[dialect as keyof typeof dialects]
  throw notOneOf('dialect', dialect, Object.keys(dialects))
}

/** The options, with the dialect's in place of those that are not given. */
function settingsOf(options: RestSourceOptions<never>): RestSourceOptions<never> {
  const dialect = dialectOf(options)
  const given = Object.entries(options).filter(([, value]) => value !== undefined)
  const settings = { ...dialect, ...Object.fromEntries(given), url: options.url } as RestSourceOptions<never>
  if (settings.patch && !PATCH_STYLES.includes(settings.patch))
    throw notOneOf('patch', settings.patch, PATCH_STYLES)
  const stated = { ...dialect.capabilities, ...options.capabilities }
  const batch = options.batch ?? stated.batch ?? !options.dialect
  return { ...settings, capabilities: { search: true, sort: true, filters: true, ...stated, batch } }
}

/**
 * A data source over a JSON API.
 *
 * @example
 * const customers = createRestSource(Customer, { url: '/api/customers/', dialect: 'django' })
 */
export function createRestSource<T extends object>(
  type: Class<T>,
  options: RestSourceOptions<NoInfer<T>>,
): DataSource<T> {
  checkArgument(typeof type === 'function', 'createRestSource', 'a model class', type)
  checkArgument(options?.url && typeof options.url === 'string', 'createRestSource', 'a url', options?.url)
  const { events } = options
  checkArgument(!events || typeof events === 'string', 'createRestSource', 'a URL as events', events)
  const settings = settingsOf(options as RestSourceOptions<never>)
  const records = new RestRecords(type, settings)
  const client = new RestClient(settings, records.isProperty)
  const lister = new RestList(client, records, settings, {
    query: !!options.mapQuery,
    page: !!options.mapPage,
  })
  const lookup = new RestLookup(client, records, lister, settings)
  const store = new RestStore(client, records, lookup, settings)
  const eventNames = ['message', options.eventName ?? client.base.split('/').at(-1)]

  function readEvent(data: string): DataSourceEvent<T> {
    try {
      const { type, id, item } = parseJson(data) as Bean
      if (type === 'created' || type === 'updated') return { type, item: records.read(item) }
      if (type === 'removed') return { type, id: records.checkedId(id) }
    } catch {
      // An event that we cannot read still says that something has changed.
    }
    return { type: 'missed' }
  }

  const source: DataSource<T> = {
    key: records.key,
    versionKey: records.versionKey,
    capabilities: settings.capabilities,
    list: (query, how) => lister.list(query, how),
    get: (id, how) => lookup.get(id, how),
    create: (item, how) => store.create(item, how),
    update: (update, how) => store.update(update, how),
    remove: (item, how) => store.remove(item, how),
  }
  if (settings.capabilities!.batch) source.batch = (batch, how) => store.batch(batch, how)
  if (events)
    source.subscribe = (listener) =>
      listen(events, options, {
        opened: () => listener({ type: 'missed' }),
        received: (name, data) => eventNames.includes(name) && listener(readEvent(data)),
      })
  return source
}
