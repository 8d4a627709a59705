import type { Class } from '../../decorators/options.js'

/** Works out a fact about each property of each class once. */
export function perProperty<V>(find: (owner: Class, name: string) => V): (owner: Class, name: string) => V {
  const classes = new WeakMap<Class, Map<string, V>>()
  return (owner, name) => {
    let known = classes.get(owner)
    if (!known) classes.set(owner, (known = new Map<string, V>()))
    if (!known.has(name)) known.set(name, find(owner, name))
    return known.get(name)!
  }
}
