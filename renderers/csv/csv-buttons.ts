import { defineComponent, h, shallowRef, type Component, type PropType } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { ListBinder } from '../../src/csv/list-binder.js'
import { addEnglishTexts } from '../../src/messages/catalogue.js'
import { csvButtonTexts } from '../../src/messages/en/csv-buttons.js'
import { Button } from '../controls/button.js'
import type { TableContext } from '../table/context.js'

function download(text: string, name: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'text/csv;charset=utf-8' }))
  Object.assign(document.createElement('a'), { href, download: `${name}.csv` }).click()
  // Safari reads the address some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Import and Export, for the toolbar of a table over a list binder. */
export const CsvButtons = defineComponent({
  name: 'FwCsvButtons',
  props: { context: { type: Object as PropType<TableContext>, required: true }, fileName: String },
  setup(props) {
    addEnglishTexts(csvButtonTexts)
    const { context } = props
    const { table, editors } = context
    const binder = editors.editing!.binder as unknown as ListBinder
    const text = (key: keyof typeof csvButtonTexts) => formOf(binder).text(key)
    const dialog = shallowRef<Component>()

    async function open() {
      try {
        dialog.value = (await import('./import-dialog.js')).ImportDialog
      } catch (error) {
        table.notice.value = text('csvUnavailable')
        console.error(error)
      }
    }
    const save = () => download(binder.toCsv(), props.fileName || binder.type.name)
    const onClose = () => (dialog.value = undefined)

    return () => {
      // One row at a time, there would be no way to save or cancel many.
      const imports = table.canAdd && !table.byRow
      return [
        imports ? h(Button, { onClick: () => void open() }, () => text('csvImport')) : null,
        h(Button, { onClick: save }, () => text('csvExport')),
        imports && dialog.value ? h(dialog.value, { context, binder, onClose }) : null,
      ]
    }
  },
})
