import { shallowRef, watch } from 'vue'
import { VFileInput } from 'vuetify/components/VFileInput'
import { chip } from './chip.js'
import { affixSlots, boxProps, boxSlots, draw, isDeleteKey, widget } from './widget.js'

export const FileInput = widget('FileField', (control, field) => {
  const refused = shallowRef<string[]>([])
  const files = () => [control.value || []].flat() as File[]
  watch(
    () => control.value,
    () => (refused.value = []),
    { flush: 'sync' },
  )

  function remove(index: number) {
    control.value = field.options.multiple ? files().filter((_, i) => i !== index) : null
  }

  return () => {
    const { multiple, accept } = field.options
    const { 'aria-required': required, ...box } = boxProps(control)
    const error = refused.value.join(' ') || control.error
    const names = files().map((file) => file.name ?? String(file))
    const props = {
      ...box,
      multiple,
      accept,
      required: !!required && !names.length,
      'aria-invalid': !!control.error,
      'aria-description': names.join(', ') || undefined,
      errorMessages: error,
      prependIcon: '',
      appendInnerIcon: '$file',
      clearable: false,
      // The model may hold an address in place of a file.
      modelValue: names.map((name) => ({ name })),
      'onUpdate:modelValue': (picked?: File | File[]) =>
        (refused.value = control.addFiles([picked ?? []].flat())),
      // Emptied, or picking a file again after its removal would be no change.
      onChange: ({ target }: Event) => ((target as HTMLInputElement).value = ''),
      onKeydown: (event: KeyboardEvent) => names.length && isDeleteKey(event) && remove(names.length - 1),
      onFocusout: control.blur,
    }
    return draw(VFileInput, props, {
      ...boxSlots({ ...control, error }),
      ...affixSlots(control),
      selection: () => names.map((name, i) => chip(control, name, () => remove(i))),
    })
  }
})
