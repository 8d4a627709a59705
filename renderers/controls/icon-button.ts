import { h, type VNode } from 'vue'
import type { Attrs } from '../form/frame.js'
import { icon, type IconName } from '../icons.js'
import { Button } from './button.js'

/**
 * A button with only an icon to see. In a table or a list it is the renderer's quiet button. Inside a widget it is a
 * small one, whose icon the stylesheet draws.
 */
export function iconButton(
  place: 'table' | 'list' | 'widget',
  name: IconName,
  label: string,
  attrs: Attrs,
): VNode {
  const named = { 'aria-label': label, title: label, ...attrs }
  if (place === 'widget') return h('button', { type: 'button', class: `fw-mini fw-mini--${name}`, ...named })
  const own = {
    key: name,
    variant: 'quiet' as const,
    class: place === 'table' ? 'fw-table__tool' : 'fw-list__button',
  }
  return h(Button, { ...own, ...named }, () => icon(name))
}

/** For a button that the keyboard has a key for, and that must leave focus in the input. */
export const POINTER_ONLY = { tabindex: -1, onMousedown: (event: Event) => event.preventDefault() }
