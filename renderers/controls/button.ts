import { h, type FunctionalComponent, type VNode } from 'vue'
import { useRenderer } from '../renderer.js'

export interface ButtonProps {
  variant?: 'primary' | 'danger' | 'quiet'
  type?: 'button' | 'submit'
  disabled?: boolean
  /** Shows a spinner. */
  busy?: boolean
  onClick?(event: MouseEvent): void
}

/** The renderer's button. A disabled one keeps focus, so that the keyboard does not lose its place. */
export function drawButton(
  { variant, type = 'button', disabled, busy, onClick: act, ...attrs }: ButtonProps & Record<string, unknown>,
  content?: () => VNode | VNode[],
): VNode {
  const onClick = (event: MouseEvent) => (disabled || busy ? event.preventDefault() : act?.(event))
  const { button } = useRenderer()
  if (button)
    return h(button, { ...attrs, variant, type, disabled: !!disabled, busy: !!busy, onClick }, content)
  return h(
    'button',
    {
      ...attrs,
      type,
      class: ['fw-button', variant && `fw-button--${variant}`, busy && 'fw-button--busy', attrs.class],
      'aria-disabled': disabled || busy || undefined,
      onClick,
    },
    content?.(),
  )
}

/** The same as a component, which renders apart from its parent. */
export const Button: FunctionalComponent<ButtonProps> = (props, { slots, attrs }) =>
  drawButton({ ...attrs, ...props }, slots.default)
Button.props = { variant: null, type: null, disabled: Boolean, busy: Boolean, onClick: null }
Button.inheritAttrs = false
