import type { Class } from '../../decorators/options.js'
import { cached } from '../convert/cached.js'

/** Works out a fact about each property of each class once. */
export function perProperty<V>(find: (owner: Class, name: string) => V): (owner: Class, name: string) => V {
  const classes = new WeakMap<Class, (name: string) => V>()
  return (owner, name) => {
    if (!classes.has(owner))
      classes.set(
        owner,
        cached((each: string) => find(owner, each)),
      )
    return classes.get(owner)!(name)
  }
}
