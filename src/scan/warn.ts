import type { Class } from '../../decorators/options.js'

const said = new WeakMap<Class, Set<string>>()

/** Logs a warning about a property, once. Callers check `NODE_ENV` themselves, so that a build drops the text too. */
export function warnOnce(owner: Class, name: string, text: string): void {
  const message = `[fieldwright] ${owner.name}.${name} ${text}`
  const all = said.get(owner) ?? new Set()
  if (!all.has(message)) console.warn(message)
  said.set(owner, all.add(message))
}

export function warnAboutUnknown(type: Class, names: readonly string[]): void {
  for (const name of names) {
    warnOnce(
      type,
      name,
      `has no field, because its type cannot be inferred. Add a rule such as @IsString(), a @Type or a widget decorator; or pass { properties: { ${name}: { widget } } } or { exclude: ['${name}'] }.`,
    )
  }
}
