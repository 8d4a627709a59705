import { kindNames } from '../../decorators/define-widget.js'
import type { WidgetOptions } from '../../decorators/options.js'
import { ownKindIn, type ValueKind } from '../../decorators/value-kind.js'
import type { TextConverter } from '../convert/text-converter.js'
import { missingImport } from '../errors.js'
import type { BindingInfo } from '../scan/binding-info.js'
import type { FieldNode } from './node.js'

/** A field with one input, as its kind sees it. */
export interface InputNode extends FieldNode {
  readonly kind: Kind
  readonly options: Readonly<WidgetOptions>
  /** The loaded value, before the converters of a `@Binding`. */
  readonly loadedInput: unknown
}

/**
 * All that differs from one kind of value to the next. Forms, tables, filters, sources and CSV ask it, so a new
 * kind needs no change to them. Each module in `src/kinds` defines one, with its variants. Every member is optional.
 */
export interface Kind {
  // What it is
  /** What `defineWidget` was told, which wins over the rest in tables, filters, CSV and JSON. */
  readonly own?: ValueKind
  /** Its input is the text itself. */
  readonly textual?: boolean
  /** It is never listed, copied or exported. */
  readonly secret?: boolean
  /** It is a yes or a no. */
  readonly toggles?: boolean
  /** It is a number, with a range filter. An `'exact'` one is held as text. */
  readonly numeric?: 'whole' | 'float' | 'exact'
  /** It is a day, a time of day, or both. */
  readonly moment?: 'day' | 'time' | 'instant'
  /** How many choices it holds, if it offers any. */
  readonly picks?: 'one' | 'many'
  /** It holds files, or the texts that stand for uploaded ones. */
  readonly files?: 'chosen' | 'uploaded'
  /** Its widget needs more room than a table's cell has. */
  readonly tall?: boolean
  /** The widget for the ends of a range filter, if its own does not suit. */
  readonly filterWidget?: string

  // Its field
  /** For a value that is edited in parts, the field class in place of `Field`. */
  readonly field?: new (context: never) => object
  /** Completes a field's options from what the scan found. */
  complete?(options: WidgetOptions, info: BindingInfo): WidgetOptions
  /** Throws a `BindError` if a field's options do not fit together. */
  check?(options: WidgetOptions, property: { owner?: { name: string }; name: string }): void

  // Its values
  /** Typed text to a value, and back. With none, the input is taken as it is. */
  converter?(node: InputNode): TextConverter<unknown>
  /** The input's text, as text for reading. */
  display?(text: string, locale: string, input: unknown): string
  /** Its input when cleared. Defaults to null. */
  blank?(node: InputNode): unknown
  /** Whether two values are the same, in place of equality by value. */
  same?(a: unknown, b: unknown, node: InputNode): boolean
  /** Whether the field's rules, which were not written for such an input, pass over it. */
  exempt?(input: unknown): boolean
  /** What a table sorts a value by. With none, it sorts by what people read. */
  sortKey?(value: unknown): number | bigint
  /** The value for what an item of plain JSON holds. Anything that it does not know stays as it is. */
  revive?(value: unknown, options: WidgetOptions): unknown
  /** The input as text that is the same in every language, for CSV files. */
  toText?(input: unknown, node: InputNode): string
}

/** By widget name. A function picks a variant by the field's options. */
export const kinds = new Map<string | undefined, Kind | ((options: WidgetOptions) => Kind)>()

/** Turns the `kind` of a `defineWidget` into one of these. */
export const ownKinds: { adapt?(own: ValueKind, base: Kind): Kind } = {}

/** Holds any value, and parses no text. */
export const ANY_VALUE: Kind = {}

/** The kind of a widget with these options. A widget that is not built in holds any value. */
export function kindFor(widget: string | undefined, options: WidgetOptions): Kind {
  const found = kinds.get(widget)
  // A component edits its value whole, so it needs no fields for a nested object.
  const whole =
    options.implementation && (found ? 'field' in found : /^(object|list)$/.test(kindNames.get(widget)!))
  if (!found && !whole && kindNames.has(widget))
    throw missingImport(`A field needs the widget ${widget}`, `kinds/${kindNames.get(widget)}`)
  const base = whole ? ANY_VALUE : typeof found === 'function' ? found(options) : (found ?? ANY_VALUE)
  const own = options.kind && ownKindIn(options)
  if (own && !ownKinds.adapt) throw missingImport('A widget has a kind of its own', 'kinds/own')
  return own ? ownKinds.adapt!(own, base) : base
}
