import { computed, toValue } from 'vue'
import type { ColumnOptions } from '../../decorators/column.js'
import { kindOf, stateOf } from '../access/field.js'
import { editingOf, formOf, type FormState } from '../access/form.js'
import { builtField, listOf } from '../access/list.js'
import type { CreateBinderOptions } from '../binder/create-binder.js'
import { checkArgument } from '../check-argument.js'
import type { Bean } from '../classes.js'
import { createListBinder, type ListBinder } from '../csv/list-binder.js'
import { BindError } from '../errors.js'
import { Field } from '../fields/field.js'
import { addEnglishTexts, type Messages, type Params } from '../messages/catalogue.js'
import { adminTexts } from '../messages/en/admin.js'
import { tableTexts } from '../messages/en/table.js'
import { providedOptions } from '../messages/form-texts.js'
import { batch } from '../reactivity.js'
import type { FieldSelection } from '../scan/selection.js'
import { canBatch, canFilter, canSearch, canSort } from '../sources/capabilities.js'
import { columnsOf, type Column } from '../table/columns.js'
import { filtersFor, type ColumnFilter } from './filters.js'
import type { CrudOptions } from './options.js'
import { Records } from './records.js'
import { relationLabel } from './relation-fields.js'
import { Related, withProperty } from './relation.js'

/** What a screen works out from its class and its options: the columns, the filters, and what is allowed. */
export class Schema<T extends object> {
  readonly records: Records<T>
  readonly relations = new Map<string, Related>()
  /** For the form and the table alike. */
  readonly binderOptions: CreateBinderOptions<T>
  /** The rows of the page. */
  readonly rows: ListBinder<T>
  readonly filters: readonly ColumnFilter[]
  readonly #overrides = computed(() => this.#override())
  readonly #columns = computed(() => this.#columnsWith(this.overrides))

  constructor(readonly options: CrudOptions<T>) {
    const { type, source, relations = {}, filters } = options
    checkArgument(typeof type === 'function', 'AutoCrud', 'a model class as its type', type)
    checkArgument(typeof source?.list === 'function', 'AutoCrud', 'a data source as its source', source)
    addEnglishTexts(tableTexts)
    addEnglishTexts(adminTexts)
    this.records = new Records(source)
    const provided = providedOptions()
    const locale = () => toValue(options.options?.locale) ?? toValue(provided?.locale)
    let all = { ...provided, ...options.options, locale, buffered: true } as FieldSelection
    for (const [path, relation] of Object.entries(relations)) {
      const related = new Related(path, relation)
      this.relations.set(path, related)
      all = withProperty(all, path.split('.'), related.widget)
    }
    const newRows = () =>
      createListBinder(type, [], { ...(all as CreateBinderOptions<T>), key: this.records.key as never })
    // Only built fields tell which relations have a label of their own.
    let sample: ListBinder<T> | undefined
    for (const path of this.relations.keys()) {
      const label = relationLabel(listOf((sample ??= newRows())), path)
      if (label) all = withProperty(all, path.split('.'), { label })
    }
    if (sample) editingOf(sample).release()
    this.binderOptions = all as CreateBinderOptions<T>
    this.rows = newRows()

    const made = (column?: Column) =>
      column
        ? filtersFor(
            column,
            type,
            this.relations.get(column.name),
            !canFilter(source, column.name, 'contains'),
          )
        : []
    const wanted =
      filters?.flatMap((name) => {
        const own = made(this.columns.find((column) => column.name === name))
        if (own.length) return own
        throw new BindError(`${type.name}.${name} cannot have a filter. Name a text, number, date or choice.`)
      }) ?? this.columns.filter(({ hidden }) => !hidden).flatMap(made)
    this.filters = wanted.filter(({ column, operator }) => canFilter(source, column.name, operator))
  }

  get context(): FormState {
    return formOf(this.rows)
  }

  /** The table's `columns`. */
  get overrides(): Record<string, ColumnOptions> {
    return this.#overrides.value
  }

  get columns(): readonly Column[] {
    return this.#columns.value
  }

  get pageSize(): number {
    const { pageSize = 20 } = this.options
    checkArgument(Number.isInteger(pageSize) && pageSize > 0, 'AutoCrud', 'a pageSize from 1', pageSize)
    return pageSize
  }

  get searchable(): boolean {
    return canSearch(this.options.source)
  }

  get editsInBulk(): boolean {
    return canBatch(this.options.source) && this.options.bulk !== false
  }

  get creatable(): boolean {
    return this.options.creatable !== false
  }

  allows(action: 'edit' | 'remove', item: T): boolean {
    return this.options.permissions?.(item)?.[action] !== false
  }

  text(key: keyof Messages, params?: Params): string {
    return this.context.text(key, params)
  }

  nameOf(item: T): string {
    const column = this.columns.find(({ hidden, sample }) => !hidden && sample instanceof Field)
    const value = column && (item as Bean)[column.name]
    const first = () =>
      value == null
        ? ''
        : (column!.format?.(value, item) ?? stateOf(column!.sample as Field).displayTextOf(value))
    const name = this.options.itemLabelGenerator?.(item) ?? first()
    return name.trim() || this.text('untitledRecord', { id: this.records.keyOf(item) })
  }

  #columnsWith(overrides?: Record<string, ColumnOptions>): Column[] {
    const list = listOf(this.rows)
    const sample = batch(() => builtField(stateOf(list).sampleRow)!)
    return columnsOf(list, sample, overrides)
  }

  #override(): Record<string, ColumnOptions> {
    const all = { ...this.options.columns } as Record<string, ColumnOptions>
    for (const { name, sample } of this.#columnsWith()) {
      const related = this.relations.get(name)
      const defaults: ColumnOptions = related ? { format: (value) => related.textOf(value) } : {}
      // A source sorts by what it stores, which for a relation is not what people see.
      if (related || !(sample instanceof Field) || sample.computed || kindOf(sample).picks === 'many')
        defaults.sortable = false
      all[name] = { ...defaults, ...sample.info?.column, ...all[name] }
      if (!canSort(this.options.source, name)) all[name].sortable = false
    }
    return all
  }
}
