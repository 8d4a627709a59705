import { defineComponent, h, onBeforeUpdate, shallowRef, watch, type PropType, type Slots } from 'vue'
import { stateOf } from '../../src/access/field.js'
import type { EditingState } from '../../src/access/form.js'
import type { Row } from '../../src/fields/field-of.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import { Commands, type Saving } from '../../src/table/commands.js'
import { Editors } from '../../src/table/editors.js'
import type { TableOptions } from '../../src/table/options.js'
import { Table } from '../../src/table/table.js'
import { CsvButtons } from '../csv/csv-buttons.js'
import type { Parts } from '../form/parts.js'
import { useUniqueId } from '../form/unique-id.js'
import type { TableContext } from './context.js'
import { CellDialog, PendingDialog } from './dialogs.js'
import { Failure, Footer } from './footer.js'
import { Grid } from './grid.js'
import { TableConflicts } from './table-conflicts.js'
import { Toolbar } from './toolbar.js'

const ON = { type: Boolean, default: true } as const

/**
 * A table over any list field, for as long as that list stays the same: key it by `list.serial`.
 * Without `root` it is a field of a form, which then does the saving, cancelling and undoing.
 */
export const ListTable = defineComponent({
  name: 'FwListTable',
  props: {
    list: { type: Object as PropType<ListField>, required: true },
    root: Object as PropType<EditingState>,
    parts: Object as PropType<Parts>,
    label: String,
    mode: { type: String, validator: (mode: string) => mode === 'batch' || mode === 'row' },
    editing: ON,
    toolbar: ON,
    searchable: ON,
    busy: Boolean,
    csv: Boolean,
    columns: Object,
    cellField: Function,
    rowReadOnly: Function,
    creatable: ON,
    removable: ON,
    pageSize: Number,
    sort: Object,
    manual: Boolean,
    selection: { type: String, validator: (kind: string) => kind === 'single' || kind === 'multiple' },
    selected: null,
    rowSelectable: Function,
    current: null,
    itemKey: Function,
    save: Function,
    // Listeners as props, since what the table offers depends on whether anyone listens.
    /* eslint-disable vue/prop-name-casing -- `v-model` dictates these names */
    'onUpdate:editing': Function,
    'onUpdate:sort': Function,
    'onUpdate:selected': Function,
    /* eslint-enable vue/prop-name-casing */
    onRowActivate: Function,
    onSaved: Function,
    onFailed: Function,
    onDiscarded: Function,
  },
  setup(props, { slots: given, expose }) {
    // Vue changes `slots` in place, which the rows would not notice.
    const copy = () =>
      Object.values(given).some((it) => typeof it === 'function') ? { ...given } : undefined
    const slots = shallowRef<Slots | undefined>(copy())
    onBeforeUpdate(() => (slots.value = copy()))

    const { list, parts } = props
    const table = new Table(list, props as TableOptions, () => !!slots.value?.['row-actions'])
    const editors = new Editors(table, props.root)
    const commands = new Commands(table, editors, props as Saving)
    const activate = (row: Row) => void props.onRowActivate!(row.item, row)
    const activator = () => (props.onRowActivate && !table.editable ? activate : undefined)
    const context: TableContext = { id: useUniqueId(), table, editors, commands, parts, slots, activator }
    const csv = () => (props.csv && props.root ? h(CsvButtons, { context, fileName: props.label }) : null)

    watch(stateOf(list).uncovered, () => editors.followFocus(), { immediate: true })
    watch(
      () => table.editable,
      () => editors.close(),
    )
    expose({
      focus(item?: unknown) {
        const row = item === undefined ? undefined : table.selection.find(item)
        if (row) table.goTo(row)
        editors.focus()
      },
    })

    return () =>
      h('div', { class: ['fw-table', table.editable && 'fw-table--editing'] }, [
        props.toolbar ? h(Toolbar, { context, searchable: props.searchable && !props.manual }, csv) : null,
        h(Failure, { context }),
        h(TableConflicts, { context }),
        h('div', { class: 'fw-table__frame' }, [
          h(Grid, {
            context,
            label: props.label || list.label || table.text('tableLabel'),
            busy: props.busy,
          }),
          h(Footer, { context, counts: props.toolbar && !!props.root }),
        ]),
        h(CellDialog, { context }),
        h(PendingDialog, { context }),
      ])
  },
})
