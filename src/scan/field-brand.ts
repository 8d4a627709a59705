import type { AbstractField } from '../fields/abstract-field.js'

/** Lets the scan recognise fields without importing them, and Vue with them. */
export const FIELD = Symbol.for('fieldwright.field')

export type FieldClass = new (context: never) => AbstractField

export const isField = (value: unknown): value is AbstractField =>
  typeof value === 'object' && value !== null && FIELD in value

export const isFieldClass = (value: unknown): value is FieldClass =>
  typeof value === 'function' && isField(value.prototype)
