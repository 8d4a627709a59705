import { en } from './locales/en.js'
import { interfaceEn } from './interface-en.js'

/** A text with `{placeholders}`, or one for each plural category of its `count`. */
export type Template = string | Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>

/** Texts by key. Those left out fall back to the locale's, and then to English. */
export type Messages = Readonly<Partial<Record<keyof typeof en | keyof typeof interfaceEn, Template>>>

export type Params = Readonly<Record<string, unknown>>

type Catalogue = Readonly<Record<string, Template | undefined>>

// Texts only: the same for every form and every request.
const catalogues = new Map<string, Catalogue>()

/** Makes a language's texts available to every form whose `locale` is that language, or a variant of it. */
export function registerMessages(language: string, messages: Messages): void {
  catalogues.set(language.toLowerCase(), messages)
}

const own = (catalogue: Catalogue | undefined, key: string) =>
  catalogue && Object.hasOwn(catalogue, key) ? catalogue[key] : undefined

export const isRuleWithMessage = (name: string): boolean => Object.hasOwn(en, name)

/** The text for a key. `locale` is asked only when needed, since finding the default one starts up `Intl`. */
export function wordsFor(key: string, params: Params, locale: () => string, overrides?: Messages): string {
  const tag = catalogues.size ? locale().toLowerCase() : ''
  const translated =
    own(overrides, key) ?? own(catalogues.get(tag), key) ?? own(catalogues.get(tag.split('-')[0]!), key)
  const template = translated ?? own(en, key) ?? own(interfaceEn, key) ?? key
  const count = Number(params.count ?? params[0])
  const category = () =>
    translated ? new Intl.PluralRules(locale()).select(count) : count === 1 ? 'one' : 'other'
  const text = typeof template === 'string' ? template : (template[category()] ?? template.other)
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? show(params[name], locale) : placeholder,
  )
}

function show(value: unknown, locale: () => string): string {
  if (typeof value === 'function') return show((value as () => unknown)(), locale)
  if (Array.isArray(value)) return value.map((item) => show(item, locale)).join(', ')
  if (value instanceof Date && !Number.isNaN(+value)) {
    // Midnight in UTC stands for that day everywhere.
    return value.toLocaleDateString(locale(), {
      dateStyle: 'medium',
      timeZone: +value % 864e5 ? undefined : 'UTC',
    })
  }
  if (typeof value !== 'number' || (Number.isInteger(value) && Math.abs(value) < 10_000)) return String(value)
  return value.toLocaleString(locale(), { maximumFractionDigits: 20 })
}
