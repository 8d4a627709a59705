import { toRaw } from 'vue'
import { classOf, isObject, readQuietly, type Bean } from '../../classes.js'
import { SourceError } from '../../errors.js'
import { shallowCopy } from '../../objects/copy.js'
import { privateState } from '../../objects/private-state.js'
import { failSource } from '../external-errors.js'
import type { FieldNode } from '../node.js'
import type { Claim, Plan, Transaction } from '../transaction.js'

/** The plan behind each `changes` object that lists only part of its object. Any other value in one is whole. */
export const plansOfChanges = new WeakMap<object, ObjectPlan>()

/** Writes the changed properties of one object in place. A frozen object is replaced by a frozen copy. */
export class ObjectPlan implements Plan {
  readonly changes: Bean = {}
  /** The loaded value of each changed property. */
  readonly loaded: Bean = {}
  readonly #parts: [FieldNode, Plan][] = []

  constructor(
    readonly target: object,
    private readonly replaceable: boolean,
  ) {
    plansOfChanges.set(this.changes, this)
  }

  get isEmpty(): boolean {
    return !this.#parts.length
  }

  add(node: FieldNode, plan: Plan): void {
    this.changes[node.key] = plan.changes
    this.loaded[node.key] = readQuietly(toRaw(this.target), node.key)
    this.#parts.push([node, plan])
  }

  claim(claim: Claim): void {
    for (const [{ key, face }, plan] of this.#parts) {
      plan.claim?.(claim)
      claim(this.target, key, face.path, plan instanceof ObjectPlan ? plan.target : plan.changes)
    }
  }

  write(transaction: Transaction): object {
    let { target } = this
    const frozen = this.replaceable && Object.isFrozen(target)
    for (const [node, plan] of this.#parts) {
      try {
        const value = plan.write(transaction)
        const name = node.key
        // An object that was edited in place is there already.
        if (isObject(value) && toRaw(value) === toRaw((target as Bean)[name])) continue
        if (frozen && target === this.target) target = shallowCopy(target, classOf(target) ?? Object)
        if (frozen) privateState.separate?.(target, true)
        transaction.set(target, name, value)
      } catch (thrown) {
        throw thrown instanceof SourceError ? thrown : failSource(node, thrown)
      }
    }
    return frozen ? Object.freeze(target) : target
  }
}
