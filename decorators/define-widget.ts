import { bareOrCalled, recorder } from './declarations.js'

/** A widget decorator whose type the caller states. */
export function widget<Decorator>(name: string, defaults?: object): Decorator {
  return bareOrCalled((options?: object) =>
    recorder('widget', { name, options: Object.freeze({ ...defaults, ...options }) }),
  ) as Decorator
}
