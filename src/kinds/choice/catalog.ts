import { computed } from 'vue'
import { isObject } from '../../classes.js'
import { textOf } from '../../convert/text-of.js'
import { mistake } from '../../errors.js'
import type { Choice } from '../../fields/field-parts.js'
import { draftAround } from '../../fields/validation.js'
import type { ValueNode } from '../../fields/value/value-node.js'
import { signal, track, trigger } from '../../reactivity.js'
import { labelFromName } from '../../scan/label.js'
import { isPromise } from '../../values.js'
import { ChoiceMap } from './identity.js'

/** Turns a field's items into choices, and finds the choice for a value whether it is on offer or not. */
export class ChoiceCatalog {
  // A step of its own, so that an edit, which leaves the options as they are, does not label every item again.
  readonly #options = computed(() => this.node.options)
  readonly #offer = computed(() => this.#list())
  readonly #lookedUp = signal()
  /** The items of values, kept for when they are no longer on offer. */
  readonly #items = new ChoiceMap<unknown>({})
  #asked = new ChoiceMap<true>({})
  readonly #wanted: unknown[] = []
  #failed = false

  constructor(
    private readonly node: ValueNode,
    private readonly found: () => readonly unknown[],
  ) {}

  get offered(): readonly Choice[] {
    return this.#offer.value.list
  }

  /** The choices for `values`, and those among them that are not on offer. */
  resolve(values: readonly unknown[]): { choices: Choice[]; strays: Choice[] } {
    const { index } = this.#offer.value
    const strays: Choice[] = []
    const choices = values.map((value) => index.get(value) ?? strays[strays.push(this.#stray(value)) - 1]!)
    return { choices, strays }
  }

  itemOf(value: unknown): unknown {
    return this.#options.value.itemValue ? this.#items.get(value) : value
  }

  /** Lets the lookups that failed run again. */
  retryLookups(): void {
    if (!this.#failed) return
    this.#failed = false
    this.#asked = new ChoiceMap({})
    trigger(this.#lookedUp)
  }

  #list() {
    const options = this.#options.value
    const { itemValue, itemDisabled } = options
    const draft = (itemDisabled && draftAround(this.node)) as never
    const index = new ChoiceMap<Choice>(options)
    const list: Choice[] = []
    for (const [item, name] of this.#entries()) {
      const value = itemValue ? itemValue(item) : item
      // Pages overlap when rows are added between two requests.
      if (index.get(value)) continue
      const choice = { value, label: this.#label(item, name), disabled: !!itemDisabled?.(item, draft) }
      index.set(value, choice)
      list.push(choice)
      if (itemValue) this.#items.set(value, item)
    }
    return { list, index }
  }

  #entries(): (readonly [item: unknown, name?: string])[] {
    const { node } = this
    const options = this.#options.value
    if (!options.items && !options.search) node.kind.check?.(options, node.face)
    const source = options.search ? this.found() : options.items
    const items = (typeof source === 'function' ? source(draftAround(node) as never) : source) ?? []
    if (!isObject(items) || isPromise(items)) throw mistake('badItems', node.face.path)
    if (Symbol.iterator in items) return Array.from(items as Iterable<unknown>, (item) => [item])
    // A numeric enum also maps each number back to its name.
    return Object.entries(items).flatMap(([key, item]) =>
      Number.isNaN(Number(key)) ? [[item, labelFromName(key)] as const] : [],
    )
  }

  #label(item: unknown, name?: string): string {
    const { form } = this.node
    const own = this.#options.value.itemLabelGenerator?.(item)
    if (own != null) return String(own)
    if (typeof item === 'boolean' && !name) return form.text(item ? 'yes' : 'no')
    return form.translate(
      name ?? textOf((isObject(item) ? (item.label ?? item.name ?? item.title) : null) ?? item),
    )
  }

  #stray(value: unknown): Choice {
    const { lookup } = this.#options.value
    track(this.#lookedUp)
    const item = this.itemOf(value)
    if (item === undefined && lookup && !this.#asked.get(value)) {
      this.#asked.set(value, true)
      if (this.#wanted.push(value) === 1) queueMicrotask(() => void this.#lookUp())
    }
    return { value, label: item === undefined ? textOf(value) : this.#label(item), disabled: false }
  }

  async #lookUp(): Promise<void> {
    const { lookup, itemValue } = this.#options.value
    try {
      for (const item of await lookup!(this.#wanted.splice(0))) this.#items.set(itemValue!(item), item)
      trigger(this.#lookedUp)
    } catch (error) {
      this.#failed = true
      // The value is safe, and stands in for its label.
      console.error(`[fieldwright] The lookup of "${this.node.face.path}" failed.`, error)
    }
  }
}
