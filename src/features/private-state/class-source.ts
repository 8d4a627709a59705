// Tells from a class's source which `#private` fields a new instance may hold otherwise than another does.
import type { Class } from '../../../decorators/options.js'
import { accessorsOf, chainOf } from '../../classes.js'

const USED = /(?<=\.)#[\w$]+/g
/** By an assignment, also one that destructures, or by a method of a collection. */
const CHANGED =
  /(?<=\.)#[\w$]+(?![\w$])(?=\s*(?:[-+*/|&?]*=(?!=)|\+\+|--)|\.(?:push|splice|set|add|delete|clear)\(|[^;()]*[\]}]\s*=(?![=>]))/g
const CONSTANT = /(?<!\.)#[\w$]+(?=\s*=\s*(?:[-\d.'"!]|true|false|null))/g
const STATIC = /(?<=static\s*)#[\w$]+/g
const METHOD = /(?<!\.)(#[\w$]+)\s*\([^)]*\)\s*\{/g

export const namesIn = (code: unknown, pattern: RegExp): string[] => String(code).match(pattern) ?? []

/** From an opening brace to the one that closes it. */
function blockAt(code: string, start: number): string {
  let end = start + 1
  for (let depth = 1; depth && end < code.length; end++)
    depth += Number(code[end] === '{') - Number(code[end] === '}')
  return code.slice(start, end)
}

export class ClassSource {
  /** The fields that may differ between instances, and that no setter reaches. */
  readonly hidden: readonly string[]
  /** Those of them that code changes. The rest only have an initialiser, which a copy has run too. */
  readonly changing: readonly string[]
  readonly #methods = new Map<string, string>()

  constructor(type: Class) {
    const code = chainOf(type).map(String).join()
    for (const { 0: head, 1: name, index } of code.matchAll(METHOD))
      this.#methods.set(name!, (this.#methods.get(name!) ?? '') + blockAt(code, index + head.length - 1))
    const changed = namesIn(code, CHANGED)
    const setters = [...accessorsOf(type.prototype as object).values()].map(({ set }) => set)
    const copied = [
      ...this.#methods.keys(),
      ...namesIn(code, STATIC),
      ...namesIn(this.#withMethods(setters), CHANGED),
      ...namesIn(code, CONSTANT).filter((name) => !changed.includes(name)),
    ]
    this.hidden = namesIn(code, USED).filter((name) => !copied.includes(name))
    this.changing = this.hidden.filter((name) => changed.includes(name))
  }

  /** The hidden fields that a function uses, and all the private fields that it changes. */
  usesOf(member: unknown): { reads: string[]; changes: string[] } {
    const code = this.#withMethods(member)
    return {
      reads: namesIn(code, USED).filter((name) => this.hidden.includes(name)),
      changes: namesIn(code, CHANGED),
    }
  }

  /** A function's source, with that of the private methods that it leads to. */
  #withMethods(member: unknown): string {
    const parts = new Set([String(member)])
    for (const part of parts) for (const name of namesIn(part, USED)) parts.add(this.#methods.get(name) ?? '')
    return [...parts].join(';')
  }
}
