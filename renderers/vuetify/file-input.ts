import { h, shallowRef, watch } from 'vue'
import { VFileInput } from 'vuetify/components/VFileInput'
import { chip } from './chip.js'
import { affixSlots, boxProps, boxSlots, draw, isDeleteKey, widget } from './widget.js'

export const FileInput = widget('FileField', (control, field) => {
  const refused = shallowRef<string[]>([])
  const files = () => [control.value || []].flat() as (File | string)[]
  // An upload that finishes must not take away the word on a file that was picked with it.
  watch(
    () => (field.options.upload && field.modified) || control.value,
    () => (refused.value = []),
    { flush: 'sync' },
  )

  function remove(file: File) {
    control.value = field.options.multiple ? files().toSpliced(files().lastIndexOf(file), 1) : null
  }

  return () => {
    const { multiple, accept, upload } = field.options
    const { 'aria-required': required, ...box } = boxProps(control)
    const error =
      (upload && control.error ? [...refused.value, control.error] : refused.value).join('. ') ||
      control.error
    // Stored values and uploads are in the list under the box.
    const chosen = files().filter((file) => typeof file !== 'string')
    const names = chosen.map((file) => file.name ?? String(file))
    const listing = !names.length && (!field.empty || !!upload)
    const prompt = multiple ? 'chooseFiles' : field.empty ? 'chooseFile' : 'replaceFile'
    const props = {
      ...box,
      multiple,
      accept,
      required: !!required && field.empty,
      'aria-invalid': !!control.error,
      'aria-description': names.join(', ') || field.displayText || undefined,
      errorMessages: error,
      prependIcon: '',
      appendInnerIcon: listing && box.readonly ? undefined : '$file',
      clearable: false,
      // Vuetify draws the selection only if there is one.
      modelValue: (listing ? [''] : names).map((name) => ({ name })),
      'onUpdate:modelValue': (picked?: File | File[]) =>
        (refused.value = control.addFiles([picked ?? []].flat())),
      // Emptied, or picking a file again after its removal would be no change.
      onChange: ({ target }: Event) => ((target as HTMLInputElement).value = ''),
      onKeydown: (event: KeyboardEvent) => names.length && isDeleteKey(event) && remove(chosen.at(-1)!),
    }
    const input = draw(VFileInput, props, {
      ...boxSlots({ ...control, error }),
      ...affixSlots(control),
      selection: () =>
        listing
          ? !box.readonly &&
            h(
              'span',
              { class: 'fw-vuetify-files__prompt' },
              (box.placeholder as string) || control.phrase(prompt),
            )
          : chosen.map((file, i) => chip(control, names[i]!, () => remove(file))),
    })
    return h('div', { class: 'fw-vuetify-files', onFocusout: control.blur }, [input, h(control.fileList)])
  }
})
