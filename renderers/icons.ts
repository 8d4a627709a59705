import { h, type VNode } from 'vue'

const PATHS = {
  add: 'M8 3v10M3 8h10',
  minus: 'M3.5 8h9',
  alert: 'M8 1.75a6.25 6.25 0 1 0 0 12.5a6.25 6.25 0 0 0 0-12.5M8 4.75v3.75M8 11v.01',
  tick: 'M3 8.5l3.25 3.25L13 4.75',
  cross: 'M4 4l8 8M12 4l-8 8',
  edit: 'M2.5 13.5l.75-3.25L11 2.5L13.5 5l-7.75 7.75zM9.5 4L12 6.5',
  remove: 'M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.6 9h6.8l.6-9M6.75 7.25v3.5M9.25 7.25v3.5',
  undo: 'M5.5 3l-3 3l3 3M2.5 6h7.25a3.5 3.5 0 0 1 0 7H7',
  redo: 'M10.5 3l3 3l-3 3M13.5 6H6.25a3.5 3.5 0 0 0 0 7H9',
  search: 'M7 2.5a4.5 4.5 0 1 0 0 9a4.5 4.5 0 0 0 0-9M10.5 10.5l3 3',
  up: 'M8 13V3M4.25 6.75L8 3l3.75 3.75',
  down: 'M8 3v10M4.25 9.25L8 13l3.75-3.75',
  grip: 'M6 3.5v.01M10 3.5v.01M6 8v.01M10 8v.01M6 12.5v.01M10 12.5v.01',
  duplicate: 'M5.75 5.75h7.5v7.5h-7.5zM10.25 3.25v-.5h-7.5v7.5h.5',
  file: 'M9.25 1.75h-5.5v12.5h8.5v-9.5zM9 2v3h3',
  back: 'M10 3.5L5.5 8l4.5 4.5',
  next: 'M6 3.5L10.5 8L6 12.5',
}

export type IconName = keyof typeof PATHS

/** A line drawing, for lists, tables and admin screens. */
export const icon = (name: IconName): VNode =>
  h(
    'svg',
    { class: `fw-icon fw-icon--${name}`, viewBox: '0 0 16 16', 'aria-hidden': 'true' },
    h('path', { d: PATHS[name] }),
  )
