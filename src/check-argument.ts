import { BindError } from './errors.js'

/** Rejects a wrong argument at the call, and not at some later edit or commit that no longer shows the caller. */
export function checkArgument(fits: unknown, method: string, wanted: string, given: unknown): void {
  if (!fits)
    throw new BindError(`${method} needs ${wanted}, but got ${given === null ? given : typeof given}.`)
}
