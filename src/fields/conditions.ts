import { computed, type ComputedRef } from 'vue'
import type { BindingInfo } from '../scan/binding-info.js'
import type { Bean } from '../classes.js'
import { isEmpty } from '../values.js'
import type { AbstractField } from './abstract-field.js'
import type { FieldContainer } from './group/field-container.js'

export function isEnabledBy({ info, parent }: AbstractField): boolean {
  if (!parent) return true
  const { names, requireAll, predicate } = info!.enabledBy!
  if (predicate) return holds(predicate, parent.view, info!)
  const filled = (name: string) => {
    const controller = parent.member(name)
    // Its own state only: disabling a whole group must not clear the fields in it.
    if (controller && (!controller.conditionHolds || controller.options.enabled === false)) return false
    if (controller?.visible) return !controller.empty
    // A hidden one counts as a commit would leave it, as it does in a predicate.
    const value = (parent.view as Bean)[name]
    return !isEmpty(value) && value !== false
  }
  return requireAll ? names.every(filled) : names.some(filled)
}

export function isVisibleWhen(info: BindingInfo, draft: object | null | undefined): boolean {
  return !draft || holds(info.visibleWhen!.predicate, draft, info)
}

const clearable = new WeakMap<FieldContainer, ComputedRef<AbstractField[]>>()

/** The fields of a group that have `clearOnHide`, found once, so that a keystroke searches no others. */
export function clearedOnHide(group: FieldContainer): readonly AbstractField[] {
  const find = () => [...group.members()].filter((field) => field.info?.visibleWhen?.clearOnHide)
  if (!clearable.has(group)) clearable.set(group, computed(find))
  return clearable.get(group)!.value
}

/** A predicate that throws counts as true, since that answer hides and clears nothing. */
function holds(predicate: (draft: never) => unknown, draft: object, { owner, name }: BindingInfo): boolean {
  try {
    return !!predicate(draft as never)
  } catch (error) {
    console.error(`[fieldwright] The condition on ${owner.name}.${name} threw.`, error)
    return true
  }
}
