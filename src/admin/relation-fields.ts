import { fieldAt } from '../access/cell.js'
import { isList, stateOf } from '../access/field.js'
import { builtField } from '../access/list.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { ListField } from '../kinds/list/list-field.js'
import { BinderCustomField } from '../kinds/object/binder-custom-field.js'
import { batch } from '../reactivity.js'
import { labelFromName } from '../scan/label.js'
import { propertyNames } from '../scan/property-names.js'
import { warnOnce } from '../scan/warn.js'

declare const process: { env: { NODE_ENV?: string } }

/** The field at a relation's path in a list's sample row. It warns of a name that the class does not have. */
function sampleFieldAt(list: ListField, path: string): AbstractField | undefined {
  let at = list as AbstractField | undefined
  for (const name of path.split('.')) {
    const holder = isList(at) ? builtField(stateOf(at).sampleRow) : at
    if (!(holder instanceof BinderCustomField)) return
    if (process.env.NODE_ENV !== 'production') {
      const names = propertyNames(holder.type)
      if (!names.includes(name) && !(name in holder.type.prototype)) {
        const advice = `Name the property that holds the id (one of ${names.join(', ')}), or declare it with a value: ${name} = null.`
        warnOnce(holder.type, name, `is in "relations", but is not a property. ${advice}`)
      }
    }
    at = fieldAt(holder, name)
  }
  return at
}

/** "Keeper" for `keeperId`, since people see no id there. Undefined if the field has a label, or needs no other. */
export function relationLabel(list: ListField, path: string): string | undefined {
  const field = batch(() => sampleFieldAt(list, path))
  if (!field || field.options.label !== undefined) return
  return /^(.+) ids?$/i.exec(labelFromName(field.name))?.[1]
}
