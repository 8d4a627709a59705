// What tables, filters and CSV ask of the field behind a cell.
import { ownText } from '../convert/own-text.js'
import { textOf } from '../convert/text-of.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { follow } from '../fields/buffer.js'
import type { Choice } from '../fields/field-parts.js'
import type { Field } from '../fields/field.js'
import { nodeOf } from '../fields/node-of.js'
import { outcomeValue } from '../fields/outcome.js'
import { forEachBuilt, resolve } from '../fields/tree.js'
import { validateThen } from '../fields/validation-pass.js'
import type { ValueNode } from '../fields/value/value-node.js'
import type { choicesOf } from '../kinds/choice/choices.js'
import { fieldFor } from './field.js'

/** An input as text that is the same in every language, for CSV files and URLs. */
export function portableText(field: Field, input: unknown): string {
  const node = nodeOf<ValueNode>(field)
  const { own, toText } = node.kind
  return (own && ownText(own, input)) ?? toText?.(input, node) ?? textOf(input)
}

/** The item behind a choice. Undefined for an `itemValue` that no known item has. */
export const itemOfChoice = ({ choices }: Field, choice: Choice): unknown =>
  (choices as ReturnType<typeof choicesOf>).itemOf(choice)

/** Validates it, waiting for async rules, and shows its errors. `finish` gets the first invalid field, in the same tick. */
export const validateField = (
  field: AbstractField,
  finish: (invalid?: AbstractField) => void,
): Promise<void> =>
  validateThen(
    (pass) => pass.field(nodeOf(field)),
    (pass) => finish(fieldFor(pass.reveal().invalid[0])),
  )

/** What a commit would leave in its property, for reading. */
export const outcomeOfField = (field: AbstractField): unknown => outcomeValue(nodeOf(field))

/** Subscribes the caller to its draft. */
export const followDraft = (field: AbstractField): void => follow(nodeOf(field))

/** The field at a path below it. */
export function fieldAt(whole: AbstractField, path: string): AbstractField | undefined {
  const inner = nodeOf(whole).buildInner?.()
  return fieldFor(inner && (inner.member(path) ?? resolve(inner, path)))
}

/** Visits it and the fields below it, and builds none. */
export const forEachBuiltField = (field: AbstractField, visit: (field: AbstractField) => unknown): void =>
  forEachBuilt(nodeOf(field), (node) => visit(fieldFor(node)!))
