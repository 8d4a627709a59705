import type { TextConverter } from '../convert/text-converter.js'
import { labelFromName } from '../scan/label.js'
import { isObject, sameValue } from '../values.js'
import type { Field } from './field.js'

/** One thing that can be chosen. */
export interface Choice {
  readonly value: unknown
  readonly label: string
}

/** What a choice widget offers. */
export class Choices {
  constructor(private readonly field: Field) {}

  /** The items, after a loaded or set value that is not among them. */
  get all(): readonly Choice[] {
    const offered = this.#offered()
    const strays = [this.field.loadedInput, this.field.inputValue].filter(
      (value, i, both) =>
        value != null &&
        value !== '' &&
        !offered.some((choice) => sameValue(choice.value, value)) &&
        !(i && sameValue(both[0], value)),
    )
    return [...strays.map((value) => ({ value, label: this.#labelOf(value) })), ...offered]
  }

  /** @internal */
  get converter(): TextConverter<unknown> {
    return {
      format: (value) =>
        this.#offered().find((choice) => sameValue(choice.value, value))?.label ?? this.#labelOf(value),
      parse: (text) => {
        const wanted = text.trim().toLowerCase()
        const found =
          this.all.find(({ label }) => label.toLowerCase() === wanted) ??
          this.all.find(({ value }) => String(value).toLowerCase() === wanted)
        return found ? { value: found.value } : { problem: { key: 'notAChoice', params: { text } } }
      },
    }
  }

  #offered(): Choice[] {
    const { items = [] } = this.field.options
    if (Array.isArray(items)) return items.map((value: unknown) => ({ value, label: this.#labelOf(value) }))
    // A numeric enum also maps each number back to its name.
    const members = Object.entries(items).filter(([key]) => Number.isNaN(Number(key)))
    return members.map(([key, value]) => ({ value, label: this.#labelOf(value, labelFromName(key)) }))
  }

  #labelOf(value: unknown, name?: string): string {
    const { options, context } = this.field
    const own = isObject(value) ? (value.label ?? value.name ?? value.title) : undefined
    return options.itemLabelGenerator?.(value) ?? context.translate(name ?? String(own ?? value))
  }
}
