import { createBinder, type Binder, type DataSource } from 'fieldwright'

/** Loads a record, edits it in a binder and saves the changes, as a form does. Resolves to the source's answer. */
export async function edit<T extends object>(
  source: DataSource<T>,
  id: number,
  change: (binder: Binder<T>) => void,
) {
  const item = await source.get(id)
  const binder = createBinder(item.constructor as new () => T, item)
  change(binder)
  return source.update({ item, changes: binder.changes })
}
