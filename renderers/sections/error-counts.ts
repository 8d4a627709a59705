import { computed, type ComputedRef } from 'vue'
import { membersOf } from '../../src/access/field.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { Field } from '../../src/fields/field.js'

const BRANCHES = 16

/** A live sum, kept as a tree of partial sums: a change to one item asks its few neighbours again, and no others. */
export function liveSum<T>(items: () => Iterable<T>, count: (item: T) => number): ComputedRef<number> {
  const root = computed(() => sumTree([...items()], count))
  return computed(() => root.value.value)
}

function sumTree<T>(items: readonly T[], count: (item: T) => number): ComputedRef<number> {
  if (items.length <= BRANCHES) return computed(() => items.reduce((sum, item) => sum + count(item), 0))
  const parts = Array.from({ length: Math.ceil(items.length / BRANCHES) }, (_, i) =>
    sumTree(items.slice(i * BRANCHES, (i + 1) * BRANCHES), count),
  )
  return sumTree(parts, (part) => part.value)
}

const sums = new WeakMap<AbstractField, ComputedRef<number>>()

/** How many fields show an error: this one and those below it. */
export function shownErrorCount(field: AbstractField): number {
  if (!field.visible) return 0
  const own = field.shownErrors.length ? 1 : 0
  if (field instanceof Field) return own
  if (!sums.has(field))
    sums.set(
      field,
      liveSum(() => membersOf(field, true), shownErrorCount),
    )
  return own + sums.get(field)!.value
}
