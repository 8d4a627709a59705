import { checkCodeArgument } from '../check-argument.js'
import { textOf } from '../convert/text-of.js'
import { signal, track, trigger } from '../reactivity.js'
import type { adminTexts } from './en/admin.js'
import type { conflictTexts } from './en/conflict.js'
import type { csvTexts } from './en/csv.js'
import type { csvButtonTexts } from './en/csv-buttons.js'
import type { csvDialogTexts } from './en/csv-dialog.js'
import type { listTexts } from './en/list.js'
import type { nestedTexts } from './en/nested.js'
import type { parsingTexts } from './en/parsing.js'
import type { tableTexts } from './en/table.js'
import type { uploadTexts } from './en/uploads.js'
import type { widgetTexts } from './en/widgets.js'
import { formTexts } from './en/form.js'
import { ruleTexts } from './en/rules.js'

/** A text with `{placeholders}`, or one for each plural category of its `count`. */
export type Template = string | Readonly<Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }>

/** Every group of English texts. A feature that brings its own adds `& typeof itsTexts`, by `import type`. */
type English = typeof ruleTexts &
  typeof parsingTexts &
  typeof widgetTexts &
  typeof nestedTexts &
  typeof listTexts &
  typeof uploadTexts &
  typeof tableTexts &
  typeof adminTexts &
  typeof conflictTexts &
  typeof csvTexts &
  typeof csvButtonTexts &
  typeof csvDialogTexts &
  typeof formTexts

/** Texts by key. Those left out fall back to the locale's, and then to English. */
export type Messages = Readonly<Partial<Record<keyof English, Template>>>

export type Params = Readonly<Record<string, unknown>>

type Catalogue = Readonly<Record<string, Template | undefined>>

// Texts only: the same for every form and every request.
const catalogues = new Map<string, Catalogue>()
const registered = /* @__PURE__ */ signal()
const groups: Catalogue[] = [ruleTexts, formTexts]

/**
 * Makes texts available to every form whose `locale` is that language, or a variant of it. They join those that the
 * language has already, and open forms follow.
 *
 * @example
 * registerMessages('nl', { required: '{label} is verplicht', save: 'Opslaan' })
 */
export function registerMessages(language: string, messages: Messages): void {
  checkCodeArgument(
    language && typeof language === 'string',
    'registerMessages',
    'a language such as "de"',
    language,
  )
  checkCodeArgument(messages && typeof messages === 'object', 'registerMessages', 'texts by key', messages)
  const tag = language.toLowerCase()
  catalogues.set(tag, { ...catalogues.get(tag), ...messages })
  trigger(registered)
}

/**
 * Adds a feature's English texts, from a file in `en/`. The feature calls it, so that a form without that
 * feature does not load them. Unlike `registerMessages`, it never replaces what an app registered earlier.
 */
export function addEnglishTexts(texts: Catalogue): void {
  if (!groups.includes(texts)) groups.push(texts)
}

const own = (catalogue: Catalogue | undefined, key: string) =>
  catalogue && Object.hasOwn(catalogue, key) ? catalogue[key] : undefined

export const isRuleWithMessage = (name: string): boolean => Object.hasOwn(ruleTexts, name)

/** The text for a key. `locale` is asked only when needed, since finding the default one starts up `Intl`. */
export function wordsFor(key: string, params: Params, locale: () => string, overrides?: Messages): string {
  track(registered)
  let translated = own(overrides, key)
  for (let tag = catalogues.size ? locale().toLowerCase() : ''; tag; tag = tag.replace(/-?[^-]*$/, '')) {
    translated ??= own(catalogues.get(tag), key)
  }
  const english = groups.find((group) => own(group, key))
  const template = translated ?? own(catalogues.get('en'), key) ?? english?.[key] ?? key
  const count = Number(params.count ?? params[0])
  const category = () =>
    translated ? new Intl.PluralRules(locale()).select(count) : count === 1 ? 'one' : 'other'
  const text = typeof template === 'string' ? template : (template[category()] ?? template.other)
  return text.replace(/\{(\w+)\}/g, (placeholder, name: string) =>
    Object.hasOwn(params, name) ? show(params[name], locale) : placeholder,
  )
}

/** A placeholder's value as the locale writes it. */
export function show(value: unknown, locale: () => string): string {
  if (typeof value === 'function') return show((value as () => unknown)(), locale)
  if (Array.isArray(value)) return value.map((item) => show(item, locale)).join(', ')
  if (value instanceof Date && !Number.isNaN(+value)) {
    // Midnight in UTC stands for that day everywhere.
    return value.toLocaleDateString(locale(), {
      dateStyle: 'medium',
      timeZone: +value % 864e5 ? undefined : 'UTC',
    })
  }
  if (typeof value !== 'number' || (Number.isInteger(value) && Math.abs(value) < 10_000))
    return textOf(value ?? String(value))
  return value.toLocaleString(locale(), { maximumFractionDigits: 20 })
}
