import { toRaw, toValue, watch, type MaybeRefOrGetter } from 'vue'
import type { Class } from '../../decorators/options.js'
import type { Binder, ItemOf } from './binder.js'
import { createBinder, type CreateBinderOptions } from './create-binder.js'

/**
 * `createBinder` for a component: it loads each new object that `item` yields, and lets go when the component does.
 *
 * @example
 * const binder = useBinder(Contract, () => props.contract)
 */
export function useBinder<T extends object>(
  type: Class<T>,
  item: MaybeRefOrGetter<NoInfer<ItemOf<T>> | null | undefined>,
  options?: NoInfer<CreateBinderOptions<T>>,
): Binder<T> {
  const binder = createBinder(type, toValue(item) ?? null, options)
  watch(
    () => toValue(item),
    (next) => toRaw(next) === toRaw(binder.item) || (binder.item = next as T | null | undefined),
    // At once, so that an edit made right after the change goes to the new item and is not dropped.
    { flush: 'sync' },
  )
  return binder
}
