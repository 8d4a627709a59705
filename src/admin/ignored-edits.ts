import { formOf, type EditingState } from '../access/form.js'
import { classOf, isObject, readQuietly, type Bean } from '../classes.js'
import { folded } from '../convert/folded.js'
import { isPartial } from '../json/apply-changes.js'
import { meansTheSame } from '../json/declared-types.js'
import { factsOf, kindAt } from '../json/model-facts.js'
import { exposedName } from '../json/transformer.js'
import { originOf } from '../json/wire.js'
import { wireName } from '../scan/wire-name.js'
import { holdsFile } from '../sources/multipart.js'
import { isEmpty, sameData } from '../values.js'

/** An edit that a server's reply does not show. */
export interface IgnoredEdit {
  readonly path: string
  readonly value: unknown
  /** The reply lacks the property, as it would a write-only one. Otherwise it has the value from before. */
  readonly isLeftOut?: boolean
}

const tidied = (text: string) => folded(text).trim().replace(/\s+/g, ' ')

/** A server may trim or lower-case a text, or pad a decimal, and so arrive at the old one. */
const agree = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' ? meansTheSame(tidied(a), tidied(b)) : sameData(a, b)

/** Those of `changes` that `saved` does not show, as for a field that is read-only on the server. */
export function ignoredEdits(loaded: object, changes: object, saved: object, prefix = ''): IgnoredEdit[] {
  const withoutRows = (path: string) => path.replace(/\.\d+(?=\.)/g, '')
  const omitted = originOf(saved)?.omit?.map((path) => `${withoutRows(path)}.`) ?? []
  return inObject(loaded, changes, saved, '')
    .filter(({ path }) => !omitted.some((start) => `${withoutRows(path)}.`.startsWith(start)))
    .map((edit) => ({ ...edit, path: prefix + edit.path }))
}

function inObject(loaded: object, changes: object, saved: object, above: string): IgnoredEdit[] {
  const type = classOf(saved)
  const json = originOf(saved)?.json
  if (!type || !json) return []
  return Object.entries(changes).flatMap(([name, value]: [string, unknown]): IgnoredEdit[] => {
    const path = above + name
    const [before, after] = [readQuietly(loaded, name), readQuietly(saved, name)]
    if (agree(value, before)) return []
    // A secret is left out of a reply or masked, and a new file may get the address of the old.
    const isSecret = kindAt(type, name).secret || !wireName(type, name, originOf(saved)?.options)
    if (isSecret || holdsFile(value)) return []
    if (originOf(saved)?.mangled?.includes(exposedName(type, name))) return [{ path, value }]
    if (!json.has(exposedName(type, name)))
      return isEmpty(value) || sameData(value, after) ? [] : [{ path, value, isLeftOut: true }]
    if (isPartial(changes as Bean, name, type, before) && isObject(before) && isObject(after))
      return inObject(before, value as object, after, `${path}.`)
    if (sameData(after, before) && !Array.isArray(value)) return [{ path, value }]
    if (!Array.isArray(value) || !Array.isArray(after)) return []
    const key = String(factsOf(type).shapes.get(name)?.options.key ?? 'id')
    const inner = inRows([before].flat(), value, after, key, path)
    const isIgnoredWhole = !inner.length && sameData(after, before) && !isRespelled(value, after)
    return isIgnoredWhole ? [{ path, value }] : inner
  })
}

/** Whether two lists differ only in how their values are spelled. */
const isRespelled = (sent: readonly unknown[], saved: readonly unknown[]) =>
  sent.length === saved.length &&
  sent.every((row, i) =>
    classOf(row) && isObject(row)
      ? Object.keys(row).every((name) => agree(row[name], readQuietly(saved[i] as Bean, name)))
      : agree(row, saved[i]),
  )

/** A server may reorder rows. So one with no key counts only if the rest of its values show which it is. */
function inRows(
  loaded: readonly unknown[],
  sent: readonly unknown[],
  saved: readonly unknown[],
  key: string,
  path: string,
): IgnoredEdit[] {
  const byOrigin = new Map(loaded.filter(isObject).map((row) => [originOf(row), row]))
  const indexes = new Map(saved.map((row, i) => [readQuietly(row as Bean, key), i]))
  return sent.flatMap((row, position) => {
    const type = classOf(row)
    if (!type || !isObject(row)) return []
    const index = row[key] == null ? position : indexes.get(row[key])
    const stored = index === undefined ? undefined : saved[index]
    if (!isObject(stored)) return []
    const { blank, editable } = factsOf(type)
    const before = (originOf(row) && byOrigin.get(originOf(row))) || blank
    const names = editable.filter((name) => !isObject(row[name]) || row[name] instanceof Date)
    const above = `${path}.${index}.`
    const edits = inObject(before, Object.fromEntries(names.map((name) => [name, row[name]])), stored, above)
    if (row[key] != null || !edits.length) return edits
    const rest = names.filter((name) => !edits.some((edit) => edit.path === above + name))
    const isLike = (other: unknown) =>
      rest.every((name) => agree(row[name], readQuietly(other as Bean, name)))
    return sent.length === saved.length && isLike(stored) && saved.filter(isLike).length === 1 ? edits : []
  })
}

/**
 * Puts the edits that were not stored back into the draft, each with an error in place of "Saved". Returns a warning
 * about those that the reply leaves out, or ''.
 */
export function reportIgnored({ binder, saved }: EditingState, edits: readonly IgnoredEdit[]): string {
  const context = formOf(binder)
  const labels = new Set<string>()
  const errors: { path: string; message: string }[] = []
  for (const { path, value, isLeftOut } of edits) {
    const field = binder.findField(path)
    if (!field) continue
    if (isLeftOut) labels.add(field.label)
    else errors.push({ path, message: context.text('notStored') })
    if (!isLeftOut && !field.modified && !field.readOnly) field.value = value
  }
  if (errors.length) {
    saved.value = false
    binder.setErrors(errors)
  }
  return labels.size ? context.text('notShown', { labels: [...labels].join(', ') }) : ''
}
