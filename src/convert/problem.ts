import type { Problem } from './text-converter.js'

/** The result of parsing a text that gives no value. */
export function problem(key: string, params?: Problem['params']): { problem: Problem } {
  return { problem: params ? { key, params } : { key } }
}
