import { defineComponent, h, nextTick, shallowRef, type Component } from 'vue'
import { editingOf } from '../../src/access/form.js'
import type { Sort } from '../../src/sources/data-source.js'
import { sortFromText, sortToText } from '../../src/sources/sort-text.js'
import { Button } from '../controls/button.js'
import { iconButton } from '../controls/icon-button.js'
import { icon } from '../icons.js'
import { AutoTable } from '../table/auto-table.js'
import { crudProp, slotsMatching } from './context.js'
import { failureNotice } from './failure-notice.js'
import { Finder, isNarrowed, showAll } from './finder.js'
import { Pager } from './pager.js'

/** The search, the table and the pager. */
export const RecordList = defineComponent({
  name: 'FwRecordList',
  props: { crud: crudProp, title: String },
  setup(props, { slots, expose }) {
    const { crud } = props
    const { schema, page, bulk, inBulk } = crud
    const table = shallowRef<{ focus(item?: object): void }>()
    const focus = (item?: object) => table.value?.focus(item)
    expose({ focus })

    const fixed = {
      ref: table,
      binder: schema.rows,
      manual: true,
      creatable: false,
      removable: false,
      save: bulk.send,
      rowReadOnly: (item: object) => !schema.allows('edit', item),
      onRowActivate: (item: object) => crud.open(item),
      'onUpdate:sort': (sort: Sort | null) => crud.list({ sort: sortToText(sort) }),
      onFailed: () => bulk.settle(),
      onSaved() {
        const warning = bulk.settle()
        if (editingOf(schema.rows).saved.value) crud.notice.value = warning || schema.text('saved')
      },
    }
    // The button that had focus goes when the mode changes.
    async function startBulk() {
      await crud.startBulk()
      await nextTick()
      if (inBulk.value) focus()
    }
    const endBulk = () => (crud.endBulk(), nextTick(() => focus()))
    const retry = () => crud.reload().then(() => page.failure.value || focus())

    function buttons() {
      if (inBulk.value) return slots.toolbar?.({ editing: true })
      return [
        slots.toolbar?.({ editing: false }),
        schema.editsInBulk
          ? h(Button, { disabled: !page.total.value || page.loading.value, onClick: startBulk }, () =>
              schema.text('bulkEdit'),
            )
          : null,
        schema.creatable
          ? h(Button, { variant: 'primary', onClick: () => crud.create() }, () => [
              icon('add'),
              schema.text('newRecord'),
            ])
          : null,
      ]
    }

    function rowActions(given: { item: object; tabindex?: number }) {
      const { item, tabindex } = given
      const label = schema.text('deleteNamed', { name: schema.nameOf(item) })
      return [
        slots['row-actions']?.(given),
        !inBulk.value && schema.allows('remove', item)
          ? iconButton(icon('remove'), label, { tabindex, onClick: () => crud.askToRemove(item) })
          : null,
      ]
    }

    function empty() {
      if (page.loading.value) return h('p', { role: 'status' }, schema.text('loadingRecords'))
      if (page.failure.value) return h('p')
      const narrowed = isNarrowed(crud)
      const onClick = () => (focus(), showAll(crud))
      return (
        slots.empty?.({ filtered: narrowed }) ?? [
          h('p', { role: 'status' }, schema.text(narrowed ? 'noRecordsFound' : 'noRecords')),
          narrowed ? h(Button, { onClick }, () => schema.text('clearFilters')) : null,
        ]
      )
    }

    return () => {
      const { sort } = crud.state
      const failure = page.failure.value
      const busy = page.loading.value
      const editing = inBulk.value
      return h('div', { class: 'fw-crud__list' }, [
        h(Finder, { crud }, buttons),
        failure ? failureNotice(crud, 'listFailed', failure.error, { busy, onClick: retry }) : null,
        h(
          AutoTable as Component,
          {
            ...fixed,
            label: props.title,
            columns: schema.overrides,
            sort: sortFromText(sort) ?? null,
            current: crud.editor.value?.stored,
            busy,
            editing,
            toolbar: editing,
            'onUpdate:editing': editing ? endBulk : undefined,
          },
          { ...slotsMatching(slots, /^(?:cell|header|editor)-/), 'row-actions': rowActions, empty },
        ),
        h(Pager, { crud }),
      ])
    }
  },
})
