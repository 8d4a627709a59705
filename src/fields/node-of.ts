import type { Container, FieldNode } from './node.js'

/** Where a public field or binder keeps its node. Registered, so that a builder knows one without loading Vue. */
export const NODE = Symbol.for('fieldwright.field')

/** The node behind a public field. */
export const nodeOf = <N extends FieldNode = FieldNode>(field: object): N => (field as { [NODE]: N })[NODE]

/** Where a binder, or the inside of a nested field, keeps its node. */
export const CONTAINER = Symbol.for('fieldwright.container')

export const containerOf = <C extends Container = Container>(group: object): C =>
  (group as { [CONTAINER]: C })[CONTAINER]

export const isField = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && NODE in value

export const isFieldClass = (value: unknown): boolean =>
  typeof value === 'function' && isField(value.prototype)
