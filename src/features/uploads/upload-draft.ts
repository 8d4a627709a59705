import { follow } from '../../fields/buffer.js'
import type { Field } from '../../fields/field.js'
import { toInput, toModel, type Task } from '../../fields/value/entry.js'
import type { ValueNode, ValueState } from '../../fields/value/value-node.js'
import { isBlank } from '../../values.js'
import type { Upload } from './upload.js'

/**
 * A field's draft with its unfinished uploads. They are kept in the field's entry, as text that does not parse is. So
 * they count as modified, are never written, and come and go with undo, Cancel and discard like any other input.
 */
export interface UploadDraft {
  /** What the field returns to if all the uploads are cancelled. */
  readonly beneath: ValueState
  /** In the order chosen. */
  readonly uploads: readonly Upload[]
}

type UploadTask = Task & UploadDraft

/** The files or stored values in an input, which holds one, several or none. */
export const listOf = (input: unknown): unknown[] => [input].flat().filter((item) => !isBlank(item))

/** The input that holds `items`. */
export const inputFor = ({ options }: Pick<Field, 'options'>, items: readonly unknown[]): unknown =>
  options.multiple ? items : (items.at(-1) ?? null)

export function readDraft(node: ValueNode): UploadDraft {
  follow(node)
  const state = node.capture()
  return (state[1]?.task as UploadTask | undefined) ?? { beneath: state, uploads: [] }
}

/** Call it inside an edit. */
export function writeDraft(node: ValueNode, { beneath, uploads }: UploadDraft, task: Task): void {
  if (!uploads.length) return node.restore(beneath)
  const { input } = beneath[1] ?? toInput(node, beneath[0])
  const held: UploadTask = { ...task, beneath, uploads }
  node.restore([beneath[0], { input, problem: { key: 'uploading' }, task: held }, true])
}

/** The state of a field that was given `items` in place of what `beneath` holds. */
export function holding(node: ValueNode, items: readonly unknown[], beneath: ValueState): ValueState {
  const entry = toModel(node, inputFor(node, items))
  return [entry.problem ? beneath[0] : entry.value, entry, true]
}
