import { alike } from '../json/alike.js'
import { originOf, sameWire, WireObject, type Origin, type Wire } from '../json/wire.js'
import { DataSourceError } from './data-source-error.js'
import type { HeaderValues } from './rest-request.js'

/** A list may show less of a value than the record alone does, such as an object's id in place of the object. */
function differs(listed: Wire, alone: Wire | undefined): boolean {
  if (Array.isArray(listed) && Array.isArray(alone))
    return listed.length !== alone.length || listed.some((item, i) => differs(item, alone[i]))
  if (listed instanceof WireObject && alone instanceof WireObject)
    return [...listed].some(([key, value]) => differs(value, alone.get(key)))
  const isComparable =
    listed === null || alone === null || listed instanceof WireObject === alone instanceof WireObject
  return isComparable && !alike(listed, alone)
}

/** Versions by `ETag` and `If-Match`, for records that have no version property. */
export class EntityTags {
  /** Whether the server tags its records. Undefined until one has been read alone. */
  inUse?: boolean
  /** What our own last write made of a record. */
  readonly #written = new WeakMap<Origin, { readonly json: WireObject; readonly tag?: string }>()

  /** `wanted` is the source's `etag` option. */
  constructor(private readonly wanted?: boolean) {
    if (wanted === false) this.inUse = false
  }

  /** Keeps the tag with the record, and with its copies. Returns whether there was one. */
  note(item: object, { headers }: Response): boolean {
    const tag = headers.get('etag')
    // Express gives every reply a weak tag, and by the standard `If-Match` never accepts one.
    const isUsable = !!tag && (this.wanted ?? !tag.startsWith('W/'))
    const origin = originOf(item)
    if (isUsable && origin) origin.tag = tag
    return isUsable
  }

  /** For an item that takes on the edit in place, as a commit makes it, and is then saved again. */
  noteWrite(item: object, json: WireObject, saved: object): void {
    const origin = originOf(item)
    if (origin) this.#written.set(origin, { json, tag: originOf(saved)?.tag })
  }

  /**
   * The headers for a write to `item`, whose JSON is `json`. One from a list has no tag, so it is read again, and is a
   * conflict if one of the `keys` that are written has changed. They default to all.
   */
  async conditionFor(
    item: object,
    json: () => WireObject,
    reread: () => Promise<object | undefined>,
    keys?: Iterable<string>,
  ): Promise<HeaderValues> {
    const origin = originOf(item)
    if (!origin) return {}
    const written = this.#written.get(origin)
    const isWritten = written && sameWire(written.json, json())
    let tag = isWritten ? written.tag : origin.tag
    if (!tag && !isWritten && this.inUse !== false) {
      const now = originOf(await reread())
      tag = now?.tag
      const changed = [...(keys ?? origin.json.keys())].filter(
        (key) => tag && origin.json.has(key) && differs(origin.json.get(key)!, now!.json.get(key)),
      )
      // A signed address is another one in each reply.
      const again = changed.length ? originOf(await reread()) : undefined
      if (changed.some((key) => !again || sameWire(again.json.get(key), now!.json.get(key))))
        throw new DataSourceError('conflict', 'Someone else has changed this record.', { status: 412 })
      tag = again?.tag ?? tag
    }
    return tag ? { 'if-match': tag } : {}
  }
}
