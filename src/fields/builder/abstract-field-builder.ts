import type { Class } from '../../../decorators/options.js'
import { blankInstance, classOf, type Bean } from '../../classes.js'
import { mistake } from '../../errors.js'
import type { BindingInfo } from '../../scan/binding-info.js'
import { buildBinding } from '../../scan/build-binding.js'
import { checkComponent, checkEnabledBy } from '../../scan/check-declarations.js'
import { warnAboutRules } from '../../scan/check-rules.js'
import { fieldDefaultsOf, withDefaults, type DefaultInfo } from '../../scan/field-defaults.js'
import { frozenMap } from '../../scan/frozen-map.js'
import { propertiesOf } from '../../scan/properties.js'
import { selectionIn, type FieldSelection, type Properties } from '../../scan/selection.js'
import { warnAboutUnknown } from '../../scan/warn.js'
import type { AbstractField } from '../abstract-field.js'
import { kindFor } from '../kind.js'
import { containerOf, isField, isFieldClass, nodeOf } from '../node-of.js'
import { FieldBuilderContext } from './field-builder-context.js'

declare const process: { env: { NODE_ENV?: string } }

/** Options of `new FieldBuilder(Type, options)`. Nested objects are built with the same `infer` and `tieBreak`. */
export interface FieldBuilderOptions<T = object> extends FieldSelection<T> {
  /** How fields of equal `order` sort: as declared, base class first (the default), or by name. */
  tieBreak?: 'declaration' | 'name'
}

/** What a field is built for: a binder's node, or the rows of a list. */
export interface Host {
  readonly item: object | null
  /** The class `Field`, which a builder cannot import, as it loads without Vue. */
  readonly plainField: new (context: never) => object
  peek(name: string): unknown
  bindAll?(fields: readonly object[], infos: readonly BindingInfo[], builder: AbstractFieldBuilder): void
}

/** Scans a class and builds its fields. Subclass it, or `FieldBuilder`, to change how. */
export abstract class AbstractFieldBuilder<T extends object = object> {
  /** The scanned class. */
  readonly type: Class<T>
  /** As given to the constructor, over those of a copied builder. */
  protected readonly options: Readonly<FieldBuilderOptions>
  #properties: Properties
  #infos?: readonly BindingInfo[]
  #fields?: AbstractField[]
  #added = false
  #binder?: Host
  #sample?: Bean

  /** Given another builder, copies what it has scanned, but none of its fields. */
  constructor(type: Class<T> | AbstractFieldBuilder<T>, options?: NoInfer<FieldBuilderOptions<T>>) {
    const original = type instanceof AbstractFieldBuilder ? type : undefined
    this.type = original?.type ?? (type as Class<T>)
    this.options = { ...original?.options, ...(options as FieldBuilderOptions) }
    this.#properties = propertiesOf(this.type, this.options)
    if (original && !options) this.#infos = original.#scanned()
  }

