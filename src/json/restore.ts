import { alike } from './alike.js'
import { Baseline } from './baseline.js'
import { ExactNumber } from './json-text.js'
import {
  emptyLike,
  isStructured,
  originOf,
  sameWire,
  Unsendable,
  WireObject,
  type Origin,
  type Wire,
} from './wire.js'
import type { Writer } from './write.js'

/**
 * How much of the JSON that an instance was read from comes back. Each level includes the one before.
 * - `'spelling'`: only how a number or a date was written, and only where no transform changes it.
 * - `'content'`: all values, and the keys that the class excludes or does not know.
 * - `'exact'`: also what it lacked, which the class's defaults do not fill in.
 */
export type Fidelity = 'spelling' | 'content' | 'exact'

const sortOf = (wire: Wire) => (wire instanceof ExactNumber ? 'number' : typeof wire)

/**
 * Puts back what nobody touched. It compares three things: what is written `now`, the JSON that `came`, and the
 * `baseline`, which is what reading that JSON and writing it at once gives. Where now is the baseline, what came returns.
 */
export class Restorer {
  readonly #baselines = new Map<Origin, Baseline>()

  constructor(
    private readonly writer: Writer,
    private readonly fidelity: Fidelity,
    /** Leaves out the JSON that a program has read itself, such as the template for a new row. */
    private readonly onlyFromServer = false,
  ) {}

  restore(now: WireObject): WireObject
  restore(now: Wire): Wire
  restore(now: Wire): Wire {
    if (Array.isArray(now)) return now.map((item) => this.restore(item))
    if (!(now instanceof WireObject)) return now
    const origin = this.#originIn(now)
    if (origin) return this.#instance(now, origin)
    const json = emptyLike(now)
    for (const [key, value] of now) json.set(key, this.restore(value))
    return json
  }

  #originIn(wire: Wire): Origin | undefined {
    const origin = wire instanceof WireObject ? originOf(wire.instance) : undefined
    return this.onlyFromServer && !origin?.isFromServer ? undefined : origin
  }

  #baselineOf(origin: Origin): Baseline {
    if (!this.#baselines.has(origin)) this.#baselines.set(origin, new Baseline(origin, this.writer))
    return this.#baselines.get(origin)!
  }

  #instance(now: WireObject, origin: Origin): WireObject {
    const baseline = this.#baselineOf(origin)
    return this.#object(now, origin.json, (key) => baseline.at(key, now.names?.get(key)), true)
  }

  /** `isSame` says that `now` is the object that came, and not another in its place. */
  #object(now: WireObject, came: WireObject, baseline: (key: string) => Wire | undefined, isSame: boolean) {
    const { fidelity } = this
    const json = emptyLike(now)
    for (const key of new Set([...came.keys(), ...now.keys()])) {
      const [value, old] = [now.get(key), came.get(key)]
      const isKept = isSame && !now.edited?.has(key)
      if (value === undefined) {
        const isWanted = fidelity !== 'spelling' || key === this.#originIn(now)?.discriminator
        if (isKept && isWanted && (now.omitted?.has(key) || baseline(key) === undefined)) json.set(key, old!)
      } else if (old === undefined) {
        const isDefault = isKept && fidelity === 'exact' && sameWire(value, baseline(key))
        if (!isDefault) json.set(key, this.restore(value))
      } else if (this.#originIn(value) || (now.transformed?.has(key) && !this.#undoes(now, key, old))) {
        json.set(key, this.restore(value))
      } else {
        const isAsItCame = !isStructured(value) && sameWire(value, old)
        json.set(key, isAsItCame ? old : this.#value(value, old, baseline(key), true))
      }
    }
    return json
  }

  /** Whether what came replaces a transform's result. Not if the server takes another form than it sends, such as an object's id. */
  #undoes(now: WireObject, key: string, came: Wire): boolean {
    if (this.fidelity === 'spelling') return false
    const [sent, old] = [now.get(key)!, came].map((wire) => [wire].flat()[0] ?? null) as [Wire, Wire]
    if (sent === null || old === null || sameWire(sent, old)) return true
    if (sortOf(sent) !== sortOf(old)) return alike(old, sent)
    const origin = this.#originIn(now)
    return !origin || !this.#baselineOf(origin).isOneWay(key, now.names!.get(key)!)
  }

  #value(now: Wire, came: Wire | undefined, baseline: Wire | undefined, isSame: boolean): Wire {
    if (came === undefined || this.#originIn(now)) return this.restore(now)
    if (Array.isArray(now) && Array.isArray(came) && Array.isArray(baseline))
      return this.#list(now, came, baseline)
    if (now instanceof WireObject && came instanceof WireObject && baseline instanceof WireObject)
      return this.#object(now, came, (key) => baseline.get(key), isSame && !now.instance)
    const isSpelling =
      now instanceof Unsendable ||
      (alike(came, now) && (typeof now === 'string' || sortOf(now) === sortOf(came)))
    return sameWire(now, baseline) && (this.fidelity !== 'spelling' || isSpelling) ? came : this.restore(now)
  }

  #list(now: Wire[], came: Wire[], baseline: Wire[]): Wire[] {
    if (this.fidelity !== 'spelling' && sameWire(now, baseline)) {
      const isAsItCame = (item: Wire) =>
        !this.#originIn(item) || sameWire(this.restore(item), this.#originIn(item)!.json)
      if (now.every(isAsItCame)) return came
    }
    // A transform may have sorted them.
    const isInOrder = alike(came, baseline)
    const free = new Set(isInOrder ? baseline.keys() : [])
    const take = (fits: (other: Wire) => boolean) => {
      for (const i of free) if (fits(baseline[i]!) && free.delete(i)) return i
    }
    const equal = now.map((item) =>
      this.#originIn(item) ? undefined : take((other) => sameWire(item, other)),
    )
    return now.map((item, at) => {
      const isEditedData = item instanceof WireObject && !this.#originIn(item)
      const i = equal[at] ?? (isEditedData ? take(isStructured) : undefined)
      return i === undefined ? this.restore(item) : this.#value(item, came[i], baseline[i], i === equal[at])
    })
  }
}
