import type { Class } from '../../decorators/options.js'
import { missingImport } from '../errors.js'
import { checkEnabledBy } from './check-declarations.js'
import { checkSections } from './check-sections.js'
import { inference } from './inference.js'
import { declarationsOf, scan } from './scan.js'
import type { FieldSelection, Peek, Properties } from './selection.js'

declare const process: { env: { NODE_ENV?: string } }

const decorated = new WeakMap<Class, Properties>()
const inferred = new WeakMap<Class, Properties>()

/** The decorated and inferred fields of a class, as declared. `peek` reads the loaded item, if there is one. */
export function propertiesOf(type: Class, selection: FieldSelection, peek?: Peek): Properties {
  const scanned = scan(type)
  const infer = selection.infer ?? !scanned.length
  if (peek || selection.include || selection.exclude || selection.properties)
    return select(type, infer, selection, peek)
  const cache = infer ? inferred : decorated
  let found = cache.get(type)
  if (!found) cache.set(type, (found = select(type, infer, selection)))
  return found
}

function select(type: Class, infer: boolean, selection: FieldSelection, peek?: Peek): Properties {
  const found = collect(type, infer, selection, peek)
  if (process.env.NODE_ENV !== 'production') {
    checkEnabledBy(found.infos)
    checkSections(found.infos)
  }
  return found
}

function collect(type: Class, infer: boolean, selection: FieldSelection, peek?: Peek): Properties {
  const infos = scan(type)
  const chooses = infer || selection.include || selection.exclude || selection.properties
  // The usual class: a widget on each property, and nothing to select or infer.
  if (!chooses && declarationsOf(type).size === infos.length) return { infos, unknown: [], open: [] }
  if (inference.selectProperties) return inference.selectProperties(type, infer, selection, peek)
  throw missingImport(`${type.name} has fields to infer or to choose by options`, 'infer')
}
