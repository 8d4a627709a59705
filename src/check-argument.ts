import { BindError } from './errors.js'

declare const process: { env: { NODE_ENV?: string } }

/** Rejects a wrong argument at the call, and not at some later edit or commit that no longer shows the caller. */
export function checkArgument(fits: unknown, method: string, wanted: string, given: unknown): void {
  if (!fits)
    throw new BindError(`${method} needs ${wanted}, but got ${given === null ? given : typeof given}.`)
}

/** The same for an argument that is code, not data, and so is wrong on every run. Bundlers drop the calls in production. */
export function checkCodeArgument(fits: unknown, method: string, wanted: string, given: unknown): void {
  if (process.env.NODE_ENV !== 'production') checkArgument(fits, method, wanted, given)
}
