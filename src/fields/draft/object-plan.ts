import { toRaw } from 'vue'
import type { Claims, Plan, Transaction } from '../../binder/transaction.js'
import { BindError, SourceError } from '../../errors.js'
import { classOf, readQuietly, type Bean } from '../../classes.js'
import { copyContainer, sameData } from '../../values.js'
import type { AbstractField } from '../abstract-field.js'
import { shallowCopy } from './snapshot.js'

/** The plan behind each `changes` object that lists only part of its object. Any other value in one is whole. */
export const plansOfChanges = new WeakMap<object, ObjectPlan>()

/** Writes the changed properties of one object in place. A frozen object is replaced by a frozen copy. */
export class ObjectPlan implements Plan {
  readonly changes: Bean = {}
  /** The loaded value of each changed property. */
  readonly loaded: Bean = {}
  readonly #parts: [AbstractField, Plan][] = []

  constructor(
    readonly target: object,
    private readonly replaceable: boolean,
  ) {
    plansOfChanges.set(this.changes, this)
  }

  get isEmpty(): boolean {
    return !this.#parts.length
  }

  add(field: AbstractField, plan: Plan): void {
    this.changes[field.name] = plan.changes
    this.loaded[field.name] = readQuietly(toRaw(this.target), field.name)
    this.#parts.push([field, plan])
  }

  claim(claims: Claims): void {
    const target = toRaw(this.target)
    // A frozen object is copied for each place that edits it.
    const taken = claims.get(target) ?? new Map<string, { path: string; value: unknown }>()
    if (!Object.isFrozen(target)) claims.set(target, taken)
    for (const [{ name, path }, plan] of this.#parts) {
      plan.claim?.(claims)
      if (plan instanceof ObjectPlan) continue
      const other = taken.get(name)
      if (other && !sameData(other.value, plan.changes))
        throw new BindError(
          `"${other.path}" and "${path}" are one property of one object. Give them one value.`,
        )
      taken.set(name, { path, value: plan.changes })
    }
  }

  write(transaction: Transaction): object {
    let { target } = this
    const frozen = this.replaceable && Object.isFrozen(target)
    for (const [field, plan] of this.#parts) {
      try {
        const value = plan.write(transaction)
        const { name } = field
        // An object that was edited in place is there already.
        if (typeof value === 'object' && value && toRaw(value) === toRaw((target as Bean)[name])) continue
        if (frozen && target === this.target) target = shallowCopy(target, classOf(target) ?? Object)
        transaction.set(target, name, value)
      } catch (thrown) {
        throw thrown instanceof SourceError ? thrown : field.failSource(thrown)
      }
    }
    return frozen ? Object.freeze(target) : target
  }
}

/** Gives a property a new value. */
export const valuePlan = (value: unknown): Plan => ({ changes: copyContainer(value), write: () => value })
