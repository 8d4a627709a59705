import type { Bean } from '../../scan/classes.js'
import type { AbstractField } from '../abstract-field.js'
import type { BinderCustomField } from './binder-custom-field.js'

const MAX_PARTS = 3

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
  const parts: string[] = []
  for (const member of inner.members()) {
    const part = member.visible && !member.empty ? partOf(member) : ''
    if (part && parts.push(part) === MAX_PARTS) break
  }
  return parts.join(' · ')
}

function partOf(field: AbstractField): string {
  if (field.widget === 'PasswordField') return ''
  return field.widget === 'CheckBox' ? field.label : field.displayText
}
