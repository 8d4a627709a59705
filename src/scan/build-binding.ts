import type { BuiltBinding, Converter } from '../../decorators/binding.js'
import type { Validator } from '../../decorators/validator.js'
import { mistake } from '../errors.js'
import type { BindingInfo } from './binding-info.js'
import { isClass } from '../classes.js'

/** Instantiates the classes that a `@Binding` names, once for each field. */
export function buildBinding(
  { binding = {}, owner, name }: BindingInfo,
  instantiate: (type: new (context: never) => unknown) => unknown,
): BuiltBinding {
  const at = `${owner.name}.${name}`
  const build = (given: unknown) =>
    typeof given === 'function' && isClass(given) ? instantiate(given as new () => unknown) : given
  const toValidator = (built: unknown) => {
    if (typeof built === 'function') return built as Validator
    const holder = built as { validate?: Validator } | undefined
    if (typeof holder?.validate !== 'function') throw mistake('badValidator', at)
    return holder.validate.bind(holder)
  }
  const toConverter = (option: 'converter' | 'postValidationConverter') => {
    if (!binding[option]) return undefined
    const built = build(binding[option]) as Converter
    if (typeof built.toModel === 'function' && typeof built.toPresentation === 'function') return built
    throw mistake('badConverter', at, option)
  }
  const required = build(binding.required)
  const isValidator = typeof required === 'object' && required !== null
  return {
    ...binding,
    required: isValidator ? undefined : (required as BuiltBinding['required']),
    requiredValidator: isValidator ? toValidator(required) : undefined,
    converter: toConverter('converter'),
    validators: binding.validators?.map((given) => toValidator(build(given))),
    postValidationConverter: toConverter('postValidationConverter'),
  }
}
