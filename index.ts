// The entry point `fieldwright`: the core, with every kind of field and every feature.
import './renderers/kinds/choice.js'
import './renderers/kinds/color.js'
import './renderers/kinds/date.js'
import './renderers/kinds/file.js'
import './renderers/kinds/list.js'
import './renderers/kinds/number.js'
import './renderers/kinds/object.js'
import './renderers/kinds/own.js'
import './renderers/refresh.js'
import './renderers/sections.js'
import './renderers/view.js'
import './src/features/hand-binding.js'
import './src/features/private-state.js'

export * from './core.js'

export { createListBinder } from './src/csv/list-binder.js'
export { DataSourceError } from './src/sources/data-source-error.js'
export { CsvError } from './src/csv/csv-error.js'
export { changesToJson, fromJson, toJson } from './src/json/json.js'
export { dialects } from './src/sources/dialects/built-in.js'
export { createMemorySource } from './src/sources/memory-source.js'
export { createRestSource } from './src/sources/rest-source.js'
export { BinderCustomField } from './src/kinds/object/binder-custom-field.js'
export { FieldBuilderCustomField } from './src/kinds/object/field-builder-custom-field.js'
export { AutoCrud } from './renderers/admin/auto-crud.js'
export { AutoTable } from './renderers/table/auto-table.js'

export type { AutoCrudProps } from './renderers/admin/auto-crud-types.js'
export type { CrudState, Relation } from './src/admin/options.js'
export type { AutoTableProps } from './renderers/table/auto-table-types.js'
export type { ListBinder } from './src/csv/list-binder.js'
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
export type { ListField } from './src/kinds/list/list-field.js'
export type { ListBinderOptions, ListChanges } from './src/binder/rows-binder.js'
