import type { FieldControl } from 'fieldwright'
import type { VNode } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { draw } from './widget.js'

/** For the pointer alone: the keyboard has Delete, and focus stays in the input. */
export const clearButton = (control: FieldControl): VNode =>
  draw(VBtn, {
    icon: '$clear',
    variant: 'plain',
    density: 'compact',
    size: 'small',
    tabindex: -1,
    'aria-label': control.phrase('clearField', { label: control.label ?? control.attrs['aria-label'] }),
    onMousedown: (event: Event) => event.preventDefault(),
    onClick: () => (control.text = ''),
  })
