import { h, type VNode } from 'vue'
import { Button } from '../controls/button.js'
import type { Attrs } from '../form/frame.js'
import { icon, type IconName } from '../icons.js'

/** The renderer's button, with only an icon to see. */
export const toolButton = (name: IconName, label: string, attrs: Attrs): VNode =>
  h(
    Button,
    { key: name, variant: 'quiet', class: 'fw-table__tool', 'aria-label': label, title: label, ...attrs },
    () => icon(name),
  )

/** Text that only a screen reader gets. */
export const unseen = (text: string): VNode => h('span', { class: 'fw-table__unseen' }, text)
