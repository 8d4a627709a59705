import { completed, effectsOf } from '../json/patch.js'
import { originOf, toPlain, WireObject } from '../json/wire.js'
import type { Bean } from '../classes.js'
import type { Batch, CallOptions, Id, Update } from './data-source.js'
import type { DataSourceError } from './data-source-error.js'
import { isPage, notDone, saysNo } from './reply-doubts.js'
import { readReply, type Reply } from './rest-call.js'
import type { RestClient } from './rest-client.js'
import type { RestLookup } from './rest-lookup.js'
import type { RestSourceOptions } from './rest-options.js'
import type { Edit, RestRecords } from './rest-records.js'
import { versionOf } from './version.js'

/** Writes records. Where a reply leaves in doubt what the server holds, it reads the record again. */
export class RestStore<T extends object> {
  constructor(
    private readonly client: RestClient,
    private readonly records: RestRecords<T>,
    private readonly lookup: RestLookup<T>,
    private readonly settings: RestSourceOptions<never>,
  ) {}

  async create(item: T, how?: CallOptions): Promise<T> {
    const sent = this.records.creation(item)
    const saved = await this.#post(item, sent, how)
    const left = (saved as Bean)[this.records.key] != null && this.records.leftByMultipart(sent, saved)
    if (!left) return saved
    // The record exists by now, so a failure would only have it created again.
    return this.#patch(saved, left, undefined, how, 'PATCH').catch(() => {
      originOf(saved)!.mangled = [...left.patch.keys()]
      return saved
    })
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
      (saysNo(reply) || (await this.lookup.isMissing(sent, how)))
    )
      throw notDone('created', reply)
    return id ? this.lookup.reread(id, how, known) : known()
  }

  async update({ item, changes }: Update<T>, how?: CallOptions): Promise<T> {
    const { records } = this
    records.identify(item)
    const edit = records.edit({ item, changes })
    // The edit may be to the key itself.
    const patched = await this.#patch(item, edit, (changes as Bean)[records.key], how)
    const saved = await this.#finish(edit, patched, how)
    this.lookup.tags.noteWrite(item, edit.after, saved)
    return saved
  }

  async #patch(
    item: T,
    edit: Edit,
    editedId: unknown,
    how?: CallOptions,
    method = this.settings.patch === 'put' ? 'PUT' : 'PATCH',
  ): Promise<T> {
    const { client, records } = this
    const { id, version } = records.identify(item)
    const { before, after, patch } = edit
    const { full, current } = await this.#completed(item, edit, method === 'PUT', how)
    const body = records.body(full)
    const headers = await this.#conditionFor(item, () => before, how, patch.keys(), current)
    const request = { action: 'update', method, url: client.urlOf(id), body, headers, id, version } as const
    const reply = await this.lookup.explaining(
      [id],
      `${method} ${request.url}`,
      client.send(request, how),
      how,
    )
    const { redirected, url, status } = reply.response
    const replied = redirected && !client.owns(url) ? undefined : this.#recordIn(reply)
    // The server will do it later, so a read would show the record as it was.
    if (status === 202 && !redirected && !replied) return this.#bestKnown(after)
    const newId = (editedId ?? id) as Id
    const isOurs = replied && [id, newId].map(String).includes(String(records.identify(replied).id))
    if (isOurs) {
      const isEnough =
        this.#isWhole(replied, after, before) && (!('if-match' in headers) || originOf(replied)?.tag)
      return isEnough
        ? replied
        : this.lookup.reread(records.identify(replied).id, how, () => this.#bestKnown(after, replied))
    }
    if (reply.isEmpty && !redirected) return this.lookup.reread(newId, how, () => this.#bestKnown(after))
    const saved = await this.lookup.get(newId, how)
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
      reply = await this.lookup.explaining([id], `DELETE ${client.urlOf(id)}`, sending, how)
    } catch (error) {
      // json-server fails so after it has deleted, if any record has a null where an id could be.
      const isGone =
        (error as DataSourceError).status === 500 && !(await this.lookup.exists(id, how).catch(() => true))
      if (isGone) return
      throw error
    }
    const isDoubtful = reply.response.redirected || isPage(reply) || (saysNo(reply) && !this.#recordIn(reply))
    if (isDoubtful && (await this.lookup.exists(id, how))) throw notDone('deleted', reply)
  }

  async batch(
    { added, changed, removed }: Batch<T>,
    how?: CallOptions,
  ): Promise<{ added: T[]; changed: T[] }> {
    const { client, records } = this
    const edits = new Map<string, Edit>()
    const patches: WireObject[] = []
    for (const update of changed) {
      const edit = records.edit(update)
      const { full: patch } = await this.#completed(update.item, edit, this.settings.patch === 'put', how)
      for (const [key, value] of records.reference(update.item, edit.before)) patch.set(key, value)
      edits.set(String(records.identify(update.item).id), edit)
      patches.push(patch)
    }
    const body = records.body(
      new WireObject([
        ['added', added.map((item) => records.creation(item))],
        ['changed', patches],
        ['removed', removed.map((item) => records.reference(item))],
      ]),
    )
    const url = client.urlOf('batch')
    const ids = [...changed.map(({ item }) => item), ...removed].map((item) => records.identify(item).id)
    const sending = client.send({ action: 'batch', method: 'POST', url, body }, how)
    const saved = readReply(await this.lookup.explaining(ids, `POST ${url}`, sending, how), (json) => {
      const listIn = (name: string) => {
        const list = (json as Bean | null)?.[name]
        if (!Array.isArray(list)) throw new Error(`It has no array "${name}".`)
        return list.map((record) => records.read(record))
      }
      return { added: listIn('added'), changed: listIn('changed') }
    })
    for (const [i, item] of saved.changed.entries()) {
      const edit = edits.get(String(records.identify(item).id))
      if (edit) saved.changed[i] = await this.#finish(edit, item, how)
    }
    return saved
  }

  /** A record from a list may be a summary. What it lacks is read, so that sending an object whole erases nothing. */
  async #completed(item: T, { before, patch }: Edit, isPut: boolean, how?: CallOptions) {
    const isSentWhole = (value: unknown) => value instanceof WireObject && this.settings.patch !== 'merge'
    if (!originOf(item)?.isListed || !(isPut || [...patch.values()].some(isSentWhole))) return { full: patch }
    // What cannot be sent fails before any request.
    this.records.body(patch)
    const current = await this.lookup.current(this.records.identify(item).id, how)
    const whole = originOf(current)?.json
    return { full: whole ? completed(patch, before, whole, isPut) : patch, current }
  }

  /** Sends what the reply shows to be left of an edit. */
  async #finish(edit: Edit, replied: T, how?: CallOptions): Promise<T> {
    const { records } = this
    const removals = this.settings.patch === 'replace' && records.removalsLeft(edit, replied)
    const saved = removals ? await this.#patch(replied, removals, undefined, how) : replied
    const left = records.leftByMultipart(edit.patch, saved)
    return left ? this.#patch(saved, left, undefined, how, 'PATCH') : saved
  }

  /** `current` is the record if it has just been read, and stands in for the first read. */
  async #conditionFor(
    item: T,
    json: () => WireObject,
    how?: CallOptions,
    keys?: Iterable<string>,
    current?: T,
  ) {
    const { id } = this.records.identify(item)
    if (versionOf(item, this.records.versionKey) != null) return {}
    const unused = current ? [current] : []
    const reread = async () => unused.pop() ?? this.lookup.current(id, how)
    return this.lookup.tags.conditionFor(item, json, reread, keys)
  }

  #recordIn({ json, response }: Reply): T | undefined {
    try {
      const item = this.records.read(json, response)
      this.lookup.tags.note(item, response)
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

  #bestKnown(sent: WireObject, replied?: T, id?: Id): T {
    const { records } = this
    const json = new WireObject([...sent, ...(originOf(replied)?.json ?? [])])
    if (id && !replied) json.set(records.onWire(records.key), /^[1-9]\d{0,14}$/.test(String(id)) ? +id : id)
    return records.instanceOf(toPlain(json, true) as Bean)
  }
}
