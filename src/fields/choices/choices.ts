import { computed, shallowRef } from 'vue'
import { folded } from '../../convert/folded.js'
import { batch } from '../../reactivity.js'
import { ChoiceCatalog, type Choice } from './catalog.js'
import { among, inputFor, valuesIn } from './identity.js'
import { ChoiceSearch } from './search.js'
import type { Field } from '../field.js'

export type { Choice }

/** What a choice widget offers and holds. All of it is reactive. */
export class Choices {
  readonly #field: Field
  readonly #search: ChoiceSearch
  readonly #found = computed(() => this.#search.results.value.items)
  readonly #catalog: ChoiceCatalog
  readonly #query = shallowRef<string>()
  readonly #selected = computed(() => this.in(this.#field.inputValue))
  readonly #isSelected = computed(() => among(this.#field.options, this.#values))
  readonly #all = computed(() => this.#withStrays())
  readonly #folded = computed(() => this.all.map(({ label }) => folded(label)))
  readonly #matches = computed(() => this.#filter())

  /** @internal */
  constructor(field: Field) {
    this.#field = field
    this.#search = new ChoiceSearch(field)
    this.#catalog = new ChoiceCatalog(field, () => this.#found.value)
  }

  /** Whether the field holds an array or a Set of choices. */
  get multiple(): boolean {
    return this.#field.kind.picks === 'many'
  }

  /** The items, or the last search's results, after any loaded or chosen value that is not among them. */
  get all(): readonly Choice[] {
    return this.#all.value
  }

  /** What the field holds. */
  get selected(): readonly Choice[] {
    return this.#selected.value
  }

  /** The choices that fit the text given to `search`. Those that start with it come first. */
  get matches(): readonly Choice[] {
    return this.#matches.value
  }

  /** How the `search` option is getting on. Always `'ready'` with `items`. */
  get status(): 'ready' | 'loading' | 'failed' {
    return this.#search.results.value.status
  }

  /** What the `search` option threw, while `status` is `'failed'`. */
  get error(): unknown {
    return this.#search.results.value.error
  }

  /** Whether `loadMore` has another page to fetch. */
  get hasMore(): boolean {
    return this.#search.results.value.hasMore
  }

  /** Whether the field holds this choice. */
  isSelected(choice: Choice): boolean {
    return this.#isSelected.value(choice.value)
  }

  /** Adds choices or, in a field that holds one, replaces it. Disabled ones are skipped. */
  select(choices: readonly Choice[]): void {
    const values = choices.filter(({ disabled }) => !disabled).map(({ value }) => value)
    if (values.length) this.#hold(() => (this.multiple ? [...this.#values, ...values] : values.slice(-1)))
  }

  /** Takes choices out, disabled ones too. */
  deselect(choices: readonly Choice[]): void {
    const gone = among(
      this.#field.options,
      choices.map(({ value }) => value),
    )
    this.#hold(() => this.#values.filter((value) => !gone(value)))
  }

  /** Narrows `matches`. The `search` option is called at once for empty text, and otherwise when typing pauses. */
  search(text: string): void {
    batch(() => {
      const query = text.trim()
      if (query === this.#query.value) return
      if (this.#query.value === undefined) this.#catalog.retryLookups()
      this.#query.value = query
      if (this.#field.options.search) this.#search.start(query)
    })
  }

  /** Drops the search text, and any request under way. Call it when the list closes. */
  endSearch(): void {
    batch(() => {
      this.#query.value = undefined
      this.#search.stop()
    })
  }

  /** Fetches the next page, or again the one that failed. */
  loadMore(): void {
    batch(() => {
      if (this.status === 'failed' || (this.status === 'ready' && this.hasMore)) void this.#search.fetchPage()
    })
  }

  /** @internal The choices that an input holds. */
  in(input: unknown): Choice[] {
    return this.#catalog.resolve(valuesIn(input, this.multiple)).choices
  }

  /** @internal The item behind a choice. Undefined for an `itemValue` that no known item has. */
  itemOf({ value }: Choice): unknown {
    return this.#catalog.itemOf(value)
  }

  get #values(): readonly unknown[] {
    return valuesIn(this.#field.inputValue, this.multiple)
  }

  #hold(values: () => readonly unknown[]): void {
    batch(() => (this.#field.inputValue = inputFor(this.#field, values())))
  }

  #withStrays(): readonly Choice[] {
    const { options, loadedInput } = this.#field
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
    if (this.#field.options.search) return this.#catalog.offered
    const starting: Choice[] = []
    const containing: Choice[] = []
    this.#folded.value.forEach((label, i) => {
      const at = label.indexOf(query)
      if (at >= 0) (at ? containing : starting).push(all[i]!)
    })
    return starting.concat(containing)
  }
}
