import type { Class } from '../../decorators/options.js'
import { blankInstance } from '../classes.js'
import type { FieldBuilderOptions } from '../fields/builder/abstract-field-builder.js'
import { FieldBuilder } from '../fields/builder/field-builder.js'
import { batch } from '../reactivity.js'
import { Binder, type ItemOf } from './binder.js'
import type { BinderOptions } from './transactional.js'

/** Options of `createBinder`: the binder's and the builder's. */
export interface CreateBinderOptions<T = object> extends BinderOptions, FieldBuilderOptions<T> {}

/**
 * A binder with a field for each decorated or inferred property of `type`. With no item, it edits a new instance.
 *
 * @example
 * const binder = createBinder(Contract, contract, { locale: 'de-DE' })
 */
export function createBinder<T extends object>(
  type: Class<T>,
  item?: NoInfer<ItemOf<T>> | null,
  options?: NoInfer<CreateBinderOptions<T>>,
): Binder<T> {
  // So that an effect or a render that creates it does not run again, and create another, on its first change.
  return batch(() => {
    const builder = new FieldBuilder(type, options)
    const binder = new Binder(type, options)
    binder.item = item === undefined ? blankInstance(type) : (item as T | null)
    builder.bindFields(binder)
    return binder
  })
}
