import { classToPlainFromExist, Transform, Type, type ClassTransformOptions } from 'class-transformer'
import type { Class } from '../../decorators/options.js'
import type { Bean } from '../classes.js'
import { standInFor } from '../scan/property-type.js'
import { tellingKeys } from '../scan/wire-name.js'
import { perProperty } from './per-property.js'

// class-transformer's own walk takes apart whatever it does not know. So it is shown one property at a time, and a
// transform of ours, which runs last, keeps the result from it.

/** What a property's outgoing transforms made of its value. */
export interface Transformed {
  readonly value: unknown
  /** The conversion that a `@Type` of `String`, `Number` or `Boolean` asks for. */
  coerce?: (value: unknown) => unknown
}

/** One property's conversion, while it runs. */
interface Run {
  readonly instance: Bean
  readonly name: string
  readonly value: unknown
  /** An instance with just this property, which class-transformer sees except while the transforms run. */
  readonly standIn: Bean
  shown: Bean
  result?: Transformed
}

const COERCIONS: Partial<Record<string, Transformed['coerce']>> = {
  string: String,
  number: Number,
  boolean: Boolean,
}

let current: Run

/** Hands on a function, which is not walked, and which shows by its conversion what `@Type` asks for. */
const record = ({ value }: { value: unknown }) => ((current.result = { value }), record)

const standIns = (isTyped: boolean) =>
  perProperty((owner, name): Bean => {
    const StandIn = standInFor(owner)
    Transform(record, { toPlainOnly: true })(StandIn.prototype as object, name)
    if (!isTyped) Type(() => Object)(StandIn.prototype as object, name)
    return Object.assign(new StandIn(), { [name]: undefined })
  })

/** The second is for a `@Type` whose function throws without the property's value. */
const STAND_INS = [standIns(true), standIns(false)]

/** The `obj` of the transforms. */
const VIEW: ProxyHandler<Run> = {
  get({ shown, instance, name, value, result }, key: string) {
    if (shown !== instance && (result || key === name || key === 'constructor')) return shown[key]
    const member = key === name ? value : instance[key]
    // A method that reads `#private` state needs the instance itself.
    return typeof member === 'function' && key !== 'constructor' ? member.bind(instance) : member
  },
  has: ({ shown }, key) => key in shown,
  ownKeys: ({ shown }) => Reflect.ownKeys(shown),
  getPrototypeOf: ({ shown }) => Reflect.getPrototypeOf(shown),
  getOwnPropertyDescriptor({ shown }, key) {
    const descriptor = Reflect.getOwnPropertyDescriptor(shown, key)
    return descriptor && { ...descriptor, configurable: true }
  },
}

const TARGET = new Proxy(
  tellingKeys(() => {
    // Ours is the first key. The other exposed ones follow.
    if (current.result) throw current
    current.shown = current.instance
  }),
  {
    set(_, __, converted) {
      current.result!.coerce = COERCIONS[typeof converted]
      current.shown = current.standIn
      return true
    },
  },
)

/** Runs the outgoing transforms of one property on `value`. They see all of `instance`. */
export function transformOut(
  instance: Bean,
  owner: Class,
  name: string,
  value: unknown,
  options?: ClassTransformOptions,
): Transformed {
  const all = options && { ...options, strategy: 'exposeAll' as const, excludeExtraneousValues: false }
  // A transform may itself call `toJson`.
  const outer = current
  for (const standInWith of STAND_INS) {
    const standIn = standInWith(owner, name)
    const run: Run = (current = { instance, name, value, standIn, shown: standIn })
    try {
      classToPlainFromExist(new Proxy(run, VIEW), TARGET, all)
    } catch (error) {
      if (!run.result && run.shown === instance) throw error
    } finally {
      current = outer
    }
    if (run.result) return run.result
  }
  return { value }
}
