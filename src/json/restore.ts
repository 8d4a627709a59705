import type { Bean } from '../scan/classes.js'
import { meansTheSame } from './declared-types.js'
import { ExactNumber } from './json-text.js'
import { Reader } from './read.js'
import { emptyLike, originOf, sameWire, toPlain, WireObject, type Origin, type Wire } from './wire.js'
import type { Writer } from './write.js'

/**
 * How much of the JSON that an instance was read from comes back. Each level includes the one before.
 * - `'spelling'`: values that no transform changes, such as a date that came without a time.
 * - `'content'`: all values, and the keys that the class excludes or does not know.
 * - `'exact'`: also what it lacked, which the class's defaults do not fill in.
 */
export type Fidelity = 'spelling' | 'content' | 'exact'

const isStructured = (wire: Wire | undefined) => Array.isArray(wire) || wire instanceof WireObject
const originIn = (wire: Wire) => (wire instanceof WireObject ? originOf(wire.instance) : undefined)

/**
 * Puts back what nobody touched. It compares three things: what is written `now`, the JSON that `came`, and the
 * `baseline`, which is what reading that JSON and writing it at once gives. Where now is the baseline, what came returns.
 */
export class Restorer {
  readonly #baselines = new Map<Origin, Baseline>()

  constructor(
    private readonly writer: Writer,
    private readonly fidelity: Fidelity,
  ) {}

  restore(now: WireObject): WireObject
  restore(now: Wire): Wire
  restore(now: Wire): Wire {
    if (Array.isArray(now)) return now.map((item) => this.restore(item))
    if (!(now instanceof WireObject)) return now
    const origin = originIn(now)
    if (origin) return this.#instance(now, origin)
    const json = emptyLike(now)
    for (const [key, value] of now) json.set(key, this.restore(value))
    return json
  }

  #instance(now: WireObject, origin: Origin): WireObject {
    let baseline = this.#baselines.get(origin)
    if (!baseline) this.#baselines.set(origin, (baseline = new Baseline(origin, this.writer)))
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
        const isWanted = fidelity !== 'spelling' || key === originIn(now)?.discriminator
        if (isKept && isWanted && baseline(key) === undefined) json.set(key, old!)
      } else if (old === undefined) {
        const isDefault = isKept && fidelity === 'exact' && sameWire(value, baseline(key))
        if (!isDefault) json.set(key, this.restore(value))
      } else if (originIn(value) || (now.transformed?.has(key) && !this.#undoes(value, old))) {
        json.set(key, this.restore(value))
      } else {
        const isAsItCame = !isStructured(value) && sameWire(value, old)
        json.set(key, isAsItCame ? old : this.#value(value, old, baseline(key), true))
      }
    }
    return json
  }

  /** Not where a transform sends another shape than came, such as the id of an object: the server expects that. */
  #undoes(transformed: Wire, came: Wire): boolean {
    if (this.fidelity === 'spelling') return false
    const [now, old] = [transformed, came].map((wire) => isStructured([wire].flat()[0]))
    return came === null || now === old
  }

  #value(now: Wire, came: Wire | undefined, baseline: Wire | undefined, isSame: boolean): Wire {
    if (came === undefined || originIn(now)) return this.restore(now)
    if (Array.isArray(now) && Array.isArray(came) && Array.isArray(baseline))
      return this.#list(now, came, baseline)
    if (now instanceof WireObject && came instanceof WireObject && baseline instanceof WireObject)
      return this.#object(now, came, (key) => baseline.get(key), isSame && !now.instance)
    return sameWire(now, baseline) ? came : this.restore(now)
  }

  #list(now: Wire[], came: Wire[], baseline: Wire[]): Wire[] {
    if (this.fidelity !== 'spelling' && sameWire(now, baseline)) {
      const isAsItCame = (item: Wire) => !originIn(item) || sameWire(this.restore(item), originIn(item)!.json)
      if (now.every(isAsItCame)) return came
    }
    // A transform may have sorted them.
    const isInOrder = came.length === baseline.length && came.every((item, i) => alike(item, baseline[i]))
    const free = new Set(isInOrder ? baseline.keys() : [])
    const take = (fits: (other: Wire) => boolean) => {
      for (const i of free) if (fits(baseline[i]!) && free.delete(i)) return i
    }
    const equal = now.map((item) => (originIn(item) ? undefined : take((other) => sameWire(item, other))))
    return now.map((item, at) => {
      const isEditedData = item instanceof WireObject && !originIn(item)
      const i = equal[at] ?? (isEditedData ? take(isStructured) : undefined)
      return i === undefined ? this.restore(item) : this.#value(item, came[i], baseline[i], i === equal[at])
    })
  }
}

/** Whether two pieces of JSON agree wherever both have a value. */
function alike(a: Wire, b: Wire | undefined): boolean {
  if (b === undefined) return true
  if (Array.isArray(a)) return Array.isArray(b) && a.every((item, i) => alike(item, b[i]))
  if (a instanceof WireObject) return b instanceof WireObject && [...a].every(([k, v]) => alike(v, b.get(k)))
  return meansTheSame(a instanceof ExactNumber ? a.text : a, b)
}

/** An origin's JSON, read and written again. It works a key at a time, so that no other transform runs. */
class Baseline {
  #instance?: Bean
  #whole?: Wire
  readonly #values = new Map<string, Wire | undefined>()

  constructor(
    private readonly origin: Origin,
    private readonly writer: Writer,
  ) {}

  at(key: string, name: string | undefined): Wire | undefined {
    if (!this.#values.has(key)) this.#values.set(key, this.#write(key, name))
    return this.#values.get(key)
  }

  #write(key: string, name: string | undefined): Wire | undefined {
    const { origin, writer } = this
    try {
      const instance = (this.#instance ??= this.#read(origin))
      if (name !== undefined) return writer.writeProperty(instance, name)
      this.#whole ??= writer.write(instance)
      return this.#whole instanceof WireObject ? this.#whole.get(key) : undefined
    } catch {
      // The transform of its owner made it, and its class cannot read that JSON alone.
      return undefined
    }
  }

  #read({ json, type, options, discriminator }: Origin): Bean {
    const own = new WireObject([...json].filter(([key]) => key !== discriminator))
    return new Reader(options).read(type, toPlain(own) as Bean) as Bean
  }
}
