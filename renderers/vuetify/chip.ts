import type { FieldControl } from 'fieldwright'
import type { VNode } from 'vue'
import { VChip } from 'vuetify/components/VChip'
import { VIcon } from 'vuetify/components/VIcon'
import { draw } from './widget.js'

/** One of several values in a box. Its cross is no tab stop, so that focus goes to the input, which has keys for it. */
export function chip(control: FieldControl, text: string, remove: () => void): VNode {
  const { disabled, readonly } = control.attrs
  const stop = (event: Event) => (event.preventDefault(), event.stopPropagation())
  const cross = () =>
    draw(VIcon, {
      icon: '$delete',
      end: true,
      tabindex: -1,
      'aria-label': control.phrase('removeChoice', { name: text }),
      onMousedown: stop,
      onClick: (event: Event) => (stop(event), remove()),
    })
  return draw(VChip, { text, size: 'small' }, disabled || readonly ? undefined : { append: cross })
}
