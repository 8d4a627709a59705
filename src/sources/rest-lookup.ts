import { alike } from '../json/alike.js'
import { originOf, type WireObject } from '../json/wire.js'
import type { Bean } from '../classes.js'
import { canFilter, canSort } from './capabilities.js'
import type { CallOptions, Id } from './data-source.js'
import { DataSourceError, kindOf } from './data-source-error.js'
import { EntityTags } from './entity-tags.js'
import { readReply, type Reply } from './rest-call.js'
import type { RestClient } from './rest-client.js'
import type { RestList } from './rest-list.js'
import type { RestSourceOptions } from './rest-options.js'
import type { RestRecords } from './rest-records.js'

/** Reads single records: for `get`, and to find out what a write has done. */
export class RestLookup<T extends object> {
  readonly tags: EntityTags
  #hasGetRoute = false

  constructor(
    private readonly client: RestClient,
    private readonly records: RestRecords<T>,
    private readonly lister: RestList<T>,
    private readonly settings: RestSourceOptions<never>,
  ) {
    this.tags = new EntityTags(settings.etag)
  }

  async get(id: Id, how?: CallOptions): Promise<T> {
    const { client, records } = this
    const url = client.urlOf(records.checkedId(id))
    try {
      const reply = await client.send({ action: 'get', method: 'GET', url, id }, how)
      // So a NestJS handler answers when it finds nothing.
      if ((reply.isEmpty || reply.json === null) && !reply.response.redirected)
        throw new DataSourceError('notFound', `The server has nothing for the record ${id}.`, {
          status: reply.response.status,
        })
      const item = readReply(reply, (json) => records.read(json, reply.response))
      this.#hasGetRoute = true
      this.tags.inUse = this.tags.note(item, reply.response)
      return item
    } catch (error) {
      // A 404 may be about the route, and not the record.
      const mayExist = (error as DataSourceError).status === 404 && !this.#hasGetRoute
      const listed = mayExist && (await this.#listed(id, how))
      if (listed) return listed
      throw error
    }
  }

  /** The record just before a write. Undefined if it is gone or may not be read, which is for the write to find out. */
  async current(id: Id, how?: CallOptions): Promise<T | undefined> {
    try {
      return await this.get(id, how)
    } catch (error) {
      const isPassing =
        /^(network|timeout)$/.test(kindOf(error) ?? '') ||
        /^(429|50[0234])$/.test(String((error as DataSourceError).status))
      if (isPassing || !kindOf(error)) throw error
    }
  }

  /** A 404 for records that can still be read is about the route. */
  async explaining(
    ids: readonly Id[],
    route: string,
    sending: Promise<Reply>,
    how?: CallOptions,
  ): Promise<Reply> {
    try {
      return await sending
    } catch (cause) {
      if ((cause as DataSourceError).status !== 404) throw cause
      for (const id of ids) if (!(await this.exists(id, how))) throw cause
      const message = `The server could not handle the request (404). It has no route for ${route}, though the record exists.`
      throw new DataSourceError('server', message, { status: 404, cause })
    }
  }

  async exists(id: Id, how?: CallOptions): Promise<boolean> {
    try {
      return !!(await this.get(id, how))
    } catch (error) {
      if (kindOf(error) === 'notFound') return false
      throw error
    }
  }

  /** Whether the list shows for certain that nothing like `sent` was added: it is whole, or has the highest ids. */
  async isMissing(sent: WireObject, how?: CallOptions): Promise<boolean> {
    const { key } = this.records
    const sort = canSort(this.settings, key) ? { property: key, descending: true } : undefined
    const page = await this.lister.list({ sort, offset: 0, limit: 20 }, how).catch(() => undefined)
    const hasNewest =
      page &&
      (page.total <= page.items.length || (sort && typeof (page.items[0] as Bean)?.[key] === 'number'))
    const texts = [...sent].filter(([, value]) => value && typeof value === 'string')
    const resembles = (item: T) =>
      texts.filter(([at, text]) => alike(text, originOf(item)?.json.get(at))).length * 2 >= texts.length
    return !!hasNewest && !page.items.some(resembles)
  }

  async #listed(id: Id, how?: CallOptions): Promise<T | undefined> {
    const { key } = this.records
    const filters = canFilter(this.settings, key, 'eq')
      ? [{ property: key, operator: 'eq', value: id } as const]
      : []
    const page = await this.lister.list({ filters, offset: 0, limit: 20 }, how).catch(() => undefined)
    return page?.items.find((item) => String((item as Bean)[key]) === String(id))
  }

  /** The write went through, so a failure to read must not be reported as its failure. */
  reread(id: Id, how: CallOptions | undefined, otherwise: () => T): Promise<T> {
    return this.get(id, how).catch(() => (how?.signal?.throwIfAborted(), otherwise()))
  }
}
