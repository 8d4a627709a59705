import { setOnCopy, shallowCopy } from '../objects/copy.js'
import { readQuietly, type Bean } from '../classes.js'
import { Reader } from './read.js'
import { sameWire, toPlain, WireObject, type Origin, type Wire } from './wire.js'
import type { Writer } from './write.js'

/** An origin's JSON, read and written again. It works a key at a time, so that no other transform runs. */
export class Baseline {
  #instance?: Bean
  #whole?: Wire
  readonly #values = new Map<string, Wire | undefined>()

  constructor(
    private readonly origin: Origin,
    private readonly writer: Writer,
  ) {}

  /** `name` is the property behind the key, if it is known. */
  at(key: string, name: string | undefined): Wire | undefined {
    if (!this.#values.has(key)) this.#values.set(key, this.#write(key, name))
    return this.#values.get(key)
  }

  /** Whether a value is converted on its way out alone, as to another unit, so that the server takes other values than it sends. */
  isOneWay(key: string, name: string): boolean {
    const [came, once] = [this.origin.json.get(key), this.at(key, name)]
    const instance = this.#instance
    if (!instance || typeof once === 'object' || came === once || readQuietly(instance, name) !== came)
      return false
    const again = shallowCopy(instance, this.origin.type)
    setOnCopy(again, instance, name, once)
    return !sameWire(this.writer.writeProperty(again, name), once)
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
