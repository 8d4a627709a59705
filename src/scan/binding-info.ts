import type { Declaration, WidgetPreset } from '../../decorators/declarations.js'
import type { Class, WidgetOptions } from '../../decorators/options.js'

/** All that the scan knows about one property: what its decorators say, inherited ones included. Frozen. */
export interface BindingInfo extends Readonly<Omit<Declaration, 'widget' | 'repeated'>> {
  /** The scanned class. */
  readonly owner: Class
  /** The property's name. */
  readonly name: string
  /** The widget decorator's name, such as `'TextField'`. Undefined when a method provides the field. */
  readonly widget: string | undefined
  /** As given to the widget decorator. */
  readonly options: Readonly<WidgetOptions>
  /** @internal */
  readonly preset?: WidgetPreset
  /** The class of the value, where decorators or the compiler tell it. */
  readonly type: Class | undefined
}
