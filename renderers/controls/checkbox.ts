import { h, type FunctionalComponent } from 'vue'
import { useRenderer } from '../renderer.js'

interface CheckboxProps {
  modelValue: boolean
  label: string
  disabled?: boolean
  'onUpdate:modelValue'(checked: boolean): void
}

/** The renderer's checkbox, for what is not a field. */
export const Checkbox: FunctionalComponent<CheckboxProps> = (props, { attrs }) => {
  const { checkbox } = useRenderer()
  if (checkbox) return h(checkbox, { ...attrs, ...props })
  const onChange = (event: Event) => props['onUpdate:modelValue']((event.target as HTMLInputElement).checked)
  const { modelValue: checked, disabled } = props
  return h('label', { class: 'fw-check' }, [
    h('input', { ...attrs, class: 'fw-checkbox', type: 'checkbox', checked, disabled, onChange }),
    h('span', { class: 'fw-check__label' }, props.label),
  ])
}
Checkbox.props = { modelValue: Boolean, label: null, disabled: Boolean, 'onUpdate:modelValue': null }
Checkbox.inheritAttrs = false
