import { hasInjectionContext, inject, type InjectionKey } from 'vue'
import type { FormOptions } from '../messages/form-texts.js'

export const FORM_OPTIONS: InjectionKey<FormOptions> = Symbol('fieldwright options')

/** The options that the app, or a component above the current one, set for all its forms. */
export const providedOptions = (): FormOptions => (hasInjectionContext() ? inject(FORM_OPTIONS, {}) : {})
