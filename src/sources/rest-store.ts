import { alike } from '../json/alike.js'
import { completed, effectsOf } from '../json/patch.js'
import { originOf, toPlain, WireObject } from '../json/wire.js'
import type { Bean } from '../scan/classes.js'
import { canFilter, canSort } from './capabilities.js'
import type { Batch, CallOptions, Id, Update } from './data-source.js'
import { DataSourceError, kindOf } from './data-source-error.js'
import { EntityTags } from './entity-tags.js'
import { isPage, notDone, saysNo } from './reply-doubts.js'
import { readReply, type Reply } from './rest-call.js'
import type { RestClient } from './rest-client.js'
import type { RestList } from './rest-list.js'
import type { RestSourceOptions } from './rest-options.js'
import type { Edit, RestRecords } from './rest-records.js'
import { versionOf } from './version.js'

/** Reads and writes single records. Where a reply leaves in doubt what the server holds, it reads the record again. */
export class RestStore<T extends object> {
  readonly #tags: EntityTags
  #hasGetRoute = false

  constructor(
    private readonly client: RestClient,
    private readonly records: RestRecords<T>,
    private readonly lister: RestList<T>,
    private readonly settings: RestSourceOptions<never>,
  ) {
    this.#tags = new EntityTags(settings.etag)
  }

