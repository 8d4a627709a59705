/** One line of a printed value. `path` is the same for the same property of two objects. */
export interface Line {
  path: string
  text: string
}

const MAX_ITEMS = 20

/** Prints a value much as a console would. JSON would hide classes and dates, and throw on cycles and bigints. */
export function printValue(value: unknown, path = '', label = '', parents: readonly object[] = []): Line[] {
  const indent = '  '.repeat(parents.length)
  const line = (text: string) => ({ path, text: indent + label + text })
  if (typeof value === 'string')
    return [line(JSON.stringify(/password/i.test(label) ? '•'.repeat(value.length) : value))]
  if (typeof value !== 'object' || !value) return [line(String(value))]
  if (value instanceof Date) return [line(printDate(value))]
  if (value instanceof File) return [line(`File(${JSON.stringify(value.name)})`)]
  if (parents.includes(value)) return [line('(circular)')]

  const isList = Array.isArray(value) || value instanceof Set
  const entries = Object.entries(isList ? [...value] : value)
  const shown = isList ? entries.slice(0, MAX_ITEMS) : entries
  const name = (value.constructor?.name ?? 'Object').replace(/^(Object|Array)$/, '')
  const open = `${name} ${isList ? '[' : '{'}`.trimStart()
  const close = isList ? ']' : '}'
  if (!entries.length) return [line(open + close)]

  const lines = shown.flatMap(([key, child]) =>
    printValue(child, `${path}.${key}`, isList ? '' : `${key}: `, [...parents, value]),
  )
  const rest = entries.length - shown.length
  if (rest) lines.push({ path, text: `${indent}  // and ${rest} more` })
  return [line(open), ...lines, { path, text: indent + close }]
}

function printDate(date: Date): string {
  if (Number.isNaN(date.getTime())) return 'Invalid Date'
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString()
  return `Date("${local.replace(/(T00:00:00)?\.\d+Z$/, '')}")`
}
