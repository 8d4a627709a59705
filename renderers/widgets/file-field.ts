import { defineComponent, h, shallowRef, watch } from 'vue'
import { stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { fileSize } from '../../src/convert/file-limits.js'
import type { FieldFile } from '../../src/fields/field-parts.js'
import { filesOf } from '../../src/access/files.js'
import { addFiles } from '../files/add-files.js'
import { FileList, listedFiles, listedId } from '../files/file-list.js'
import { leave } from '../form/focus.js'
import { offer } from './draw.js'
import { iconButton } from '../controls/icon-button.js'
import { controlProps } from './on-demand.js'

/** The native input lies unseen over the box, to take clicks, keys and drops. The files are the field's alone. */
export default defineComponent({
  name: 'FwFileField',
  props: controlProps,
  setup(props) {
    const { field } = props
    const input = shallowRef<HTMLInputElement>()
    const refused = shallowRef<string[]>([])
    // An upload that finishes must not take away the word on a file that was picked with it.
    watch(
      () => (field.inputValue, (field.options.upload && field.modified) || stateOf(field).revision),
      () => (refused.value = []),
      { flush: 'sync' },
    )

    function onChange() {
      const picked = [...input.value!.files!]
      // Emptied, or picking a file again after its removal would be no change.
      input.value!.value = ''
      refused.value = addFiles(field, picked)
    }

    function row({ name, size, remove }: FieldFile, index: number) {
      const context = formOf(field)
      function onClick() {
        input.value!.focus()
        refused.value = []
        offer(field, remove)
      }
      return h('div', { id: `${props.attrs.id}-file-${index}`, class: 'fw-files__row' }, [
        h('bdi', { class: 'fw-files__name' }, name),
        size !== undefined && h('bdi', { class: 'fw-files__size' }, fileSize(size, context.locale)),
        !props.attrs.disabled &&
          !props.attrs.readonly &&
          iconButton('cross', context.text('removeChoice', { name }), { onClick }),
      ])
    }

    return () => {
      const { readonly, placeholder, 'aria-required': required, ...attrs } = props.attrs
      const {
        options: { multiple, accept },
      } = field
      const context = formOf(field)
      const { items } = filesOf(field)
      const rows = items.filter(({ status }) => status === 'chosen').map(row)
      const listed = listedFiles(field).map((_, i) => listedId(attrs.id, i))
      const choose = multiple ? 'chooseFiles' : listed.length ? 'replaceFile' : 'chooseFile'
      const prompt = readonly
        ? !items.length && context.text('notSet')
        : (placeholder as string) || context.text(choose)
      // With nothing to pick and nothing to show in it, the box would only stand empty over the links.
      const hidden = !!readonly && listed.length > 0
      const refuse = (event: Event) => readonly && event.preventDefault()
      return h('div', { class: 'fw-files', onFocusout: (event: FocusEvent) => leave(field, event) }, [
        h('div', { class: ['fw-files__box', (readonly || attrs.disabled) && 'fw-locked'], hidden }, [
          h('input', {
            ...attrs,
            ref: input,
            type: 'file',
            multiple,
            accept,
            title: '',
            required: !!required && !items.length,
            'aria-invalid': attrs['aria-invalid'] ?? 'false',
            'aria-disabled': readonly,
            'aria-describedby':
              [...listed, ...rows.map((it) => it.props!.id), attrs['aria-describedby'] ?? []]
                .join(' ')
                .trim() || undefined,
            onChange,
            onClick: refuse,
            onDrop: refuse,
          }),
          !multiple && rows.length
            ? rows
            : h('span', { class: 'fw-files__prompt', 'aria-hidden': 'true' }, [prompt]),
        ]),
        h(FileList, { field, inputId: attrs.id as string }),
        multiple && rows,
        refused.value.map((message) =>
          h('div', { class: 'fw-message fw-message--error', role: 'alert' }, message),
        ),
      ])
    }
  },
})
