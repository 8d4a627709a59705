import { kindFor } from '../access/model.js'
import { classOf, type Bean } from '../classes.js'
import { factsOf } from '../json/model-facts.js'
import { exposedName } from '../json/transformer.js'
import { originOf } from '../json/wire.js'
import { scan } from '../scan/scan.js'

/** A record's version. A default that the server never sent is none, and neither is a text that people type. */
export function versionOf(item: object, versionKey: string): unknown {
  const type = classOf(item)
  const isDefault = type && originOf(item)?.json.has(exposedName(type, versionKey)) === false
  const isTyped =
    type &&
    scan(type).some(
      ({ name, widget, options }) =>
        name === versionKey && kindFor(widget, options).textual && !options.readOnly,
    )
  const version = (item as Bean)[versionKey]
  // An app may have set it since, as from a header.
  return isTyped || (isDefault && version === factsOf(type).blank[versionKey]) ? undefined : version
}
