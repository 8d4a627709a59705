import type { Class } from '../../decorators/options.js'

const said = new WeakMap<Class, Set<string>>()

/** Logs a warning about a property, once. Callers check `NODE_ENV` themselves, so that a build drops the text too. */
export function warnOnce(owner: Class, name: string, text: string): void {
  const message = `[fieldwright] ${owner.name}.${name} ${text}`
  const all = said.get(owner) ?? new Set()
  if (!all.has(message)) console.warn(message)
  said.set(owner, all.add(message))
}
