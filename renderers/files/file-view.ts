import { h, type FunctionalComponent } from 'vue'
import type { Field } from '../../src/fields/field.js'
import { fileLinks } from './file-link.js'

/** A `FileField` in the read-only view. */
const FileView: FunctionalComponent<{ field: Field }> = ({ field }) => {
  const { prefix, suffix } = field.options
  const links = fileLinks(field, field.inputValue)
  return h('div', { class: 'fw-file-links' }, [prefix, links.length ? links : field.displayText, suffix])
}
FileView.inheritAttrs = false

export default FileView
