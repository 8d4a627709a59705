import { h, type VNode } from 'vue'

/** Text that only a screen reader gets. */
export const unseen = (text: string): VNode => h('span', { class: 'fw-table__unseen' }, text)
