import { h, type VNode } from 'vue'
import type { Attrs } from '../form/frame.js'
import { drawButton } from './button.js'

/**
 * A button with only an icon to see. Given a drawing, it is the renderer's quiet button. Given a name, it is the small
 * one inside a widget, whose icon the stylesheet draws, so that a form loads no drawings.
 */
export function iconButton(
  image: VNode | 'cross' | 'down' | 'back' | 'next',
  label: string,
  attrs: Attrs,
): VNode {
  const named = { 'aria-label': label, title: label, ...attrs }
  return typeof image === 'string'
    ? h('button', { type: 'button', class: `fw-mini fw-mini--${image}`, ...named })
    : drawButton(
        { key: image.props!.class as string, variant: 'quiet', class: 'fw-table__tool', ...named },
        () => image,
      )
}

/** For a button that the keyboard has a key for, and that must leave focus in the input. */
export const POINTER_ONLY = { tabindex: -1, onMousedown: (event: Event) => event.preventDefault() }
