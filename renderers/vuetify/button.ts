import type { FunctionalComponent } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VProgressCircular } from 'vuetify/components/VProgressCircular'
import { draw } from './widget.js'

const LOOKS = {
  primary: { variant: 'flat', color: 'primary' },
  danger: { variant: 'flat', color: 'error' },
  quiet: { variant: 'text' },
  plain: { variant: 'tonal' },
}

interface Props {
  variant?: keyof typeof LOOKS
  disabled?: boolean
  busy?: boolean
}

const spinner = () =>
  draw(VProgressCircular, { indeterminate: true, size: 16, width: 2, 'aria-hidden': true })

/** Neither Vuetify's `disabled` nor its `loading`, which would take the keyboard's place away. */
export const Button: FunctionalComponent<Props> = ({ variant = 'plain', disabled, busy }, { slots }) =>
  draw(
    VBtn,
    {
      ...LOOKS[variant],
      class: ['fw-vuetify-button', disabled && !busy && 'fw-vuetify-button--disabled'],
      'aria-disabled': disabled || busy || undefined,
    },
    { default: slots.default, ...(busy && { prepend: spinner }) },
  )
Button.props = { variant: null, disabled: Boolean, busy: Boolean }
