import { plainToInstance, type ClassTransformOptions } from 'class-transformer'
import { toRaw } from 'vue'
import type { Class } from '../../decorators/options.js'
import { classOf, defineOwn, isObject, readQuietly, type Bean } from '../classes.js'
import { detach } from '../objects/copy.js'
import { origins } from '../objects/origins.js'
import { copyContainer, isPlain } from '../values.js'
import type { DateSpellings } from './date-spelling.js'
import { asDeclared, classFor } from './declared-types.js'
import { factsOf } from './model-facts.js'
import { sourcesOf } from './pair-rows.js'
import { exposedName } from './transformer.js'
import { toPlain, WireObject, type Origin, type Wire } from './wire.js'
import { Writer } from './write.js'

type TypeOf = (json: Bean) => Class | undefined

/** A copy, in which numbers are as plain as in the rest of an instance. */
const dataOf = (wire: Wire) => detach(toPlain(wire), new Map())

/** Makes instances of parsed JSON, and notes for each the JSON that it came from. */
export class Reader {
  /** The copies that class-transformer is given, from which it deletes the discriminators. */
  readonly #inputs = new WeakMap<WireObject, [copy: Bean, keys: string[]]>()

  constructor(
    private readonly options?: ClassTransformOptions,
    /** Those of the server that the JSON is from, which learn from it. */
    private readonly dates?: DateSpellings,
  ) {}

  read<T extends object>(type: Class<T>, json: object): T {
    const wire = new Writer().write(json)
    const instance = this.#instantiate(type, json, wire)
    this.#link(instance, wire)
    return instance as T
  }

  #instantiate(type: Class, json: unknown, wire?: Wire): object {
    const input = this.#inputFor(json, () => type, wire, new Set())
    return plainToInstance(type as new () => object, input, { exposeUnsetFields: false, ...this.options })
  }

  /** A copy without the keys on which class-transformer throws: `constructor`, and those of inherited getters. */
  #inputFor(given: unknown, typeOf: TypeOf, wire: Wire | undefined, above: Set<unknown>): unknown {
    const json = toRaw(given)
    if (above.has(json)) return undefined
    if (!Array.isArray(json) && !isPlain(json)) return copyContainer(json)
    const copyOf = (value: unknown, typeOf: TypeOf, wire?: Wire) => {
      const copy = this.#inputFor(value, typeOf, wire, above.add(json))
      above.delete(json)
      return copy
    }
    if (Array.isArray(json))
      return json.map((item, i) => copyOf(item, typeOf, Array.isArray(wire) ? wire[i] : undefined))
    const type = typeOf(json)
    const facts = type && factsOf(type)
    const object = wire instanceof WireObject ? wire : undefined
    const copy: Bean = {}
    for (const [key, value] of Object.entries(json)) {
      const name = facts?.renamed.get(key) ?? key
      if (key === 'constructor' || facts?.isComputed(name)) continue
      const inner = (held: Bean) => type && classFor(type, name, held)
      defineOwn(copy, key, copyOf(value, inner, object?.get(key)))
    }
    if (object) this.#inputs.set(object, [copy, Object.keys(copy)])
    return copy
  }

  /** Follows a value and its JSON down together. */
  #link(value: unknown, wire: Wire | undefined): void {
    if (Array.isArray(wire) && (Array.isArray(value) || value instanceof Set)) {
      const items = [...(value as Iterable<unknown>)]
      sourcesOf(items, wire).forEach((source, i) => this.#link(items[i], source))
    } else if (wire instanceof WireObject && isObject(value) && !Array.isArray(value)) {
      if (classOf(value) && !(value instanceof Map)) return this.#linkInstance(value, wire)
      for (const [key, inner] of wire) {
        const isMap = value instanceof Map
        if (isMap ? value.has(key) : Object.hasOwn(value, key))
          this.#link(isMap ? value.get(key) : value[key], inner)
        // class-transformer drops the keys that its result inherits, such as `toString`.
        else if (isMap && key in Map.prototype) value.set(key, dataOf(inner))
        else if (key in Object.prototype && Object.isExtensible(value)) defineOwn(value, key, dataOf(inner))
      }
    }
  }

  #linkInstance(instance: Bean, json: WireObject): void {
    const type = classOf(instance)
    if (!type || instance instanceof Date || instance instanceof Set) return
    const [input = {}, keys = []] = this.#inputs.get(json) ?? []
    const discriminator = keys.find((key) => !Object.hasOwn(input, key))
    origins.set(instance, {
      json,
      type,
      options: this.options,
      discriminator,
      isFromServer: !!this.dates,
    } satisfies Origin)
    const facts = factsOf(type)
    for (const name of new Set([...Object.keys(instance), ...facts.renamed.values()])) {
      const key = exposedName(type, name)
      const wire = json.get(json.has(key) ? key : name)
      if (wire == null || facts.isComputed(name)) continue
      const read = readQuietly(instance, name)
      const value = asDeclared(type, name, read, wire, (...given) => this.#instantiate(...given))
      if (value !== read) Reflect.set(instance, name, value)
      if (value instanceof Date && typeof wire === 'string') this.dates?.note(type, name, wire)
      this.#link(value, wire)
    }
  }
}
