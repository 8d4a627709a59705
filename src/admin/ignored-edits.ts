import type { Editing } from '../binder/editing.js'
import { folded } from '../convert/folded.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { isPartial } from '../json/apply-changes.js'
import { factsOf } from '../json/model-facts.js'
import { exposedName } from '../json/transformer.js'
import { originOf } from '../json/wire.js'
import { classOf, readQuietly, type Bean } from '../scan/classes.js'
import { wireName } from '../scan/wire-name.js'
import { holdsFile } from '../sources/multipart.js'
import { isEmpty, isObject, sameData } from '../values.js'

/** An edit that a server's reply does not show. */
export interface IgnoredEdit {
  readonly path: string
  readonly value: unknown
  /** The reply lacks the property, as it would a write-only one. Otherwise it has the value from before. */
  readonly isLeftOut?: boolean
}

/** A server may trim or lower-case a text, and so arrive at the old one. */
const isRespelling = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' && folded(a.trim()) === folded(b.trim())

/** Those of `changes` that `saved` does not show, as for a field that is read-only on the server. */
export function ignoredEdits(loaded: object, changes: object, saved: object, above = ''): IgnoredEdit[] {
  const type = classOf(saved)
  const json = originOf(saved)?.json
  if (!type || !json) return []
  return Object.entries(changes).flatMap(([name, value]: [string, unknown]): IgnoredEdit[] => {
    const path = above + name
    const [before, after] = [readQuietly(loaded, name), readQuietly(saved, name)]
    // A secret is left out of a reply or masked, and a new file may get the address of the old.
    const isSecret =
      factsOf(type).shapes.get(name)?.widget === 'PasswordField' ||
      !wireName(type, name, originOf(saved)?.options)
    if (isSecret || holdsFile(value) || sameData(value, before)) return []
    if (!json.has(exposedName(type, name)))
      return isEmpty(value) || sameData(value, after) ? [] : [{ path, value, isLeftOut: true }]
    if (isPartial(changes as Bean, name, type, before) && isObject(before) && isObject(after))
      return ignoredEdits(before, value as object, after, `${path}.`)
    if (sameData(after, before)) return isRespelling(value, before) ? [] : [{ path, value }]
    return Array.isArray(value) && Array.isArray(after) ? inRows([before].flat(), value, after, path) : []
  })
}

function inRows(
  loaded: readonly unknown[],
  sent: readonly unknown[],
  saved: readonly unknown[],
  path: string,
): IgnoredEdit[] {
  if (sent.length !== saved.length) return []
  const byOrigin = new Map(loaded.filter(isObject).map((row) => [originOf(row), row]))
  return sent.flatMap((row, i) => {
    const [type, stored] = [classOf(row), saved[i]]
    if (!type || !isObject(row) || !isObject(stored) || (row.id != null && row.id !== stored.id)) return []
    const { blank, editable } = factsOf(type)
    const before = (originOf(row) && byOrigin.get(originOf(row))) || blank
    const changed = editable.filter((name) => !isObject(row[name]) || row[name] instanceof Date)
    const changes = Object.fromEntries(changed.map((name) => [name, row[name]]))
    // The server may have put the rows in another order.
    const isElsewhere = ({ path, value }: IgnoredEdit) =>
      row.id == null &&
      saved.some((other) => sameData(readQuietly(other as Bean, path.split('.').at(-1)!), value))
    return ignoredEdits(before, changes, stored, `${path}.${i}.`).filter((edit) => !isElsewhere(edit))
  })
}

/**
 * Puts the edits that were not stored back into the draft, each with an error in place of "Saved". Returns a warning
 * about those that the reply leaves out, or ''.
 */
export function reportIgnored(
  editing: Pick<Editing<object>, 'form' | 'saved' | 'setErrors'>,
  edits: readonly IgnoredEdit[],
  fieldAt: (path: string) => AbstractField | undefined,
): string {
  const { context } = editing.form
  const labels = new Set<string>()
  const errors: { path: string; message: string }[] = []
  for (const { path, value, isLeftOut } of edits) {
    const field = fieldAt(path)
    if (!field) continue
    if (isLeftOut) labels.add(field.label)
    else errors.push({ path, message: context.text('notStored') })
    if (!isLeftOut && !field.modified && !field.readOnly) field.value = value
  }
  if (errors.length) {
    editing.saved.value = false
    editing.setErrors(errors)
  }
  return labels.size ? context.text('notShown', { labels: [...labels].join(', ') }) : ''
}
