import { fileConverter, linesConverter } from '../convert/file-names.js'
import { features } from '../fields/features.js'
import { kinds, type Kind } from '../fields/kind.js'
import { addEnglishTexts } from '../messages/catalogue.js'
import { widgetTexts } from '../messages/en/widgets.js'
import { isEmpty } from '../values.js'

const CHOSEN: Kind = {
  files: 'chosen',
  tall: true,
  blank: ({ options }) => (options.multiple ? [] : null),
  converter: () => fileConverter,
  // A server answers with the address of a file that it has accepted.
  exempt: (input) => !isEmpty(input) && [input].flat().every((file) => typeof file === 'string'),
}
const UPLOADED: Kind = { files: 'uploaded', tall: true, textual: true, blank: () => '' }
const SEVERAL: Kind = {
  files: 'uploaded',
  tall: true,
  blank: () => [],
  converter: () => linesConverter,
  toText: (input) => linesConverter.format(input, ''),
}

kinds.set('FileField', ({ upload, multiple }) => (upload ? (multiple ? SEVERAL : UPLOADED) : CHOSEN))
addEnglishTexts(widgetTexts)
features['kinds/file'] = async (field) =>
  (await import('../features/uploads/field-files.js')).filesOf(field as never)
