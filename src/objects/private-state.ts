// What a copy does about `#private` state. `fieldwright/private-state` brings the real answers.
import type { Class } from '../../decorators/options.js'
import { chainOf, type Bean } from '../classes.js'
import { missingImport } from '../errors.js'

const known = new WeakMap<Class, boolean>()

/** Only a class's source shows its `#private` members. */
export function hasPrivateMembers(type: Class): boolean {
  if (!known.has(type)) known.set(type, /\.#\w/.test(chainOf(type).map(String).join()))
  return known.get(type)!
}

export const privateState: {
  /** Gives a copy the state that it lacks. `differing` are the members that are seen to need it. */
  supply(copy: Bean, original: Bean, type: Class, differing: readonly string[]): void
  /** Readies a copy to join a model, in its original's place or beside it. Throws if it cannot stand alone. */
  separate?(copy: object, replaces: boolean): void
} = {
  supply(_copy, _original, { name }) {
    throw missingImport(`${name} has #private state and no clone()`, 'private-state')
  },
}
