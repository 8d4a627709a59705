import { h, type VNode } from 'vue'
import type { Crud } from '../../src/admin/crud.js'
import { failureParts } from '../../src/admin/failure.js'
import { Button } from '../controls/button.js'

/** Why something could not be loaded, with a button to try again. */
export function failureNotice(
  { schema }: Crud,
  title: 'listFailed' | 'recordFailed',
  error: unknown,
  retry: { onClick(): unknown; busy?: boolean },
): VNode {
  const [summary, detail] = failureParts(error, schema.context)
  return h('div', { class: 'fw-notice fw-notice--error fw-crud__failure' }, [
    h('div', { role: 'alert' }, [
      h('p', { class: 'fw-notice__title' }, schema.text(title)),
      h('p', summary),
      detail ? h('p', { class: 'fw-crud__detail' }, detail) : null,
    ]),
    h(Button, retry, () => schema.text('tryAgain')),
  ])
}
