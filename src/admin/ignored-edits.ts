import { folded } from '../convert/folded.js'
import { CommitError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import type { Editing } from '../binder/editing.js'
import { isPartial } from '../json/apply-changes.js'
import { factsOf } from '../json/model-facts.js'
import { exposedName } from '../json/transformer.js'
import { originOf } from '../json/wire.js'
import { classOf, readQuietly, type Bean } from '../scan/classes.js'
import { holdsFile } from '../sources/multipart.js'
import { isObject, sameData } from '../values.js'

/** An edit that a server answered with the value from before. */
export interface IgnoredEdit {
  readonly path: string
  readonly value: unknown
}

/** A server may trim or lower-case a text, and so arrive at the old one. */
const isRespelling = (a: unknown, b: unknown) =>
  typeof a === 'string' && typeof b === 'string' && folded(a.trim()) === folded(b.trim())

/** Those of `changes` that `saved` shows were not stored, as for a field that is read-only on the server. */
export function ignoredEdits(loaded: object, changes: object, saved: object, above = ''): IgnoredEdit[] {
  const type = classOf(saved)
  const json = originOf(saved)?.json
  if (!type || !json) return []
  return Object.entries(changes).flatMap(([name, value]: [string, unknown]) => {
    const [before, after] = [readQuietly(loaded, name), readQuietly(saved, name)]
    // A secret is left out of a reply or masked, and a new file may get the address of the old.
    const isSecret =
      !json.has(exposedName(type, name)) || factsOf(type).shapes.get(name)?.widget === 'PasswordField'
    if (isSecret || holdsFile(value)) return []
    if (isPartial(changes as Bean, name, type, before) && isObject(before) && isObject(after))
      return ignoredEdits(before, value as object, after, `${above}${name}.`)
    const isIgnored = sameData(after, before) && !sameData(value, before) && !isRespelling(value, before)
    return isIgnored ? [{ path: above + name, value }] : []
  })
}

/** Puts such edits back into the draft, and says so in place of "Saved". */
export function restoreIgnored(
  editing: Pick<Editing<object>, 'form' | 'saved' | 'failure'>,
  edits: readonly IgnoredEdit[],
  fieldAt: (path: string) => AbstractField,
): void {
  if (!edits.length) return
  const labels = edits.map(({ path, value }) => {
    const field = fieldAt(path)
    if (!field.modified && !field.readOnly) field.value = value
    return field.label
  })
  const message = editing.form.context.text('notStored', { labels: [...new Set(labels)].join(', ') })
  editing.saved.value = false
  editing.failure.value = new CommitError(new Error(message))
}
