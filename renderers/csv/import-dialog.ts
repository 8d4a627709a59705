import { defineComponent, h, nextTick, onBeforeUnmount, type PropType } from 'vue'
import { formOf } from '../../src/access/form.js'
import { builtField, listOf } from '../../src/access/list.js'
import { csvColumns } from '../../src/csv/columns.js'
import { labelOf } from '../../src/csv/header.js'
import type { ListBinder } from '../../src/csv/list-binder.js'
import type { CsvReport } from '../../src/csv/options.js'
import { addEnglishTexts, type Params } from '../../src/messages/catalogue.js'
import { csvDialogTexts } from '../../src/messages/en/csv-dialog.js'
import { Button } from '../controls/button.js'
import { Modal } from '../controls/modal.js'
import type { TableContext } from '../table/context.js'
import { preview } from './import-preview.js'
import { question } from './import-question.js'
import { importState } from './import-state.js'

const LISTED_ERRORS = 3

/** Shows what a file would add to the table, and adds it on request. */
export const ImportDialog = defineComponent({
  name: 'FwImportDialog',
  props: {
    context: { type: Object as PropType<TableContext>, required: true },
    binder: { type: Object as PropType<ListBinder>, required: true },
  },
  emits: ['close'],
  setup(props, { emit }) {
    addEnglishTexts(csvDialogTexts)
    const { table, editors, id } = props.context
    const context = formOf(props.binder)
    const list = listOf(props.binder)
    const text = (key: string, params?: Params) => context.text(key, params)
    const columns = csvColumns(list).filter(({ field }) => !field.computed)
    const { state, choose, answer, stop } = importState(props.binder)
    onBeforeUnmount(stop)

    async function submit() {
      const { ready } = state
      if (!ready?.report.added) return
      state.ready = undefined
      const rows = ready.add()
      table.notice.value = text('csvImported', { count: rows.length })
      emit('close')
      // The dialog gives focus back as it closes.
      await nextTick()
      table.goTo(rows[0]!, table.columns[0]?.name)
      const bad = rows.find((row) => builtField(row)?.valid === false)
      if (bad) editors.showErrors(bad)
      else editors.focus()
    }

    function onChange(event: Event) {
      const input = event.target as HTMLInputElement
      if (input.files?.[0]) choose(input.files[0])
      // So that the same file can be chosen again once it is corrected.
      input.value = ''
    }

    const picker = ({ file } = state) =>
      h('label', { class: ['fw-csv__file', file && 'fw-csv__file--chosen'] }, [
        h('input', { type: 'file', accept: '.csv,.tsv,.txt,text/csv', onChange }),
        file ? h('bdi', file.name) : null,
        h('span', text(file ? 'csvChooseOther' : 'csvChoose')),
      ])

    function outcome({ added, missingColumns, badCells }: CsvReport) {
      const names = columns.filter(({ path }) => missingColumns.includes(path)).map(labelOf)
      const ready = added ? text('csvReady', { count: added }) : text('csvNoRows')
      const listed = badCells.slice(0, LISTED_ERRORS).map((cell) => text('csvAtLine', { ...cell }))
      const more = badCells.length - listed.length
      if (more) listed.push(text('moreProblems', { count: more }))
      return [
        h('p', names.length ? `${ready} ${text('csvMissing', { names })}` : ready),
        badCells.length
          ? h('div', { class: 'fw-notice fw-notice--warning' }, [
              h('p', text('csvBadCells', { count: badCells.length })),
              h(
                'ul',
                listed.map((line) => h('li', line)),
              ),
            ])
          : null,
      ]
    }

    const body = ({ file, progress, failure, ready, questions, answers } = state) =>
      h('div', { class: 'fw-csv' }, [
        picker(),
        file ? null : h('p', { class: 'fw-csv__hint' }, text('csvExpected', { names: columns.map(labelOf) })),
        preview(state, context),
        h(
          'div',
          { class: 'fw-csv__part', 'aria-live': 'polite' },
          questions.map((it) => question(it, context, id, answers, answer)),
        ),
        progress === undefined
          ? null
          : h('label', { class: 'fw-csv__progress' }, [
              text('csvReading'),
              h('progress', { value: progress }),
            ]),
        failure ? h('p', { class: 'fw-notice fw-notice--error', role: 'alert' }, failure) : null,
        h('div', { class: 'fw-csv__part', role: 'status' }, ready ? outcome(ready.report) : []),
      ])

    const onCancel = () => emit('close')
    function actions() {
      const count = state.ready?.report.added
      return [
        h(Button, { onClick: onCancel }, () => text('cancel')),
        h(Button, { variant: 'primary', type: 'submit', disabled: !count }, () =>
          count ? text('csvAddRows', { count }) : text('csvImport'),
        ),
      ]
    }
    return () =>
      h(
        Modal,
        { title: text('csvTitle'), onSubmit: () => void submit(), onCancel },
        { default: () => body(), actions },
      )
  },
})
