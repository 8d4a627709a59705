import type { PropType, Slots } from 'vue'
import type { Crud } from '../../src/admin/crud.js'

/** The prop that every part of a screen has. */
export const crudProp = { type: Object as PropType<Crud>, required: true } as const

/** The slots whose names match, each under the pattern's group or else its own name. */
export function slotsMatching(slots: Slots, pattern: RegExp): Slots {
  return Object.fromEntries(
    Object.entries(slots).flatMap(([name, slot]) => {
      const match = typeof slot === 'function' && pattern.exec(name)
      return match ? [[match[1] ?? name, slot]] : []
    }),
  )
}
