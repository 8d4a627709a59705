import { defineComponent, h, onBeforeUpdate, onUpdated, shallowRef, watch, type PropType } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { FieldFile } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'
import { filesOf } from '../../src/access/files.js'
import { fileRow } from './file-row.js'

const NEWS = { uploading: 'uploading', stored: 'uploaded', failed: 'notUploaded', chosen: '' }

/** What became of the uploads, for a screen reader. Progress is left out, or it would never stop talking. */
function newsOf(field: Field, now: readonly FieldFile[], before: readonly FieldFile[]): string {
  const context = formOf(field)
  const statusIn = (files: readonly FieldFile[], key: string) =>
    files.find((file) => file.key === key)?.status
  const changed = now.filter(({ key, status }) => {
    const earlier = statusIn(before, key)
    return status !== earlier && (status === 'uploading' || earlier === 'uploading')
  })
  const cancelled = before.filter(({ key, status }) => status === 'uploading' && !statusIn(now, key))
  return [
    ...cancelled.map(({ name }) => context.text('uploadCancelled', { name })),
    ...changed.map(({ name, status, error }) => error ?? context.text(NEWS[status], { name })),
  ]
    .map((news) => news.replace(/\.$/, ''))
    .join('. ')
}

/** Those of a field's files that `FileList` shows. */
export const listedFiles = (field: Field): FieldFile[] =>
  filesOf(field).items.filter(({ status }) => status !== 'chosen')

/** The id of a listed file's name, for the input's `aria-describedby`. */
export const listedId = (inputId: unknown, index: number): string => `${inputId as string}-stored-${index}`

/** A field's stored files and uploads, under its input. */
export const FileList = defineComponent({
  name: 'FwFileList',
  props: {
    field: { type: Object as PropType<Field>, required: true },
    inputId: { type: String, required: true },
  },
  setup(props) {
    const root = shallowRef<HTMLElement>()
    const news = shallowRef('')
    watch(
      () => listedFiles(props.field),
      (now, before) => (news.value = newsOf(props.field, now, before) || news.value),
    )

    // A button that goes hands focus to the one left in its row, or else to the input.
    const page = () => root.value?.getRootNode() as Partial<Document> | undefined
    let focusedRow: Element | null | undefined
    onBeforeUpdate(() => {
      const active = page()?.activeElement
      focusedRow = active && root.value!.contains(active) ? active.closest('li') : undefined
    })
    onUpdated(() => {
      if (!focusedRow || focusedRow.contains(page()?.activeElement ?? null)) return
      const button = focusedRow.isConnected && focusedRow.querySelector('button')
      ;(button || page()?.getElementById?.(props.inputId))?.focus()
    })

    return () => {
      const { field, inputId } = props
      const rows = listedFiles(field).map((file, i) => fileRow(field, file, listedId(inputId, i)))
      return h('div', { ref: root, class: 'fw-file-list' }, [
        rows.length > 0 && h('ul', rows),
        field.options.upload && h('div', { class: 'fw-hidden', role: 'status' }, news.value),
      ])
    }
  },
})
