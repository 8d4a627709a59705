import { h, type VNode } from 'vue'
import { formOf } from '../../src/access/form.js'
import type { Field } from '../../src/fields/field.js'

/** What to say in place of choices, or under them. */
export function statusText(field: Field, count: number): string {
  const { choices } = field
  const context = formOf(field)
  const { status } = choices
  if (status !== 'ready') return context.text(status === 'failed' ? 'choicesFailed' : 'choicesLoading')
  return count ? '' : context.text('noChoices')
}

/** The line that says it, with a button after a failure. */
export function statusLine(field: Field, text: string, retry: object = {}): VNode {
  const { choices } = field
  const context = formOf(field)
  return h('div', { class: ['fw-search-status', !text && 'fw-hidden'] }, [
    h('span', { role: 'status' }, text),
    choices.status === 'failed' &&
      h(
        'button',
        { type: 'button', class: 'fw-link', onClick: () => choices.loadMore(), ...retry },
        context.text('tryAgain'),
      ),
  ])
}

/** Whether a list is scrolled to within a screenful of its end. */
export const nearEnd = (list: Element): boolean => list.scrollHeight - list.scrollTop < list.clientHeight * 2
