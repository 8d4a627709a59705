import {
  computed,
  getCurrentInstance,
  h,
  inject,
  reactive,
  toValue,
  type FunctionalComponent,
  type MaybeRefOrGetter,
} from 'vue'
import { isList, ownerOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { BindError } from '../../src/errors.js'
import type { Field } from '../../src/fields/field.js'
import { addFiles } from '../files/add-files.js'
import { FileList } from '../files/file-list.js'
import { leave } from '../form/focus.js'
import { inputAttrs, isMarkedRequired } from '../form/frame.js'
import { boxIsLabel } from '../form/nullify-box.js'
import { useUniqueId } from '../form/unique-id.js'
import { BUILT_IN_WIDGETS } from './built-in.js'
import { mayClear, offer } from './draw.js'
import { useKitInput } from './kit-input.js'
import { CELL_FIELD } from './replaced.js'

/** What a widget shows of its field, and how it edits it. It is reactive, and its texts are translated. */
export interface FieldControl {
  /** For the input: `id`, `name`, `type`, `placeholder`, `disabled`, `readonly`, ARIA, and the `attrs` option. */
  readonly attrs: { readonly id: string; readonly [name: string]: unknown }
  /** Undefined where a column's header, a list or a `@NullifyCheckbox` shows it. `attrs` then name the input. */
  readonly label: string | undefined
  /** The `helperText` option. */
  readonly hint: string | undefined
  /** The text before the value. */
  readonly prefix: string | undefined
  /** The text after the value. */
  readonly suffix: string | undefined
  /** The error to show now. */
  readonly error: string | undefined
  /** The warning to show now, if there is no error. */
  readonly warning: string | undefined
  /** Whether to mark the label. */
  readonly required: boolean
  /** Whether to offer a way back to no value, which is to set `text` to `''`. */
  readonly clearable: boolean
  /** For the `v-model` of a box that is typed into. */
  text: string
  /** For the `v-model` of anything else. */
  value: unknown
  /** Runs another edit, such as `field.choices.select`. As with the setters, one that the field refuses is dropped. */
  edit(change: () => void): void
  /** Takes or uploads picked files, within `accept` and `maxSize`. Returns a message for each one that it refuses. */
  addFiles(files: readonly File[]): string[]
  /** For a `FileField`: a component that shows its stored files and its uploads, with their buttons. */
  readonly fileList: FunctionalComponent
  /** Call it when focus leaves the widget. Another window or a closing dialog does not count. */
  blur(event?: FocusEvent): void
  /** One of the library's own texts, such as `noChoices`, in the form's language. */
  phrase(key: string, params?: Record<string, unknown>): string
}

/**
 * Connects a widget of your own, or of a kit, to its field.
 *
 * @example
 * const control = useField(() => props.field)
 * // <KitInput v-model="control.text" v-bind="control.attrs" :label="control.label" @blur="control.blur" />
 */
export function useField(source: MaybeRefOrGetter<Field>): FieldControl {
  if (!getCurrentInstance()) throw new BindError("Call useField in a component's setup.")
  const field = () => toValue(source)
  const id = useUniqueId()
  const cellField = inject(CELL_FIELD, undefined)
  const labelled = () => field() !== cellField && !boxIsLabel(field()) && !isList(ownerOf(field()))

  const attrs = computed(() => {
    const own = {
      ...BUILT_IN_WIDGETS.get(field().widget)?.box?.(field()),
      ...(!labelled() && { 'aria-label': field().label }),
    }
    const all = inputAttrs(field(), id, own)
    // The widget draws the messages, so only it knows their ids.
    if (!field().options.attrs?.['aria-describedby']) delete all['aria-describedby']
    return all as FieldControl['attrs']
  })
  const input = useKitInput(field, () => attrs.value.id)
  const edit = (change: () => void) => offer(field(), change, input.restore)
  const phrase: FieldControl['phrase'] = (key, params) => formOf(field()).text(key, params)
  const option = (name: 'helperText' | 'prefix' | 'suffix') =>
    computed(() => {
      const { options } = field()
      const context = formOf(field())
      return options[name] ? context.translate(options[name]) : undefined
    })

  return reactive({
    attrs,
    label: computed(() => (labelled() ? field().label : undefined)),
    hint: option('helperText'),
    prefix: option('prefix'),
    suffix: option('suffix'),
    error: computed(() => field().shownErrors[0]),
    warning: computed(() => (field().shownErrors.length ? undefined : field().shownWarnings[0])),
    required: computed(() => isMarkedRequired(field())),
    clearable: computed(() => mayClear(field())),
    // A kit's own clear button sends null.
    text: computed({ get: () => field().text, set: (text) => input.setText(text ?? '') }),
    value: computed({
      get: () => field().inputValue,
      set: (value) => edit(() => (field().inputValue = value)),
    }),
    edit,
    addFiles: (files: readonly File[]) => addFiles(field(), files),
    fileList: () => h(FileList, { field: field(), inputId: attrs.value.id }),
    blur: (event?: FocusEvent) => leave(field(), event),
    phrase,
  })
}
