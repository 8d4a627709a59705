// One object may be held in two places of a form. It still has one draft: a field that has no edit of its own takes
// the outcome of its twin in the other place.
import { shallowReactive, toRaw } from 'vue'
import { BindError } from '../../errors.js'
import type { Container } from '../../fields/node.js'
import type { Plan } from '../../fields/transaction.js'
import { track, trigger } from '../../reactivity.js'
import { NONE, sameData } from '../../values.js'

interface Holdings {
  /** By object, the first container to hold it. */
  readonly holders: WeakMap<object, Container>
  /** By object, the containers that have edits for it. */
  readonly editors: Map<unknown, readonly Container[]>
}

const byForm = new WeakMap<object, Holdings>()
const edited = new WeakMap<Container, unknown>()
/** Only these listen for editors, so that an edit to an object in one place reaches none of its other fields. */
const sharing = new WeakSet<Container>()

function holdingsOf({ form }: Container): Holdings {
  form.checkPlan = checkClaims
  if (!byForm.has(form)) byForm.set(form, { holders: new WeakMap(), editors: shallowReactive(new Map()) })
  return byForm.get(form)!
}

/** Notes the object or array that a container has loaded. */
export function noteHolder(container: Container): void {
  const object = toRaw(container.target)
  const { holders } = holdingsOf(container)
  if (!object || Object.isFrozen(object)) return
  const first = holders.get(object)
  if (first === container || toRaw(first?.target) !== object) return void holders.set(object, container)
  for (const each of [first!, container].filter((it) => !sharing.has(it))) {
    sharing.add(each)
    trigger(each.changed)
  }
}

/** The other containers that have edits for a container's object. */
export function otherEditors(container: Container): readonly Container[] {
  track(container.changed)
  const all = sharing.has(container) && holdingsOf(container).editors.get(toRaw(container.target))
  return all ? all.filter((other) => other !== container) : NONE
}

/** The objects that some container of the form has edits for. */
export const editedObjects = (asker: Container): Iterable<unknown> => holdingsOf(asker).editors.keys()

/** Notes which object a container has edits for, if any. A frozen one is copied for each place, and so is not shared. */
export function noteEditor(container: Container, object: unknown): void {
  const now = Object.isFrozen(object) ? undefined : toRaw(object)
  const before = edited.get(container)
  if (now === before) return
  edited.set(container, now)
  const { editors } = holdingsOf(container)
  const rest = toRaw(editors)
    .get(before)
    ?.filter((other) => other !== container)
  if (rest?.length) editors.set(before, rest)
  else editors.delete(before)
  if (now) editors.set(now, [...(toRaw(editors).get(now) ?? NONE), container])
}

/** Throws if two fields of a commit write different values to one place. A frozen object is copied for each. */
function checkClaims(plan: Plan): void {
  const claims = new Map<object, Map<string, { path: string; value: unknown }>>()
  plan.claim?.((target, name, path, value) => {
    const object = toRaw(target)
    if (Object.isFrozen(object)) return
    if (!claims.has(object)) claims.set(object, new Map())
    const other = claims.get(object)!.get(name)
    if (other && !sameData(other.value, value))
      throw new BindError(
        `"${other.path}" and "${path}" are one property of one object. Give them one value.`,
      )
    claims.get(object)!.set(name, { path, value })
  })
}
