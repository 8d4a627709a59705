// Where decorators keep what they record. It needs no polyfill, so `fieldwright/core` can go without reflect-metadata.

type Store = WeakMap<object, Map<symbol, unknown>>

// Registered, so that a model compiled against another copy of this package still scans.
const store = ((globalThis as Record<symbol, Store | undefined>)[Symbol.for('fieldwright.metadata')] ??=
  new WeakMap())

// Such a copy may be one that keeps it all with reflect-metadata.
const polyfill = Reflect as Partial<typeof Reflect>

export const ownMetadata = <T>(key: symbol, target: object): T | undefined =>
  (polyfill.getOwnMetadata?.(key, target) ?? store.get(target)?.get(key)) as T | undefined

export function defineMetadata(key: symbol, value: unknown, target: object): void {
  store.set(target, (store.get(target) ?? new Map<symbol, unknown>()).set(key, value))
  polyfill.defineMetadata?.(key, value, target)
}
