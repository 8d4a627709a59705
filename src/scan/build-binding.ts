import type { BindingOptions, BuiltBinding, Converter } from '../../decorators/binding.js'
import type { Validator } from '../../decorators/validator.js'
import { isClass } from './classes.js'

/** Instantiates the classes that a `@Binding` names, once for each field. */
export function buildBinding(
  binding: Readonly<BindingOptions>,
  instantiate: (type: new (context: never) => unknown) => unknown,
): BuiltBinding {
  const build = (given: unknown) =>
    typeof given === 'function' && isClass(given) ? instantiate(given as new () => unknown) : given
  const toValidator = (built: unknown) => {
    const holder = built as { validate: Validator }
    return typeof built === 'function' ? (built as Validator) : holder.validate.bind(holder)
  }
  const required = build(binding.required)
  const isValidator = typeof required === 'object' && required !== null
  return {
    ...binding,
    required: isValidator ? undefined : (required as BuiltBinding['required']),
    requiredValidator: isValidator ? toValidator(required) : undefined,
    converter: build(binding.converter) as Converter | undefined,
    validators: binding.validators?.map((given) => toValidator(build(given))),
    postValidationConverter: build(binding.postValidationConverter) as Converter | undefined,
  }
}
