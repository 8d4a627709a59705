import type { BindingInfo } from '../scan/binding-info.js'
import type { Bean } from '../scan/classes.js'
import { isEmpty } from '../values.js'
import type { AbstractField } from './abstract-field.js'

export function isEnabledBy({ info, parent }: AbstractField): boolean {
  if (!parent) return true
  const { names, requireAll, predicate } = info!.enabledBy!
  if (predicate) return holds(predicate, parent.view, info!)
  const filled = (name: string) => {
    const controller = parent.member(name)
    if (!controller) {
      const value = (parent.view as Bean)[name]
      return !isEmpty(value) && value !== false
    }
    // Its own state only: disabling a whole group must not clear the fields in it.
    return controller.conditionHolds && controller.options.enabled !== false && !controller.empty
  }
  return requireAll ? names.every(filled) : names.some(filled)
}

export function isVisibleWhen(info: BindingInfo, draft: object | null | undefined): boolean {
  return !draft || holds(info.visibleWhen!.predicate, draft, info)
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
