import type { ListOptions } from '../../../decorators/list.js'
import type { Class } from '../../../decorators/options.js'
import { ownKindIn } from '../../../decorators/value-kind.js'
import { blankInstance, classOf, type Bean } from '../../classes.js'
import { mistake } from '../../errors.js'
import type { RowType } from '../../fields/field-of.js'
import { kindFor } from '../../fields/kind.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { PLAIN_WIDGETS } from '../../scan/inference.js'
import { labelFromName } from '../../scan/label.js'
import { selectionIn } from '../../scan/selection.js'
import { subtypesOf, type Subtype } from '../../scan/subtypes.js'

/** What the items of one list are: plain values with one widget, or objects of a class and its subclasses. */
export class RowTypes {
  readonly type: Class | undefined
  readonly plain: boolean
  #subtypes?: readonly Subtype[]

  constructor(
    private readonly info: BindingInfo,
    private readonly options: ListOptions<Bean>,
    sample: unknown,
  ) {
    const declared = (info.type as unknown) === Array ? undefined : info.type
    this.type = declared ?? (options.itemField?.widget ? undefined : classOf(sample))
    const { itemField = {} } = options
    const hasInput = itemField.widget ?? itemField.implementation ?? ownKindIn(itemField)
    this.plain = !!hasInput || PLAIN_WIDGETS.has(this.type)
    if (!this.type && !this.plain) throw mistake('noItemClass', `${info.owner.name}.${info.name}`)
  }

  /** Empty unless there is a choice to make. */
  get offered(): RowType[] {
    const named = this.options.types?.()
    if (named) return Object.entries(named).map(([label, type]) => ({ label, type }))
    return this.subtypes.map(({ name, type }) => ({ label: labelFromName(String(name)), type }))
  }

  get subtypes(): readonly Subtype[] {
    const { owner, name } = this.info
    return (this.#subtypes ??= this.plain || !name ? [] : subtypesOf(owner, name, this.type!))
  }

  newItem(type = this.offered[0]?.type ?? this.type): unknown {
    if (!this.plain) return blankInstance(type!)
    const { widget, options } = this.infoFor(undefined)
    const { toggles, textual } = kindFor(widget, options)
    return toggles ? false : this.type === String || (textual && widget === 'TextField') ? '' : null
  }

  /** An object's own class or, for plain JSON, the one that its discriminator names. */
  classFor(item: unknown): Class | undefined {
    if (this.plain) return this.type
    if (item instanceof this.type!) return classOf(item)
    return (
      this.subtypes.find(({ property, name }) => (item as Bean | null)?.[property] === name)?.type ??
      this.type
    )
  }

  infoFor(item: unknown): BindingInfo {
    const { owner, name, dialogForm } = this.info
    if (!this.plain)
      return {
        owner,
        name,
        dialogForm,
        widget: 'CustomField',
        options: { ...selectionIn(this.options) },
        type: this.classFor(item),
      }
    const { widget, options: implied } = PLAIN_WIDGETS.get(this.type) ?? {}
    const options = { ...implied, ...this.options.itemField }
    return { owner, name, widget: options.widget ?? widget ?? 'TextField', options, type: this.type }
  }
}
