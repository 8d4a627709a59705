import type { Class } from '../../../decorators/options.js'
import { callQuietly, type Bean } from '../../classes.js'
import type { FieldFace } from '../../fields/face.js'
import { kindFor, type Kind } from '../../fields/kind.js'
import type { ObjectNode } from './object-node.js'

export const SUMMARY_PARTS = 3

/** One line for an object's fields. `textFor` gives a field's value as text, or nothing if it has none. */
export function summaryLine<F extends Pick<FieldFace, 'label' | 'widget' | 'options'>>(
  members: Iterable<F>,
  textFor: (field: F) => string,
): string {
  const parts: { label: string; text: string; kind: Kind }[] = []
  for (const field of members) {
    const { label, widget, options } = field
    const kind = kindFor(widget, options)
    const text = !kind.secret && textFor(field)
    if (text && parts.push({ label, text: kind.toggles ? label : text, kind }) === SUMMARY_PARTS) break
  }
  // Numbers with no words beside them say nothing, so they get their labels.
  const bare = parts.every(({ kind }) => kind.numeric)
  return parts.map(({ label, text }) => (bare ? `${label}: ${text}` : text)).join(' · ')
}

/** What an object's own `toString()` says, if it has one that copes with the object. */
export const ownSummary = (type: Class, object: () => object): string | undefined =>
  (type.prototype as Bean).toString === Object.prototype.toString
    ? undefined
    : (callQuietly(object() as Bean, 'toString') as string | undefined)

/** One line that stands for a nested object. */
export function summaryOf(node: ObjectNode): string {
  const inner = node.exists && node.buildInner()
  if (!inner) return ''
  return (
    ownSummary(node.type, () => inner.view) ??
    summaryLine(
      Array.from(inner.members(), ({ face }) => face),
      (face) => (face.visible && !face.empty ? face.displayText : ''),
    )
  )
}