  /** The properties that get a field, in layout order. */
  getScannedProperties(): ReadonlyMap<string, BindingInfo> {
    return frozenMap(this.#scanned().map((info) => [info.name, info]))
  }

  /** The `@FieldDefault` methods that apply, by the value's class and then by option. */
  getScannedFieldDefaults(): ReadonlyMap<Class, ReadonlyMap<string, DefaultInfo>> {
    const types = this.#scanned().flatMap((info) => (info.widget && this.#typeOf(info)) || [])
    return frozenMap(
      types.map((type) => [type, this.scanFieldDefaults(type)] as const).filter(([, all]) => all.size),
    )
  }

  /** Builds a field for each scanned property and binds it. After a mistake, none is bound. */
  bindFields(group: { readonly type: Class<T>; readonly item: T | null }): void {
    const binder = (group && containerOf(group)) as unknown as Host | undefined
    if (!binder?.bindAll) throw mistake('noBinder', this.type.name)
    if (this.#properties.open.some((name) => binder.peek(name) != null)) {
      this.#properties = propertiesOf(this.type, this.options, (name) => binder.peek(name))
      this.#infos = undefined
    }
    const infos = this.#scanned()
    const fields = infos.map((info) => this.buildField(info, binder))
    binder.bindAll(fields, infos, this)
    this.#fields = fields
    this.#added = false
  }

  /** The fields of the last `bindFields`, by property, in layout order. `FormField` shows one. */
  getFieldComponents(): ReadonlyMap<string, AbstractField> {
    if (!this.#fields) throw mistake('notBuilt', this.type.name)
    return frozenMap(this.#fields.map((field) => [field.info!.name, field]))
  }

  /** Appends the fields of the last `bindFields` to the `fields` of a `FormLayout`. */
  addFieldComponents(layout: { push(field: AbstractField): unknown }): void {
    if (process.env.NODE_ENV !== 'production' && !layout?.push) throw mistake('noLayout')
    const fields = this.getFieldComponents()
    if (this.#added) throw mistake('addedTwice', this.type.name)
    this.#added = true
    for (const field of fields.values()) layout.push(field)
  }

  /** Hook: return the scanned info, a changed copy, or null to leave the property out. */
  protected createBindingInfo(info: BindingInfo): BindingInfo | null {
    return info
  }

  /** Hook: builds and configures the field for a widget decorator. */
  protected buildDeclarativeField(info: BindingInfo): AbstractField {
    const valueType = this.#typeOf(info)
    const options = withDefaults(info, valueType && this.scanFieldDefaults(valueType), () =>
      this.newFieldBuilderContext(info),
    )
    const { implementation } = options
    if (process.env.NODE_ENV !== 'production' && !isFieldClass(implementation))
      checkComponent(info, implementation)
    const kind = kindFor(info.widget, options)
    const type = isFieldClass(implementation) ? implementation : (kind.field ?? this.#binder!.plainField)
    const field = this.instantiate(type as new (context: never) => AbstractField, info)
    nodeOf(field).adopt(kind.complete?.(options, info) ?? options, info.widget)
    return field
  }

  /** Hook: calls a `@ProvidesField` method. `item` is the binder's, if it has one. */
  protected buildProvidedField(info: BindingInfo, item: object | null): AbstractField {
    const { method, isStatic } = info.provider!
    const at = `${this.type.name}.${method}`
    if (!isStatic && !item) throw mistake('providerNeedsItem', at, info.name)
    // An item that is plain JSON has no methods of its own.
    const holder = (isStatic ? this.type : method in item! ? item : this.type.prototype) as Bean
    const provide = holder[method] as (context: FieldBuilderContext) => unknown
    const field = provide.call(isStatic ? this.type : item, this.newFieldBuilderContext(info))
    if (!isField(field)) throw mistake('noFieldProvided', at, info.name)
    return field as AbstractField
  }

  /** Hook: the `@FieldDefault` methods for fields that edit `type`, by option. */
  protected scanFieldDefaults(type: Class): ReadonlyMap<string, DefaultInfo> {
    return fieldDefaultsOf(type)
  }

  /** Hook: creates each field, and each converter or validator that is given as a class. */
  protected instantiate<Instance>(type: new (context: never) => Instance, info: BindingInfo): Instance {
    return new type(this.newFieldBuilderContext(info) as never)
  }

  /** Hook: creates what `instantiate` passes to constructors. */
  protected newFieldBuilderContext(info: BindingInfo): FieldBuilderContext {
    return new FieldBuilderContext(this, info, this.#typeOf(info))
  }

  /** Hook: the builder for a nested object. Override it if your constructor takes other arguments. */
  protected newNestedBuilder(
    type: Class,
    options: FieldBuilderOptions = this.nestedOptions(),
  ): AbstractFieldBuilder {
    const Builder = this.constructor as new (
      type: Class,
      options: FieldBuilderOptions,
    ) => AbstractFieldBuilder
    return new Builder(type, options)
  }

  /** @internal */
  nested(type: Class, fieldOptions?: object): AbstractFieldBuilder {
    return this.newNestedBuilder(type, this.nestedOptions(fieldOptions))
  }

  /** @internal What a nested class is built with, given the options of the field that holds it. */
  nestedOptions(fieldOptions?: object): FieldBuilderOptions {
    const own = selectionIn(fieldOptions)
    return { ...own, infer: own.infer ?? this.options.infer, tieBreak: this.options.tieBreak }
  }

  /** @internal */
  buildField(info: BindingInfo, binder: Host): AbstractField {
    this.#binder = binder
    const field = info.provider
      ? this.buildProvidedField(info, binder.item)
      : this.buildDeclarativeField(info)
    if (process.env.NODE_ENV !== 'production' && !isField(field))
      throw mistake('noFieldBuilt', this.constructor.name, `${this.type.name}.${info.name}`)
    nodeOf(field).describe(info, this.buildBinding(info))
    return field
  }

  /** @internal */
  buildBinding(info: BindingInfo) {
    return info.binding && buildBinding(info, (type) => this.instantiate(type, info))
  }

  // Not run by the constructor, where a subclass's hook would find its own members unset.
  #scanned(): readonly BindingInfo[] {
    if (this.#infos) return this.#infos
    const byName = this.options.tieBreak === 'name'
    if (process.env.NODE_ENV !== 'production') {
      warnAboutRules(this.type)
      warnAboutUnknown(this.type, this.#properties.unknown)
    }
    const found = this.#properties.infos
    const infos = found.flatMap((info) => Object.freeze(this.createBindingInfo(info)) ?? [])
    // The scan has checked what it found, but the hook may have left out a field that enables another.
    if (process.env.NODE_ENV !== 'production' && found.some((info, i) => info !== infos[i]))
      checkEnabledBy(infos)
    return (this.#infos = infos.sort(
      (a, b) =>
        (a.formLayout?.order ?? 0) - (b.formLayout?.order ?? 0) || (byName ? (a.name < b.name ? -1 : 1) : 0),
    ))
  }

  #typeOf({ type, name, widget, options, binding }: BindingInfo): Class | undefined {
    if (type) return type
    const loaded = classOf(this.#binder?.peek(name))
    const needsClass =
      widget === 'CustomField' || binding || !(loaded || options.items || widget?.endsWith('Field'))
    return (
      loaded ?? (needsClass ? classOf((this.#sample ??= blankInstance(this.type) as Bean)[name]) : undefined)
    )
  }
}
