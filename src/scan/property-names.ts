import type { Class } from '../../decorators/options.js'
import { blankInstance, chainOf, isReserved, readQuietly } from '../classes.js'
import { rulesOf } from './rules.js'
import { declarationsOf } from './scan.js'
import { isExcluded } from './wire-name.js'

const cache = new WeakMap<Class, readonly string[]>()

/** The properties that inference looks at, in the order declared, as far as a class shows it at run time. */
export function propertyNames(type: Class): readonly string[] {
  let names = cache.get(type)
  if (!names) {
    const blank = blankInstance(type)
    const declared = declarationsOf(type)
    const ruled = chainOf(type)
      .reverse()
      .flatMap((at) => ((at as Class).prototype ? [...rulesOf(at as Class).keys()] : []))
    const isData = (name: string) =>
      !isReserved(name) &&
      !name.includes('.') &&
      (rulesOf(type).has(name) || !/^[_$]/.test(name)) &&
      typeof readQuietly(blank, name) !== 'function' &&
      !isExcluded(type, name)
    // An instance has every property only under `useDefineForClassFields`, and else those with an initial value.
    names = [ruled, declared.keys()]
      .reduce<string[]>(interleave, Object.keys(blank))
      .filter((name) => declared.has(name) || isData(name))
    cache.set(type, names)
  }
  return names
}

/** Adds the names that `order` lacks, each after the one that it follows in `more`. */
function interleave(order: string[], more: Iterable<string>): string[] {
  let at = 0
  for (const name of new Set(more)) {
    const found = order.indexOf(name)
    if (found < 0) order.splice(at++, 0, name)
    else at = Math.max(at, found + 1)
  }
  return order
}
