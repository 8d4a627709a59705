import type { Class } from '../../decorators/options.js'
import { BindError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { FieldGroup } from '../fields/group/field-group.js'
import type { BindingInfo } from './binding-info.js'
import { buildBinding } from './build-binding.js'
import { checkEnabledBy } from './check-declarations.js'
import { warnAboutRules } from './check-rules.js'
import { blankInstance, classOf, isClass, type Bean } from '../classes.js'
import { FieldBuilderContext } from './field-builder-context.js'
import { isField, isFieldClass } from './field-brand.js'
import { fieldDefaultsOf, withDefaults, type DefaultInfo } from './field-defaults.js'
import { frozenMap } from './frozen-map.js'
import { withSliderEnds } from './hints.js'
import { propertiesOf, type Properties } from './properties.js'
import { selectionIn, type FieldSelection } from './selection.js'
import { warnOnce } from './warn.js'

declare const process: { env: { NODE_ENV?: string } }

/** Options of `new FieldBuilder(Type, options)`. Nested objects are built with the same `infer` and `tieBreak`. */
export interface FieldBuilderOptions<T = object> extends FieldSelection<T> {
  /** How fields of equal `order` sort: as declared, base class first (the default), or by name. */
  tieBreak?: 'declaration' | 'name'
}

/** A functional component is a plain function, and a class component says that it is one. */
const mayBeComponent = (given: object) =>
  typeof given === 'function' ? !isClass(given) || '__vccOpts' in given : typeof given === 'object'

/** What a field is built for: a binder, or the rows of a list. */
type Host = Pick<FieldGroup, 'fieldClass' | 'peek' | 'item'>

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
  bindFields(binder: FieldGroup<T>): void {
    if (!binder?.bindAll) throw new BindError(`bindFields needs a Binder for ${this.type.name}.`)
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
    if (!this.#fields)
      throw new BindError(`No fields of ${this.type.name} are built yet. Call bindFields first.`)
    return frozenMap(this.#fields.map((field) => [field.info!.name, field]))
  }

  /** Appends the fields of the last `bindFields` to the `fields` of a `FormLayout`. */
  addFieldComponents(layout: { push(field: AbstractField): unknown }): void {
    if (!layout?.push)
      throw new BindError('addFieldComponents needs the array that FormLayout shows as its fields.')
    const fields = this.getFieldComponents()
    if (this.#added) {
      throw new BindError(
        `The fields of ${this.type.name} are in a layout already. Call bindFields for new ones.`,
      )
    }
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
    const options = withDefaults(info, valueType && this.scanFieldDefaults(valueType))
    const { implementation } = options
    if (implementation && !isFieldClass(implementation) && !mayBeComponent(implementation)) {
      throw new BindError(
        `${this.type.name}.${info.name}: "implementation" must be a subclass of a field, or a Vue component.`,
      )
    }
    const type = isFieldClass(implementation)
      ? implementation
      : this.#binder!.fieldClass(implementation ? undefined : info.widget)
    const field = this.instantiate(type, info)
    field.adopt(
      info.widget === 'Slider' && !info.binding ? withSliderEnds(options, info) : options,
      info.widget,
    )
    return field
  }

  /** Hook: calls a `@ProvidesField` method. `item` is the binder's, if it has one. */
  protected buildProvidedField(info: BindingInfo, item: object | null): AbstractField {
    const { method, isStatic } = info.provider!
    const where = `${this.type.name}.${method}() provides the field for "${info.name}"`
    if (!isStatic && !item) {
      throw new BindError(
        `${where} and needs an item. Set binder.item before bindFields, or make the method static.`,
      )
    }
    // An item that is plain JSON has no methods of its own.
    const holder = (isStatic ? this.type : method in item! ? item : this.type.prototype) as Bean
    const provide = holder[method] as (context: FieldBuilderContext) => unknown
    const field = provide.call(isStatic ? this.type : item, this.newFieldBuilderContext(info))
    if (!isField(field)) throw new BindError(`${where}, so it must return one, such as new Field().`)
    return field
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
    if (!isField(field))
      throw new BindError(`${this.constructor.name} built no field for ${this.type.name}.${info.name}.`)
    field.describe(info, info.binding && buildBinding(info, (type) => this.instantiate(type, info)))
    return field
  }

  // Not run by the constructor, where a subclass's hook would find its own members unset.
  #scanned(): readonly BindingInfo[] {
    if (this.#infos) return this.#infos
    const byName = this.options.tieBreak === 'name'
    if (process.env.NODE_ENV !== 'production') {
      warnAboutRules(this.type)
      for (const name of this.#properties.unknown) {
        warnOnce(
          this.type,
          name,
          `has no field, because its type cannot be inferred. Add a rule such as @IsString(), a @Type or a widget decorator; or pass { properties: { ${name}: { widget } } } or { exclude: ['${name}'] }.`,
        )
      }
    }
    const infos = this.#properties.infos.flatMap((info) => Object.freeze(this.createBindingInfo(info)) ?? [])
    // The hook may have left out a field that enables another.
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
