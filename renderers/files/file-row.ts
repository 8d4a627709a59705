import { h, type VNode } from 'vue'
import { formOf } from '../../src/access/form.js'
import { fileSize } from '../../src/convert/file-limits.js'
import type { FieldFile } from '../../src/fields/field-parts.js'
import type { Field } from '../../src/fields/field.js'
import { Button } from '../controls/button.js'
import { icon } from '../icons.js'
import { offer } from '../widgets/draw.js'
import { fileLink, Thumbnail } from './file-link.js'

/** The line under the name. */
function detail(field: Field, { status, name, size, progress, error }: FieldFile): VNode | false {
  const context = formOf(field)
  const line = (content: string | (VNode | string | false)[], title?: string) =>
    h('div', { class: 'fw-file__detail', title }, content)
  if (status === 'failed') return line(context.text('notUploaded'), error)
  if (status !== 'uploading') return size !== undefined && line([h('bdi', fileSize(size, context.locale))])
  const known = progress !== undefined
  const label = context.text('uploading', { name })
  return line([
    // Another element, since a bar that had a value does not go back to having none.
    h('progress', { key: String(known), 'aria-label': label, ...(known && { value: progress }) }),
    known &&
      h('bdi', { 'aria-hidden': 'true' }, progress.toLocaleString(context.locale, { style: 'percent' })),
  ])
}

function buttons(field: Field, { status, name, retry, remove }: FieldFile): (VNode | false)[] {
  const context = formOf(field)
  const label = context.text(status === 'uploading' ? 'cancelUpload' : 'removeChoice', { name })
  const retryLabel = context.text('retryUpload', { name })
  return [
    status === 'failed' &&
      h(Button, { key: 'retry', class: 'fw-file__retry', 'aria-label': retryLabel, onClick: retry }, () =>
        context.text('retry'),
      ),
    h(
      Button,
      {
        key: 'remove',
        variant: 'quiet',
        class: 'fw-file__remove',
        'aria-label': label,
        title: label,
        onClick: () => offer(field, remove),
      },
      () => icon('cross'),
    ),
  ]
}

/** A stored file, or one on its way there. `id` goes on its name. */
export const fileRow = (field: Field, file: FieldFile, id: string): VNode =>
  h('li', { key: file.key, class: ['fw-file', `fw-file--${file.status}`] }, [
    h(Thumbnail, { src: file.image ? file.href : undefined }),
    h('div', { class: 'fw-file__text' }, [
      fileLink(file.href, { id, class: 'fw-file__name', title: file.name }, h('bdi', file.name)),
      detail(field, file),
    ]),
    field.inputEnabled && !field.readOnly && buttons(field, file),
  ])