  async get(id: Id, how?: CallOptions): Promise<T> {
    const { client, records } = this
    const url = client.urlOf(records.checkedId(id))
    try {
      const reply = await client.send({ action: 'get', method: 'GET', url, id }, how)
      const item = readReply(reply, (json) => records.read(json, reply.response))
      this.#hasGetRoute = true
      this.#tags.inUse = this.#tags.note(item, reply.response)
      return item
    } catch (error) {
      // A 404 may be about the route, and not the record.
      const mayExist = (error as DataSourceError).status === 404 && !this.#hasGetRoute
      const listed = mayExist && (await this.#listed(id, how))
      if (listed) return listed
      throw error
    }
  }

  async create(item: T, how?: CallOptions): Promise<T> {
    const sent = this.records.creation(item)
    const saved = await this.#post(item, sent, how)
    const left = (saved as Bean)[this.records.key] != null && this.records.leftByMultipart(sent, saved)
    // The record exists by now, so a failure would only have it created again. What is stored shows in the result.
    return left ? this.#patch(saved, left, undefined, how, 'PATCH').catch(() => saved) : saved
  }

  async #post(item: T, sent: WireObject, how?: CallOptions): Promise<T> {
    const { client, records } = this
    const reply = await client.send(
      { action: 'create', method: 'POST', url: client.urlOf(), body: records.body(sent) },
      how,
    )
    const { response } = reply
    // A redirect leads to the new record, or else to something like a sign-in page.
    const isElsewhere = response.redirected && !client.owns(response.url)
    const saved = isElsewhere ? undefined : this.#recordIn(reply)
    if (saved && this.#isWhole(saved, sent)) return saved
    if (!saved && response.redirected) throw notDone('created', reply)
    if (!saved && response.status === 200 && isPage(reply)) return readReply(reply, () => item)
    const located = client.idIn(response.headers.get('location') ?? '')
    const id = ((saved as Bean | undefined)?.[records.key] ?? located ?? (item as Bean)[records.key]) as Id
    const known = () => this.#bestKnown(sent, saved, id)
    if (
      !id &&
      !reply.isEmpty &&
      response.status !== 202 &&
      (saysNo(reply) || (await this.#isMissing(sent, how)))
    )
      throw notDone('created', reply)
    return id ? this.#reread(id, how, known) : known()
  }

  async update({ item, changes }: Update<T>, how?: CallOptions): Promise<T> {
    const { records } = this
    records.identify(item)
    const edit = records.edit({ item, changes })
    // The edit may be to the key itself.
    let saved = await this.#patch(item, edit, (changes as Bean)[records.key], how)
    const removals = this.settings.patch === 'replace' && records.removalsLeft(edit, saved)
    if (removals) saved = await this.#patch(saved, removals, undefined, how)
    const left = records.leftByMultipart(edit.patch, saved)
    if (left) saved = await this.#patch(saved, left, undefined, how, 'PATCH')
    this.#tags.noteWrite(item, edit.after, saved)
    return saved
  }

  async #patch(
    item: T,
    { before, after, patch }: Edit,
    editedId: unknown,
    how?: CallOptions,
    method = this.settings.patch === 'put' ? 'PUT' : 'PATCH',
  ): Promise<T> {
    const { client, records } = this
    const { id, version } = records.identify(item)
    let body = records.body(patch)
    const isSentWhole = (value: unknown) => value instanceof WireObject && this.settings.patch !== 'merge'
    if (originOf(item)?.isListed && (method === 'PUT' || [...patch.values()].some(isSentWhole))) {
      const whole = originOf(await this.#current(id, how))?.json
      if (whole) body = records.body(completed(patch, before, whole, method === 'PUT'))
    }
    const headers = await this.#conditionFor(item, () => before, how, patch.keys())
    const request = { action: 'update', method, url: client.urlOf(id), body, headers, id, version } as const
    const reply = await this.#explaining([id], `${method} ${request.url}`, client.send(request, how), how)
    const { redirected, url, status } = reply.response
    // The server will do it later, so a read would show the record as it was.
    if (status === 202 && !redirected && !this.#recordIn(reply)) return this.#bestKnown(after)
    const replied = redirected && !client.owns(url) ? undefined : this.#recordIn(reply)
    const newId = (editedId ?? id) as Id
    const isOurs = replied && [id, newId].map(String).includes(String(records.identify(replied).id))
    if (isOurs) {
      const isEnough =
        this.#isWhole(replied, after, before) && (!('if-match' in headers) || originOf(replied)?.tag)
      return isEnough
        ? replied
        : this.#reread(records.identify(replied).id, how, () => this.#bestKnown(after, replied))
    }
    if (reply.isEmpty && !redirected) return this.#reread(newId, how, () => this.#bestKnown(after))
    const saved = await this.get(newId, how)
    // A password is never read back, so only the reply can speak for it.
    const isPlausible = !redirected && reply.json !== undefined
    const effects = effectsOf(before, after, originOf(saved)?.json)
    if (effects.length && !effects.includes(true) && (effects.includes(false) || !isPlausible))
      throw notDone('changed', reply)
    return saved
  }

  async remove(item: T, how?: CallOptions): Promise<void> {
    const { client, records } = this
    const { id, version } = records.identify(item)
    const headers = await this.#conditionFor(item, () => records.whole(item), how)
    // Other servers ignore this parameter, or take it for a filter.
    const url = client.urlOf(
      id,
      this.settings.dialect ? {} : { [records.onWire(records.versionKey)]: version },
    )
    const sending = client.send({ action: 'remove', method: 'DELETE', url, headers, id, version }, how)
    let reply: Reply
    try {
      reply = await this.#explaining([id], `DELETE ${client.urlOf(id)}`, sending, how)
    } catch (error) {
      // json-server fails so after it has deleted, if any record has a null where an id could be.
      const isGone =
        (error as DataSourceError).status === 500 && !(await this.#exists(id, how).catch(() => true))
      if (isGone) return
      throw error
    }
    const isDoubtful = reply.response.redirected || isPage(reply) || (saysNo(reply) && !this.#recordIn(reply))
    if (isDoubtful && (await this.#exists(id, how))) throw notDone('deleted', reply)
  }

  async batch(
    { added, changed, removed }: Batch<T>,
    how?: CallOptions,
  ): Promise<{ added: T[]; changed: T[] }> {
    const { client, records } = this
    const patchOf = (update: Update<T>) => {
      const { patch } = records.edit(update)
      for (const [key, value] of records.reference(update.item)) patch.set(key, value)
      return patch
    }
    const body = records.body(
      new WireObject([
        ['added', added.map((item) => records.creation(item))],
        ['changed', changed.map(patchOf)],
        ['removed', removed.map((item) => records.reference(item))],
      ]),
    )
    const url = client.urlOf('batch')
    const ids = [...changed.map(({ item }) => item), ...removed].map((item) => records.identify(item).id)
    const sending = client.send({ action: 'batch', method: 'POST', url, body }, how)
    return readReply(await this.#explaining(ids, `POST ${url}`, sending, how), (json) => {
      const listIn = (name: string) => {
        const list = (json as Bean | null)?.[name]
        if (!Array.isArray(list)) throw new Error(`It has no array "${name}".`)
        return list.map((record) => records.read(record))
      }
      return { added: listIn('added'), changed: listIn('changed') }
    })
  }

  async #conditionFor(item: T, json: () => WireObject, how?: CallOptions, keys?: Iterable<string>) {
    const { id } = this.records.identify(item)
    return versionOf(item, this.records.versionKey) == null
      ? this.#tags.conditionFor(item, json, () => this.#current(id, how), keys)
      : {}
  }

  /** The record just before a write. Undefined if it is gone or may not be read, which is for the write to find out. */
  async #current(id: Id, how?: CallOptions): Promise<T | undefined> {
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
  async #explaining(
    ids: readonly Id[],
    route: string,
    sending: Promise<Reply>,
    how?: CallOptions,
  ): Promise<Reply> {
    try {
      return await sending
    } catch (cause) {
      if ((cause as DataSourceError).status !== 404) throw cause
      for (const id of ids) if (!(await this.#exists(id, how))) throw cause
      const message = `The server could not handle the request (404). It has no route for ${route}, though the record exists.`
      throw new DataSourceError('server', message, { status: 404, cause })
    }
  }

  async #exists(id: Id, how?: CallOptions): Promise<boolean> {
    try {
      return !!(await this.get(id, how))
    } catch (error) {
      if (kindOf(error) === 'notFound') return false
      throw error
    }
  }

  /** Whether the list shows for certain that nothing like `sent` was added: it is whole, or has the highest ids. */
  async #isMissing(sent: WireObject, how?: CallOptions): Promise<boolean> {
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

  #recordIn({ json, response }: Reply): T | undefined {
    try {
      const item = this.records.read(json, response)
      this.#tags.note(item, response)
      return item
    } catch {
      return undefined
    }
  }

  /** Whether a reply has all of the record. Of a part, the class's defaults would show in place of the rest. */
  #isWhole(saved: T, sent: WireObject, before?: WireObject): boolean {
    const json = originOf(saved)?.json
    return [...sent].every(([key, value]) => value === null || json?.has(key) || (before && !before.has(key)))
  }

  /** The write went through, so a failure to read must not be reported as its failure. */
  #reread(id: Id, how: CallOptions | undefined, otherwise: () => T): Promise<T> {
    return this.get(id, how).catch(() => (how?.signal?.throwIfAborted(), otherwise()))
  }

  #bestKnown(sent: WireObject, replied?: T, id?: Id): T {
    const { records } = this
    const json = new WireObject([...sent, ...(originOf(replied)?.json ?? [])])
    if (id && !replied) json.set(records.onWire(records.key), /^[1-9]\d{0,14}$/.test(String(id)) ? +id : id)
    return records.instanceOf(toPlain(json, true) as Bean)
  }
}
