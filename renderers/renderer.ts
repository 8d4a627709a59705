import { inject, provide, type App, type Component, type InjectionKey, type Plugin } from 'vue'
import { FORM_OPTIONS, providedOptions, type FormOptions } from '../src/messages/form-texts.js'

/** The components that draw forms. Whatever is left out stays as it is. */
export interface Renderer {
  /** By widget name, such as `TextField`. Each gets the prop `field`, and draws its label and messages too: see `useField`. */
  widgets?: Readonly<Record<string, Component>>
  /** Props: `variant` (`'primary'`, `'danger'`, `'quiet'` or none), `type`, `disabled`, `busy`. The label is its slot. */
  button?: Component
  /** Props: `modelValue`, `label`, `disabled`. Emits `update:modelValue`. */
  checkbox?: Component
  /** Modal while mounted. Prop: `title`. Slots: `default`, `actions`. Emits `submit` and `cancel`. */
  dialog?: Component
}

/** What an app, or a part of one, sets for all its forms. */
export interface FieldwrightConfig extends FormOptions {
  /** Components in place of the built-in ones. It adds to the renderer of an outer config. */
  renderer?: Renderer
}

const RENDERER: InjectionKey<Renderer> = Symbol('fieldwright renderer')
const BUILT_IN: Renderer = {}

export const useRenderer = (): Renderer => inject(RENDERER, BUILT_IN)

function share({ renderer, ...options }: FieldwrightConfig, give: typeof provide): void {
  const outer = useRenderer()
  give(RENDERER, { ...outer, ...renderer, widgets: { ...outer.widgets, ...renderer?.widgets } })
  give(FORM_OPTIONS, { ...providedOptions(), ...options })
}

/** Sets options, or another renderer, for the forms below the current component. */
export function provideFieldwright(config: FieldwrightConfig): void {
  share(config, provide)
}

/**
 * Sets options, or another renderer, for all the forms of an app. Forms work without it.
 *
 * @example
 * app.use(Fieldwright, { locale: 'de-DE' })
 */
export const Fieldwright: Plugin<[config: FieldwrightConfig]> = {
  install: (app: App, config) =>
    app.runWithContext(() => share(config, (key, value) => app.provide(key, value))),
}
