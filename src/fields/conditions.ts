// `@EnabledBy` and `@VisibleWhen`. They read the parent's view, and so what a commit would write.
import { computed } from 'vue'
import type { Bean } from '../classes.js'
import { track } from '../reactivity.js'
import { liveViews } from '../rules/live-reads.js'
import type { BindingInfo } from '../scan/binding-info.js'
import { isEmpty } from '../values.js'
import type { Container, FieldNode } from './node.js'
import { inDraft } from './tree.js'

/** Whether `@EnabledBy` is satisfied. A predicate that reads its own field first gets no answer. */
export const conditionEnables = (node: FieldNode): boolean =>
  !node.info?.enabledBy ||
  ((node.conditions ??= {}).enabled ??= computed(() => (track(node.state), isEnabledBy(node)))).value !==
    false

/** The same for `@VisibleWhen`. */
export const conditionShows = (node: FieldNode): boolean =>
  !node.info?.visibleWhen ||
  ((node.conditions ??= {}).visible ??= computed(
    () => (track(node.state), isVisibleWhen(node.info!, node.parent?.view)),
  )).value !== false

/** By its own setting and condition, whatever is above it. */
export const isEnabledItself = (node: FieldNode): boolean =>
  conditionEnables(node) && node.face.options.enabled !== false

/** Whether a field's errors block a commit. */
export function isChecked(node: FieldNode): boolean {
  const { face } = node
  return face.enabled && face.visible && !face.readOnly && inDraft(node)
}

/** Whether a commit empties it. One that was hidden when loaded, and that nobody touched, keeps its value. */
export function isClearedByHiding(node: FieldNode): boolean {
  const { info, face } = node
  if (!info?.visibleWhen?.clearOnHide || conditionShows(node) || face.readOnly || node.conditions!.keepsValue)
    return false
  return face.modified || isVisibleWhen(info, node.parent?.target)
}

export const isVisibleWhen = (info: BindingInfo, draft: object | null | undefined): boolean =>
  !draft || holds(info.visibleWhen!.predicate, draft, info)

function isEnabledBy({ info, parent }: FieldNode): boolean {
  if (!parent) return true
  const { names, requireAll, predicate } = info!.enabledBy!
  if (predicate) return holds(predicate, withResetsEmpty(parent), info!)
  const filled = (name: string) => {
    const controller = parent.member(name)
    // Its own state only: disabling a whole group must not clear the fields in it.
    if (controller && !isEnabledItself(controller)) return false
    // Text that does not parse counts, and so does a nested object only once it holds something.
    if (controller?.face.visible && !(controller.face.readOnly && controller.modified))
      return !controller.face.empty
    const value = (parent.view as Bean)[name]
    return !isEmpty(value) && value !== false
  }
  return requireAll ? names.every(filled) : names.some(filled)
}

/** So that a chain goes on, a field that was cleared counts as empty, also where its rules keep that from being written. */
const withResetsEmpty = (group: Container): object =>
  new Proxy(group.view, {
    get(view, key, receiver): unknown {
      const node = group.member(key as string)
      return node && isReset(node)
        ? node.liveValue
        : Reflect.get(view, key, liveViews.has(view) ? receiver : view)
    },
  })

/** Whether a field is empty as disabling it leaves it. */
export const isReset = (node: FieldNode): boolean =>
  !!node.info?.enabledBy?.resetOnDisable && node.modified && !node.hasValue && !conditionEnables(node)

/** A predicate that throws counts as true, since that answer hides and clears nothing. */
function holds(predicate: (draft: never) => unknown, draft: object, { owner, name }: BindingInfo): boolean {
  try {
    return !!predicate(draft as never)
  } catch (error) {
    console.error(`[fieldwright] The condition on ${owner.name}.${name} threw.`, error)
    return true
  }
}
