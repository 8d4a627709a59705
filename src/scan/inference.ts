import type { Declaration } from '../../decorators/declarations.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'
import type { FieldSelection, Peek, Properties } from './selection.js'

/** A widget for one plain value, with the class of that value and the options that it needs. */
export interface Implied {
  readonly widget: string
  readonly type?: unknown
  readonly options?: WidgetOptions
}

/** The widget for each class of plain value. */
export const PLAIN_WIDGETS: ReadonlyMap<unknown, Implied> = new Map(
  [
    { widget: 'TextField', type: String },
    { widget: 'NumberField', type: Number },
    { widget: 'CheckBox', type: Boolean },
    { widget: 'DatePicker', type: Date },
    { widget: 'IntegerField', type: BigInt, options: { as: 'bigint' as const } },
  ].map((implied) => [implied.type, implied]),
)

/** What the scan learns from rules and from class-transformer. `infer.ts` fills it in, so that a page can go without. */
export const inference: {
  transformerType?(owner: Class, name: string): Class | undefined
  wireName?(owner: Class, name: string): string | undefined
  selectProperties?(type: Class, infer: boolean, selection: FieldSelection, peek?: Peek): Properties
  inferWidget?(
    owner: Class,
    name: string,
    declared: Declaration,
    given?: Class,
    loaded?: unknown,
  ): Implied | undefined
} = {}
