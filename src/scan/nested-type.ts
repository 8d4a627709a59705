import type { Class } from '../../decorators/options.js'
import { BindError } from '../errors.js'
import { FieldBuilderContext } from './field-builder-context.js'

/** The class of a nested object: the one given, or the one that a builder found. `asker` is named if there is none. */
export function nestedType<T>(given: Class<T> | FieldBuilderContext, asker: string): Class<T> {
  const info = given instanceof FieldBuilderContext ? given.info : undefined
  const type: unknown = given instanceof FieldBuilderContext ? given.type : given
  if (typeof type === 'function' && type !== Array) return type as Class<T>
  throw new BindError(
    `${info ? `${info.owner.name}.${info.name}` : asker} needs the class of its nested object. ` +
      'Name it, as in @FieldBuilder.CustomField({ type: () => Address }).',
  )
}
