import { IsNotEmpty, MinLength } from 'class-validator'
import { FieldBuilder } from 'fieldwright'
import { REQUIRED, SHORT } from './rule.js'

/** Decorates these properties of a class as text fields under the benchmark's rule. */
export function textFields(type, names) {
  for (const name of names) {
    FieldBuilder.TextField({ label: name })(type.prototype, name)
    IsNotEmpty({ message: REQUIRED })(type.prototype, name)
    MinLength(3, { message: SHORT })(type.prototype, name)
  }
}
