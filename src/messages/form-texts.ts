import {
  hasInjectionContext,
  inject,
  shallowRef,
  toValue,
  type InjectionKey,
  type MaybeRefOrGetter,
} from 'vue'
import { show, wordsFor, type Messages, type Params } from './catalogue.js'

/** Options that reach every field of a form. */
export interface FormOptions {
  /** For numbers, dates and messages. Defaults to the browser's; name one when you render on a server. */
  locale?: MaybeRefOrGetter<string | undefined>
  /** class-validator groups. */
  groups?: readonly string[]
  /** When a field starts to show its errors. From then on they follow each keystroke. Defaults to `'blur'`. */
  showErrors?: 'input' | 'blur' | 'commit'
  /** How many milliseconds after the last keystroke async rules start. Defaults to 250. */
  debounce?: number
  /** Replaces some of the built-in texts. */
  messages?: Messages
  /**
   * Translates labels and messages, as vue-i18n's `t` does. Built-in texts are asked for as `fieldwright.<key>`.
   * It returns the key when it has no translation.
   */
  t?(key: string, params: Record<string, unknown>, options: TranslateOptions): string
  /** Whether there is a translation, as vue-i18n's `te` tells. With it, `t` is asked for no other text. */
  te?(key: string): boolean
}

/** What vue-i18n needs to fill in `{0}`, to pick a plural form, and to pass over a literal text in silence. */
interface TranslateOptions {
  list: unknown[]
  plural?: number
  missingWarn: boolean
  fallbackWarn: boolean
}

let systemLocale: string | undefined

/** One form's options, and the texts that follow from them. */
export class FormTexts {
  readonly #options = shallowRef<FormOptions>({})

  get options(): FormOptions {
    return this.#options.value
  }

  set options(options: FormOptions) {
    this.#options.value = options
  }

  get locale(): string {
    return toValue(this.options.locale) ?? (systemLocale ??= new Intl.NumberFormat().resolvedOptions().locale)
  }

  get debounce(): number {
    return this.options.debounce ?? 250
  }

  /** A text that the user's code gave us, through their `t`. */
  translate(text: string, params?: Params): string {
    return (text && this.#lookUp(text, params)) || text
  }

  /** One of our own texts. */
  text(key: string, params: Params = {}): string {
    return (
      this.#lookUp(`fieldwright.${key}`, params) ||
      wordsFor(key, params, () => this.locale, this.options.messages)
    )
  }

  #lookUp(key: string, params?: Params): string | undefined {
    const { options } = this
    // vue-i18n would take an inherited method, such as `toString`, for a message.
    if (!options.t || key in Object.prototype || options.te?.(key) === false) return undefined
    const named: Record<string, string> = {}
    for (const name in params) named[name] = show(params[name], () => this.locale)
    const count = params?.count ?? params?.[0]
    const found = options.t(key, named, {
      list: [named[0], named[1], named[2]],
      plural: typeof count === 'number' ? count : undefined,
      missingWarn: false,
      fallbackWarn: false,
    })
    return found === key ? undefined : found
  }
}

export const FORM_OPTIONS: InjectionKey<FormOptions> = Symbol('fieldwright options')

/** The options that the app, or a component above the current one, set for all its forms. */
export const providedOptions = (): FormOptions => (hasInjectionContext() ? inject(FORM_OPTIONS, {}) : {})
