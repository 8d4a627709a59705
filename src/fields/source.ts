import type { Ref } from 'vue'
import type { Validator } from '../../decorators/validator.js'

/** A value that is read and written through functions. With no `set`, it is read-only. */
export interface AccessorSource<V> {
  /** Reads the value. */
  get(): V
  /** Writes the value. */
  set?(value: V): void
  /** True keeps the field from writing. */
  readonly readOnly?: boolean
  /** The field takes these over for as long as this is its source. */
  readonly validators?: readonly Validator<NonNullable<V>>[]
}

/** A property of an object. Its class-validator rules apply. */
export interface PropertySource {
  /** What holds the property. */
  readonly object: object
  /** The property's name. */
  readonly property: string
}

/** Where a field that has no binder reads and writes. */
export type Source<V> = AccessorSource<V> | Readonly<Ref<V>> | PropertySource

export type OpenSource = AccessorSource<unknown> & Partial<PropertySource>

/** For a field that is connected to nothing. */
export const memorySource = (value: unknown): OpenSource => ({
  get: () => value,
  set: (next) => (value = next),
})
