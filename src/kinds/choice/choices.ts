import { computed, shallowRef } from 'vue'
import { folded } from '../../convert/folded.js'
import type { Choice, Choices } from '../../fields/field-parts.js'
import type { Field } from '../../fields/field.js'
import type { InputNode } from '../../fields/kind.js'
import type { ValueNode } from '../../fields/value/value-node.js'
import { batch } from '../../reactivity.js'
import { ChoiceCatalog } from './catalog.js'
import { among, inputFor, valuesIn } from './identity.js'
import { ChoiceSearch } from './search.js'

class FieldChoices implements Choices {
  readonly #node: ValueNode
  readonly #search: ChoiceSearch
  readonly #found = computed(() => this.#search.results.value.items)
  readonly #catalog: ChoiceCatalog
  readonly #query = shallowRef<string>()
  readonly #selected = computed(() => this.in(this.#node.input))
  readonly #isSelected = computed(() => among(this.#node.options, this.#values))
  readonly #all = computed(() => this.#withStrays())
  readonly #folded = computed(() => this.all.map(({ label }) => folded(label)))
  readonly #matches = computed(() => this.#filter())

  constructor(node: ValueNode) {
    this.#node = node
    this.#search = new ChoiceSearch(node)
    this.#catalog = new ChoiceCatalog(node, () => this.#found.value)
  }

  get multiple(): boolean {
    return this.#node.kind.picks === 'many'
  }

  get all(): readonly Choice[] {
    return this.#all.value
  }

  get selected(): readonly Choice[] {
    return this.#selected.value
  }

  get matches(): readonly Choice[] {
    return this.#matches.value
  }

  get status(): 'ready' | 'loading' | 'failed' {
    return this.#search.results.value.status
  }

  get error(): unknown {
    return this.#search.results.value.error
  }

  get hasMore(): boolean {
    return this.#search.results.value.hasMore
  }

  isSelected(choice: Choice): boolean {
    return this.#isSelected.value(choice.value)
  }

  select(choices: readonly Choice[]): void {
    const values = choices.filter(({ disabled }) => !disabled).map(({ value }) => value)
    if (values.length) this.#hold(() => (this.multiple ? [...this.#values, ...values] : values.slice(-1)))
  }

  deselect(choices: readonly Choice[]): void {
    const values = choices.map(({ value }) => value)
    const gone = among(this.#node.options, values)
    this.#hold(() => this.#values.filter((value) => !gone(value)))
  }

  search(text: string): void {
    batch(() => {
      const query = text.trim()
      if (query === this.#query.value) return
      if (this.#query.value === undefined) this.#catalog.retryLookups()
      this.#query.value = query
      if (this.#node.options.search) this.#search.start(query)
    })
  }

  endSearch(): void {
    batch(() => {
      this.#query.value = undefined
      this.#search.stop()
    })
  }

  loadMore(): void {
    batch(() => {
      if (this.status === 'failed' || (this.status === 'ready' && this.hasMore)) void this.#search.fetchPage()
    })
  }

  /** The choices that an input holds. */
  in(input: unknown): Choice[] {
    return this.#catalog.resolve(valuesIn(input, this.multiple)).choices
  }

  /** The item behind a choice. Undefined for an `itemValue` that no known item has. */
  itemOf({ value }: Choice): unknown {
    return this.#catalog.itemOf(value)
  }

  get #values(): readonly unknown[] {
    return valuesIn(this.#node.input, this.multiple)
  }

  #hold(values: () => readonly unknown[]): void {
    batch(() => ((this.#node.face as Field).inputValue = inputFor(this.#node, values())))
  }

  #withStrays(): readonly Choice[] {
    const { options, loadedInput } = this.#node
    const loaded = valuesIn(loadedInput, this.multiple)
    const wasLoaded = among(options, loaded)
    const { strays } = this.#catalog.resolve([
      ...loaded,
      ...this.#values.filter((value) => !wasLoaded(value)),
    ])
    return strays.length ? [...strays, ...this.#catalog.offered] : this.#catalog.offered
  }

  #filter(): readonly Choice[] {
    const { all } = this
    const query = folded(this.#query.value ?? '')
    if (!query) return all
    if (this.#node.options.search) return this.#catalog.offered
    const starting: Choice[] = []
    const containing: Choice[] = []
    this.#folded.value.forEach((label, i) => {
      const at = label.indexOf(query)
      if (at >= 0) (at ? containing : starting).push(all[i]!)
    })
    return starting.concat(containing)
  }
}

const made = new WeakMap<InputNode, FieldChoices>()

export function choicesOf(node: InputNode): FieldChoices {
  if (!made.has(node)) made.set(node, new FieldChoices(node as ValueNode))
  return made.get(node)!
}
