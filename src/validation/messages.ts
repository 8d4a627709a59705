import { en } from './locales/en.js'
import { interfaceEn } from './locales/interface-en.js'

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

/** `locale` is asked only when needed, since finding the default one starts up `Intl`. */
export function findTemplate(key: string, locale: () => string, overrides?: Messages): Template | undefined {
  const tag = catalogues.size ? locale().toLowerCase() : ''
  return (
    own(overrides, key) ??
    own(catalogues.get(tag), key) ??
    own(catalogues.get(tag.split('-')[0]!), key) ??
    own(en, key) ??
    own(interfaceEn, key)
  )
}

export function fillTemplate(template: Template, params: Params, locale: () => string): string {
  const count = Number(params.count ?? params[0])
  const text =
    typeof template === 'string'
      ? template
      : (template[new Intl.PluralRules(locale()).select(count)] ?? template.other)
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
