import { defineComponent, h, shallowRef, watch } from 'vue'
import { fileSize } from '../../src/convert/file-limits.js'
import { fileName } from '../../src/convert/file-names.js'
import type { Problem } from '../../src/convert/text-converter.js'
import { leave } from '../form/focus.js'
import { addFiles, filesOf, holdFiles } from './add-files.js'
import { iconButton } from './icon-button.js'
import { controlProps } from './on-demand.js'

/** The native input lies unseen over the box, to take clicks, keys and drops. The files are the field's alone. */
export default defineComponent({
  name: 'FwFileField',
  props: controlProps,
  setup(props) {
    const { field } = props
    const input = shallowRef<HTMLInputElement>()
    const refused = shallowRef<Problem[]>([])
    const files = () => filesOf(field)
    watch(
      () => (field.inputValue, field.revision),
      () => (refused.value = []),
    )

    function onChange() {
      const picked = [...input.value!.files!]
      // Emptied, or picking a file again after its removal would be no change.
      input.value!.value = ''
      refused.value = addFiles(field, picked)
    }

    function row(file: File, index: number) {
      const { context } = field
      const name = fileName(file)
      function onClick() {
        input.value!.focus()
        refused.value = []
        holdFiles(
          field,
          files().filter((_, i) => i !== index),
        )
      }
      return h('div', { id: `${props.attrs.id}-file-${index}`, class: 'fw-files__row' }, [
        h('bdi', { class: 'fw-files__name' }, name),
        file.size !== undefined && h('bdi', { class: 'fw-files__size' }, fileSize(file.size, context.locale)),
        !props.attrs.disabled &&
          !props.attrs.readonly &&
          iconButton('cross', context.text('removeChoice', { name }), { onClick }),
      ])
    }

    return () => {
      const { readonly, placeholder, 'aria-required': required, ...attrs } = props.attrs
      const {
        context,
        options: { multiple, accept },
      } = field
      const rows = files().map(row)
      const prompt = readonly
        ? !rows.length && context.text('notSet')
        : (placeholder as string) || context.text(multiple ? 'chooseFiles' : 'chooseFile')
      const refuse = (event: Event) => readonly && event.preventDefault()
      return h('div', { class: 'fw-files', onFocusout: (event: FocusEvent) => leave(field, event) }, [
        h('div', { class: ['fw-files__box', (readonly || attrs.disabled) && 'fw-locked'] }, [
          h('input', {
            ...attrs,
            ref: input,
            type: 'file',
            multiple,
            accept,
            title: '',
            required: !!required && !rows.length,
            'aria-invalid': attrs['aria-invalid'] ?? 'false',
            'aria-disabled': readonly,
            'aria-describedby':
              [...rows.map((it) => it.props!.id), attrs['aria-describedby'] ?? []].join(' ').trim() ||
              undefined,
            onChange,
            onClick: refuse,
            onDrop: refuse,
          }),
          !multiple && rows.length
            ? rows
            : h('span', { class: 'fw-files__prompt', 'aria-hidden': 'true' }, [prompt]),
        ]),
        multiple && rows,
        refused.value.map(({ key, params }) =>
          h('div', { class: 'fw-message fw-message--error', role: 'alert' }, context.text(key, params)),
        ),
      ])
    }
  },
})
