/** A message for the field at a path. The record's own path is empty. */
export interface Problem {
  path: string
  message: string
}

/** A request that we will not carry out, and why. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly errors?: Problem[],
  ) {
    super(message)
  }
}

export const below = (...parts: (string | number)[]) => parts.filter((part) => part !== '').join('.')

/** A 400 whose problems land on fields. */
export function invalid(problems: Problem[]): Refusal {
  const others = problems.length > 1 ? ` (and ${problems.length - 1} more)` : ''
  return new Refusal(400, problems[0]!.message + others, problems.slice(0, 1000))
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** Refuses what PostgreSQL cannot store, and what class-transformer would drop or choke on before any rule runs. */
export function checkStorable(value: unknown, path = '', depth = 0): void {
  const refuse = (message: string, at = path) => {
    throw invalid([{ path: at, message }])
  }
  if (typeof value === 'string' && /[\0\p{Surrogate}]/u.test(value))
    refuse('Text cannot hold a NUL character or half a surrogate pair')
  if (typeof value !== 'object' || !value) return
  if (depth > 8) refuse('The data is nested too deeply')
  for (const [key, inner] of Object.entries(value)) {
    if (key in Object.prototype) refuse(`property ${key} should not exist`, below(path, key))
    checkStorable(inner, below(path, key), depth + 1)
  }
}
