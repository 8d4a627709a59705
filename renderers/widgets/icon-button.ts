import { h, type VNode } from 'vue'
import type { Attrs } from '../form/frame.js'

/** A small button inside a widget, whose icon the stylesheet draws. */
export const iconButton = (icon: 'cross' | 'down' | 'next' | 'back', label: string, attrs: Attrs): VNode =>
  h('button', {
    type: 'button',
    class: `fw-mini fw-mini--${icon}`,
    'aria-label': label,
    title: label,
    ...attrs,
  })

/** For a button that the keyboard has a key for, and that must leave focus in the input. */
export const POINTER_ONLY = { tabindex: -1, onMousedown: (event: Event) => event.preventDefault() }
