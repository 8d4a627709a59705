import type { Rebase } from '../../binder/rebase.js'
import { sameData } from '../../values.js'
import { sameItems, type ListPlan } from './list-plan.js'
import { keyOf, matchRows } from './match-rows.js'
import type { Row } from './row.js'
import type { Rows } from './rows.js'
import { weave } from './weave.js'

const isSorted = (rows: readonly (Row | undefined)[]) =>
  rows
    .filter((row) => row && row.origin >= 0)
    .every((row, i, known) => !i || known[i - 1]!.origin < row!.origin)

/** Fills the gaps of a sparse match with new rows, and returns those. */
function complete(rows: Rows, matched: (Row | undefined)[], items: readonly unknown[]): Set<Row> {
  const added = new Set<Row>()
  items.forEach((item, i) => matched[i] ?? added.add((matched[i] = rows.create(item))))
  return added
}

/** After a load or a write. With `keep`, the draft has an order of its own that came after the write began. */
export function reloadRows(
  rows: Rows,
  items: readonly unknown[],
  key: string,
  after?: { rebase: Rebase; keep: boolean; plan?: ListPlan },
): void {
  const { written, order } = after?.plan ?? {}
  const itemOf = (row: Row) => (written?.has(row) ? written.get(row) : row.source)
  // In the order written, which is all that tells equal values apart.
  const made = order ?? rows.made.filter((row) => row.origin >= 0)
  const matched = matchRows(made, items, itemOf, key)
  const mine = after?.keep ? rows.order : undefined
  if (!mine) return rows.replace(items, matched, undefined, after?.rebase)
  complete(rows, matched, items)
  rows.replace(items, matched, mine, after!.rebase)
}

/** A three-way merge of the loaded array, the draft and a newer array. */
export function mergeRows(rows: Rows, items: readonly unknown[], key: string, merge: Rebase): void {
  const { list } = rows
  const before = rows.items
  const known = new Set(items)
  const isKeyed = (all: readonly unknown[]) => all.every((item) => keyOf(item, key) !== undefined)
  const identified =
    !list.holdsPlainValues &&
    ((isKeyed(before) && isKeyed(items)) ||
      sameItems(before, items) ||
      before.some((item) => known.has(item)))

  if (!identified) {
    // With nothing to tell rows apart by, only a list that they left as it was can take our edits.
    if (sameData(before, items)) return rows.replace(items, rows.loaded.slice(), rows.order, merge)
    merge.moved(list)
    if (!list.modified) return rows.replace(items, [], undefined, merge)
    const mine = rows.all
    const theirs: (Row | undefined)[] = []
    complete(rows, theirs, items)
    rows.replace(items, theirs, mine, merge)
    return merge.conflict(list)
  }

  const mine = list.modified ? rows.all : undefined
  const matched = matchRows(rows.made, items, (row) => row.source, key)
  const sameKeys =
    before.length === items.length &&
    before.every((item, i) => item === items[i] || keyOf(item, key) === keyOf(items[i], key))
  if (!sameKeys) merge.moved(list)
  if (!mine) return rows.replace(items, matched, undefined, merge)

  const theirAdditions = complete(rows, matched, items)
  const theirs = matched as Row[]
  const inTheirs = new Set(theirs)
  const orphans = mine.filter((row) => row.origin >= 0 && !inTheirs.has(row) && row.built?.modified)
  const changedThoughRemoved = theirs.filter(
    (row, i) => row.position < 0 && !theirAdditions.has(row) && !sameData(row.source, items[i]),
  )
  const stays = new Set([...mine.filter((row) => row.origin < 0 || inTheirs.has(row)), ...orphans])
  const reordered = !isSorted(mine)
  const bothReordered = reordered && !isSorted(theirs)
  const order = reordered
    ? weave(
        mine.filter((row) => stays.has(row)),
        theirs,
        (row) => theirAdditions.has(row),
      )
    : weave(
        theirs.filter((row) => stays.has(row) || theirAdditions.has(row)),
        mine,
        (row) => stays.has(row),
      )
  rows.replace(items, matched, order, merge)

  const { context } = list
  for (const row of orphans) {
    merge.conflict(row.built!, {
      theirs: () => context.text('deleted'),
      stands: () => row.index >= 0,
      yield: () => row.revert(),
    })
  }
  for (const row of changedThoughRemoved) {
    merge.conflict(list, {
      mine: () => context.text('deleted'),
      theirs: () => rows.fieldOf(row).displayText,
      stands: () => row.index < 0 && !row.isNew,
      yield: () => row.revert(),
      about: row,
    })
  }
  const theirOrder = () =>
    weave(
      theirs.filter((row) => row.position >= 0),
      rows.all,
      () => true,
    )
  if (bothReordered && !sameItems(theirOrder(), order)) {
    merge.conflict(list, {
      mine: () => context.text('myOrder'),
      theirs: () => context.text('theirOrder'),
      yield: () => list.reorder(theirOrder()),
    })
  }
}
