// What a developer is told after misusing the API. A production build leaves these texts out, and gives their keys.

export const mistakeTexts = {
  // Classes and their decorators
  notAClass: (given: unknown) =>
    `Expected a model class, but got ${String(given)}. Is it imported in a cycle?`,
  reservedName: (at: string) => `${at} cannot have a field. Rename the property.`,
  badType: (at: string) => `${at}: "type" must be a function that returns a class, as in () => Address.`,
  noWidget: (at: string, entry: string, inferred: boolean) =>
    `${at} has ${decoratorName(entry)} but no field. Add a widget such as @FieldBuilder.TextField, or ${inferred ? 'a rule that tells its type' : 'pass { infer: true }'}.`,
  noProperty: (type: string, name: string) =>
    `${type} shows no property "${name}". Check the spelling, or name its widget under "properties".`,
  badValidator: (at: string) => `${at} has a @Binding whose validator is no function and has no validate().`,
  badConverter: (at: string, option: string) =>
    `${at} has a @Binding whose ${option} lacks toModel() or toPresentation().`,
  defaultNotStatic: (at: string, option: string) =>
    `${at} has @FieldDefault('${option}'), so it must be a static method.`,
  defaultTwice: (at: string, option: string) =>
    `${at} has @FieldDefault('${option}'), as another method of the class has. Keep one.`,
  noInputToConvert: (at: string) =>
    `${at} is edited in parts, so its @Binding has no input to convert. Use a widget with one input.`,
  noNestedClass: (at: string) =>
    `${at} needs the class of its nested object. Name it, as in @FieldBuilder.CustomField({ type: () => Address }).`,
  noItemClass: (at: string) =>
    `${at} needs the class of its items. Name it, as in @FieldBuilder.List({ type: () => Line }).`,
  badItems: (path: string) =>
    `The items of "${path}" must be an array or an enum. To fetch them, use "search".`,

  // Builders
  noBinder: (type: string) => `bindFields needs a Binder for ${type}.`,
  notBuilt: (type: string) => `No fields of ${type} are built yet. Call bindFields first.`,
  noLayout: () => 'addFieldComponents needs the array that FormLayout shows as its fields.',
  addedTwice: (type: string) =>
    `The fields of ${type} are in a layout already. Call bindFields for new ones.`,
  providerNeedsItem: (at: string, name: string) =>
    `${at}() provides the field for "${name}" and needs an item. Set binder.item before bindFields, or make the method static.`,
  noFieldProvided: (at: string, name: string) =>
    `${at}() provides the field for "${name}", so it must return one, such as new Field().`,
  noFieldBuilt: (builder: string, at: string) => `${builder} built no field for ${at}.`,

  // Binding by hand
  unknownWidget: (at: string) =>
    `Cannot tell which field ${at} needs. Decorate it, or name one: { widget: 'TextField' }.`,
  wrongField: (wanted: string, at: string) => `The field factory returned no ${wanted} for ${at}.`,
  notAField: (at: string) => `Cannot bind ${at}: the first argument must be a field, such as new Field().`,
  badName: (at: string) => `Cannot bind ${at}: name a plain property of this class.`,
  propertyBound: (at: string) => `Cannot bind ${at}: it is already bound. Unbind its field first.`,
  fieldBound: (at: string) => `Cannot bind ${at}: that field is bound to another property. Unbind it first.`,
  notNested: (at: string, name: string) => `Cannot bind ${at}: "${name}" is not a nested object.`,
  badPropertyId: (id: string, member: string, type: string) =>
    `@PropertyId('${id}') on "${member}" names no property of ${type}.`,
  notBound: (label: string, type: string) => `"${label}" is not bound to this ${type} binder.`,
  badSource: () => "A field's source is { get, set }, a ref, or { object, property }.",
  hasBinder: (path: string) => `"${path}" is bound to a binder. Unbind it before you give it a source.`,
  holdsNoText: (path: string) => `"${path}" holds no text. Give its field another widget, or a converter.`,

  // Binders and fields
  noClass: (given: unknown) => `A Binder needs a model class, but got ${String(given)}.`,
  badItem: (type: string) => `The item of a ${type} binder must be one object, or null.`,
  badNewer: (type: string) => `refresh needs a newer ${type}, or nothing.`,
  badErrors: (given: string) =>
    `setErrors needs messages by path, ValidationErrors or a NestJS error body, but got ${given}.`,
  noItem: () => 'The binder has no item. Set binder.item first.',
  noField: (type: string, path: string, bound: readonly string[]) =>
    `${type} has no field at "${path}". Bound: ${bound.join(', ')}.`,
  readOnly: (path: string) => `"${path}" is read-only, so its value cannot be set.`,
  badChoice: (given: unknown) => `Resolve with 'mine' or 'theirs', not ${String(given)}.`,
  wrongValue: (path: string, wanted: string, given: unknown) =>
    `"${path}" holds an ${wanted}, not ${String(given)}.`,

  // Lists
  badRowItem: (label: string) => `A row of "${label}" needs an object.`,
  badRowIndex: (index: unknown) => `A row's index must be a whole number, not ${String(index)}.`,
  notARow: (label: string) => `That is not a row of "${label}". Take one from its rows.`,
  rowRemoved: () => 'A removed row cannot be moved. Revert it first.',
  noRowField: (row: string, path: string) => `Row "${row}" has no field at "${path}".`,

  // Components
  plainItem: () => 'AutoForm cannot tell the class of a plain object. Pass it: :type="YourClass".',
  emptyLayout: () => 'FormLayout needs a binder, or fields.',
  noComponent: (widget: string, path: string) =>
    `No component draws the widget "${widget}" of "${path}". Add one to your renderer.`,
}

/** The decorator that records an entry of a declaration. */
export function decoratorName(entry: string): string {
  if (entry === 'widget') return 'widget decorator'
  return entry === 'provider' ? '@ProvidesField method' : `@${entry[0]!.toUpperCase()}${entry.slice(1)}`
}
