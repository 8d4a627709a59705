// Tells from a class's source whether it has `#private` state that no copy can get.
import type { Class } from '../../decorators/options.js'
import { accessorsOf, chainOf, type Bean } from '../classes.js'
import { BindError } from '../errors.js'

const READ = /(?<=\.)#[\w$]+(?![\w$(])/g
export const CHANGED =
  /(?<=\.)#[\w$]+(?=\s*(?:[-+*/|&?]*=(?!=)|\+\+|--)|\.(?:push|splice|set|add|delete|clear)\()/g
const CONSTANT = /(?<!\.)#[\w$]+(?=\s*=\s*(?:[-\d.'"!]|true|false|null))/g

export const namesIn = (code: unknown, pattern = READ): string[] => String(code).match(pattern) ?? []

const hiddenByClass = new WeakMap<Class, readonly string[]>()
/** The copies that read their original's state. */
export const borrowers = new WeakSet<object>()

/** The `#private` fields that may differ between instances, and that no setter reaches. Only the source shows them. */
export function hiddenFields(type: Class): readonly string[] {
  let hidden = hiddenByClass.get(type)
  if (!hidden) {
    const code = chainOf(type).map(String).join()
    const changed = namesIn(code, CHANGED)
    const copied = [
      ...namesIn(
        [...accessorsOf(type.prototype as object).values()].map(({ set }) => set),
        CHANGED,
      ),
      ...namesIn(code, CONSTANT).filter((name) => !changed.includes(name)),
    ]
    hiddenByClass.set(type, (hidden = namesIn(code).filter((name) => !copied.includes(name))))
  }
  return hidden
}

export const cannotCopy = ({ name }: { name: string }, or = '') =>
  new BindError(`${name} has #private state that a copy cannot get. Give the class a clone() method${or}.`)

/** Throws for a copy that borrows state, which must not become part of a model. */
export function checkOwnsState<T extends object>(copy: T): T {
  if (borrowers.has(copy)) throw cannotCopy(copy.constructor)
  return copy
}

/** What is done for a copy that lacks such state. `fieldwright/private-state` has a better answer. */
export const privateState = {
  supply(_copy: Bean, _original: Bean, type: Class, _getters: readonly string[]): void {
    throw cannotCopy(type, ", or add: import 'fieldwright/private-state'")
  },
}
