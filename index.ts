export * from './src/model.js'

export { Binder } from './src/binder/binder.js'
export { createBinder } from './src/binder/create-binder.js'
export { createListBinder } from './src/binder/list-binder.js'
export { useBinder } from './src/binder/use-binder.js'
export { DataSourceError } from './src/sources/data-source-error.js'
export { CsvError } from './src/csv/csv-error.js'
export { changesToJson, fromJson, toJson } from './src/json/json.js'
export { dialects } from './src/sources/dialects/built-in.js'
export { createMemorySource } from './src/sources/memory-source.js'
export { createRestSource } from './src/sources/rest-source.js'
export { CommitError, InvalidValueError, SourceError } from './src/errors.js'
export { AbstractField } from './src/fields/abstract-field.js'
export { BinderCustomField } from './src/fields/nested/binder-custom-field.js'
export { Field } from './src/fields/field.js'
export { FieldBuilderCustomField } from './src/fields/nested/field-builder-custom-field.js'
export { registerMessages } from './src/messages/catalogue.js'
export { AutoCrud } from './renderers/admin/auto-crud.js'
export { AutoForm } from './renderers/form/auto-form.js'
export { FormField } from './renderers/form/form-field.js'
export { FormLayout } from './renderers/form/form-layout.js'
export { useUnsavedGuard } from './renderers/form/use-unsaved-guard.js'
export { Fieldwright, provideFieldwright } from './renderers/renderer.js'
export { AutoTable } from './renderers/table/auto-table.js'
export { useField } from './renderers/widgets/use-field.js'

export type { AutoCrudProps } from './renderers/admin/auto-crud-types.js'
export type { CrudState, Relation } from './src/admin/options.js'
export type { AutoFormProps } from './renderers/form/auto-form-types.js'
export type { UnsavedGuardOptions } from './renderers/form/use-unsaved-guard.js'
export type { FieldwrightConfig, Renderer } from './renderers/renderer.js'
export type { AutoTableProps } from './renderers/table/auto-table-types.js'
export type { FieldControl } from './renderers/widgets/use-field.js'
export type { BinderOptions, Changes } from './src/binder/binder.js'
export type { CommitEvent, CommitHandler } from './src/binder/commit.js'
export type { Conflict } from './src/binder/conflict.js'
export type { CreateBinderOptions } from './src/binder/create-binder.js'
export type { ListBinder, ListBinderOptions } from './src/binder/list-binder.js'
export type { ListChanges } from './src/binder/list-root.js'
export type {
  Batch,
  CallOptions,
  Capabilities,
  DataSource,
  DataSourceEvent,
  Filter,
  Id,
  Page,
  Query,
  Sort,
  Update,
} from './src/sources/data-source.js'
export type { BadCell, CsvOptions, CsvReport } from './src/csv/options.js'
export type { Json, JsonObject } from './src/json/json-value.js'
export type { Dialect } from './src/sources/dialects/dialect.js'
export type { MemorySourceOptions } from './src/sources/memory-source.js'
export type { RestSourceOptions } from './src/sources/rest-options.js'
export type { ListField } from './src/fields/list/list-field.js'
export type { Row } from './src/fields/list/row.js'
export type { LayoutItem } from './src/fields/nested/binder-custom-field.js'
export type { FieldFile, FieldFiles } from './src/fields/files/field-files.js'
export type { FieldInit } from './src/fields/field.js'
export type { FieldFactory } from './src/fields/field-factory.js'
export type { FieldGroup } from './src/fields/group/field-group.js'
export type { FieldSettings } from './src/fields/layers/field-node.js'
export type { Source } from './src/fields/source.js'
export type { Choice, Choices } from './src/fields/choices/choices.js'
export type { ServerErrors } from './src/binder/server-errors.js'
export type { Messages } from './src/messages/catalogue.js'
