import type { Class } from '../../decorators/options.js'
import type { FieldBuilderOptions } from '../scan/abstract-field-builder.js'
import { blankInstance } from '../classes.js'
import { FieldBuilder } from '../scan/field-builder.js'
import { Binder, type BinderOptions } from './binder.js'

/** Options of `createBinder`: the binder's and the builder's. */
export interface CreateBinderOptions<T = object> extends BinderOptions, FieldBuilderOptions<T> {}

/** An instance of `T`, or plain data of its shape. */
export type ItemOf<T> = T | Partial<Data<T>>

type Data<T> = T extends Date | Blob | ReadonlySet<unknown>
  ? T
  : T extends readonly (infer Item)[]
    ? ItemOf<Item>[]
    : T extends object
      ? { [K in keyof T]?: Data<T[K]> }
      : T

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
  const builder = new FieldBuilder(type, options)
  const binder = new Binder(type, options)
  binder.item = item === undefined ? blankInstance(type) : (item as T | null)
  builder.bindFields(binder)
  return binder
}
