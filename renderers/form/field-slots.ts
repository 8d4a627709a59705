import { inject, onBeforeUpdate, provide, shallowRef, type InjectionKey, type Ref, type Slots } from 'vue'

const FIELD_SLOTS: InjectionKey<Readonly<Ref<Slots | undefined>>> = Symbol('fieldwright slots')

/** Hands a layout's slots, which are named by the paths of fields, down to its nested fields. */
export function provideFieldSlots(slots: Slots): Readonly<Ref<Slots | undefined>> {
  // Vue changes `slots` in place, which nested fields would not notice.
  const copy = () => (Object.keys(slots).length ? { ...slots } : undefined)
  const current = shallowRef(copy())
  onBeforeUpdate(() => (current.value = copy()))
  provide(FIELD_SLOTS, current)
  return current
}

/** Works while a component renders, too. */
export const useFieldSlots = (): Slots | undefined => inject(FIELD_SLOTS, undefined)?.value
