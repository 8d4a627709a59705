import type { Bean } from '../../classes.js'
import type { AbstractField } from '../abstract-field.js'
import type { BinderCustomField } from './binder-custom-field.js'

const MAX_PARTS = 3

/** A field, and what a summary says of it. */
export type Part = readonly [field: AbstractField, text: string]

/** Numbers with no words beside them say nothing, so they get their labels. */
export function joinParts(parts: readonly Part[]): string {
  const bare = parts.every(([{ widget }]) =>
    /^(IntegerField|NumberField|BigDecimalField|Slider)$/.test(widget),
  )
  return parts.map(([field, text]) => (bare ? `${field.label}: ${text}` : text)).join(' · ')
}

/** One line that stands for a nested object. */
export function summaryOf(field: BinderCustomField): string {
  const inner = field.exists ? field.buildInner() : undefined
  if (!inner) return ''
  if ((field.type.prototype as Bean).toString !== Object.prototype.toString) {
    try {
      return (inner.view as { toString(): string }).toString()
    } catch {
      // It may not cope with a half-filled draft.
    }
  }
  const parts: Part[] = []
  for (const member of inner.members()) {
    const part = member.visible && !member.empty ? partOf(member) : ''
    if (part && parts.push([member, part]) === MAX_PARTS) break
  }
  return joinParts(parts)
}

function partOf(field: AbstractField): string {
  if (field.widget === 'PasswordField') return ''
  return field.widget === 'CheckBox' ? field.label : field.displayText
}
