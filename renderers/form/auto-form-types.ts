import type { PublicProps } from 'vue'
import type { Class } from '../../decorators/options.js'
import type { Binder, Changes } from '../../src/binder/binder.js'
import type { CreateBinderOptions } from '../../src/binder/create-binder.js'
import type { CommitError } from '../../src/errors.js'
import type { FieldSlots } from './form-layout.js'

/** The props and events of an `AutoForm` for the model class `T`. */
export interface AutoFormProps<T extends object = object, Item extends object = T> {
  /** The object to edit. While it is null, the fields are disabled. */
  item?: Item | null
  /** Its class, where the item is plain JSON. With no item, the form edits a new instance. */
  type?: Class<T>
  /** Your own binder, in place of `item`, `type`, `options`, `infer` and `readOnly`. */
  binder?: Binder<T>
  /** Runs before the item is written. If it throws or rejects, the form says why and keeps the edits. */
  save?(snapshot: NoInfer<T>, changes: NoInfer<Changes<T>>): unknown
  /** The options of `createBinder`. */
  options?: NoInfer<CreateBinderOptions<T>>
  /** Also gives fields to the properties that have no widget decorator. Short for the option of that name. */
  infer?: boolean
  /** Keeps the inputs, with no way to change them. */
  readOnly?: boolean
  /** Shows labels and values as text, with no inputs, buttons or slots. */
  view?: boolean
  /** The most columns, from 1 to 4. Defaults to 2. */
  columns?: number
  /** The item was written. */
  onSaved?(item: NoInfer<T>): unknown
  /** A commit failed, for invalid values or any other cause. */
  onFailed?(error: CommitError): unknown
  /** The draft was dropped. */
  onDiscarded?(): unknown
}

/** A slot for each field, and `form-actions` in place of Save and Discard. */
export type AutoFormSlots<T extends object = object> = FieldSlots & {
  /** In place of Save and Discard. */
  'form-actions'?(props: { binder: Binder<T> }): unknown
}

/** `defineComponent` cannot be generic. The model class comes from `type` or `binder`, and failing those from `item`. */
export type AutoFormComponent = new <Item extends object = object, T extends object = Item>(
  props: AutoFormProps<T, Item> & PublicProps,
) => {
  $props: AutoFormProps<T, Item> & PublicProps
  $slots: AutoFormSlots<T>
  /** The binder in use. Undefined until the form knows a class. */
  readonly binder: Binder<T> | undefined
}
