import type { Bean } from '../../classes.js'
import type { AbstractFieldBuilder } from '../../fields/builder/abstract-field-builder.js'
import { FieldBuilder } from '../../fields/builder/field-builder.js'
import { kindFor } from '../../fields/kind.js'
import type { FieldNode } from '../../fields/node.js'
import type { FieldSettings } from '../../fields/settings.js'
import { ValueNode } from '../../fields/value/value-node.js'
import type { BindingInfo } from '../../scan/binding-info.js'

/** A field that names no widget reads and writes its property as the class says: by its widget and its `@Binding`. */
export function fit(
  node: FieldNode,
  property: BindingInfo | undefined,
  builder?: AbstractFieldBuilder,
): void {
  if (!(node instanceof ValueNode) || node.info || node.settings.converter) return
  const taken: Bean = { ...node.fitted?.options }
  const own: FieldSettings = Object.fromEntries(
    Object.entries(node.settings).filter(([name, value]) => value !== taken[name]),
  )
  node.widget = node.binding = node.fitted = node.guessed = undefined
  node.settings = own
  if (!property?.widget) return
  const { widget, options, type } = property
  const kind = kindFor(widget, options)
  if ((own.widget ?? widget) !== widget || own.implementation || kind.field) {
    node.fitted = {
      refusesText: type ? type !== String : kind.toggles || /whole|float/.test(kind.numeric ?? ''),
    }
    return
  }
  if (!kind.textual) {
    const { label: _, ...rest } = options
    node.fitted = { options: rest }
    node.adopt({ ...rest, ...own }, widget)
  }
  node.binding = property.binding && (builder ?? new FieldBuilder(property.owner)).buildBinding(property)
}
