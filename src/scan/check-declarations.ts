import type { Declaration } from '../../decorators/declarations.js'
import type { Class } from '../../decorators/options.js'
import { BindError, mistake } from '../errors.js'
import { decoratorName } from '../messages/mistakes.js'
import type { BindingInfo } from './binding-info.js'
import { accessorsOf, isClass, isReserved, type Bean } from '../classes.js'

declare const process: { env: { NODE_ENV?: string } }

/** Rejects decorators that conflict. */
export function checkDeclaration(owner: Class, name: string, declared: Declaration): void {
  if (isReserved(name)) throw mistake('reservedName', `${owner.name}.${name}`)
  const conflict = process.env.NODE_ENV !== 'production' && mistakeIn(owner, name, declared)
  if (conflict) throw new BindError(`${owner.name}.${name} ${conflict}`)
}

function mistakeIn(owner: Class, name: string, declared: Declaration): string | undefined {
  const { widget, provider, repeated, dialogForm, formLayout } = declared
  const prototype = owner.prototype as Bean
  if (repeated) return `has more than one ${decoratorName(repeated[0]!)}. Keep one.`
  if (widget && provider)
    return `has both @${widget.name} and @ProvidesField on ${provider.method}(). Keep one.`
  if (name in prototype && !accessorsOf(prototype).has(name) && !(name in Object.prototype)) {
    return 'is a method or has only a setter. Decorate a property, or add a getter.'
  }
  if (dialogForm && widget && widget.name !== 'CustomField' && widget.name !== 'List') {
    return `has @DialogForm, which edits a nested object, on a ${widget.name}. Use @FieldBuilder.CustomField.`
  }
  const colspan = formLayout?.colspan ?? 1
  if (!Number.isInteger(colspan) || colspan < 1) return `has colspan ${colspan}. Use a whole number from 1.`
}

/** Rejects an `@EnabledBy` that names no field, or that leads back to itself. */
export function checkEnabledBy(infos: readonly BindingInfo[]): void {
  const dependents = infos.filter((info) => info.enabledBy)
  if (!dependents.length) return
  const byName = new Map(infos.map((info) => [info.name, info]))
  const sound = new Set<string>()

  function follow({ owner, name, enabledBy }: BindingInfo, trail: string[]): void {
    if (sound.has(name)) return
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].join(' -> ')
      throw new BindError(`${owner.name}.${name} is in an @EnabledBy cycle: ${cycle}. Remove one link.`)
    }
    for (const controller of enabledBy?.names ?? []) {
      const info = byName.get(controller)
      if (!info) {
        throw new BindError(
          `${owner.name}.${name} is enabled by "${controller}", which has no field. Name one of: ${[...byName.keys()].join(', ')}.`,
        )
      }
      follow(info, [...trail, name])
    }
    sound.add(name)
  }
  for (const info of dependents) follow(info, [])
}

/** A functional component is a plain function, and a class component says that it is one. */
export function checkComponent({ owner, name }: BindingInfo, given: unknown): void {
  if (
    given &&
    (typeof given === 'function' ? isClass(given) && !('__vccOpts' in given) : typeof given !== 'object')
  )
    throw new BindError(
      `${owner.name}.${name}: "implementation" must be a subclass of a field, or a Vue component.`,
    )
}
