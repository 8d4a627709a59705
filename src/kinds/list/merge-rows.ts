import { toRaw } from 'vue'
import { change } from '../../fields/edit.js'
import type { Reread } from '../../fields/node.js'
import { sameData } from '../../values.js'
import { sameItems, sameValues } from './list-plan.js'
import { RowMatch } from './match-rows.js'
import { mergeOrder } from './merge-order.js'
import type { RowNode } from './row.js'
import type { Rows } from './rows.js'

/** A list's own part of an undo step. */
export type ListState = readonly [rows: readonly RowNode[], ticked: boolean]

const isSorted = (rows: readonly RowNode[]) =>
  rows.filter((row) => row.origin >= 0).every((row, i, known) => !i || known[i - 1]!.origin < row.origin)

/** A three-way merge of the loaded array, the draft and a newer array. Returns whether they changed a removed row. */
export function mergeRows(rows: Rows, items: readonly unknown[], merge: Reread): boolean {
  const { list } = rows
  const match = new RowMatch(rows, items)
  const plain = list.rowTypes.plain
  if (plain && sameData(rows.items, items)) {
    rows.replace(items, rows.loaded.slice(), rows.order, merge)
    return false
  }
  if (plain && !merge.editedInDialog(list) && list.modified && sameValues(rows.all, items)) {
    // Both sides made the same change, so our rows are theirs.
    rows.replace(items, rows.all.slice(), undefined, merge)
    return false
  }
  const touched = list.modified || merge.editedInDialog(list)
  const loaded = touched ? rows.loaded : rows.made.filter((row) => row.origin >= 0)
  if (!plain) match.byIdentity(loaded).byContent(match.keyless(loaded))
  if (!touched) {
    rows.replace(items, match.places, undefined, merge)
    return false
  }

  // The form's draft, then that of each open dialog that has rearranged the list.
  const dialogs = merge.dialogEdits.filter((step) => step.has(list))
  const drafts = [rows.all, ...dialogs.map((step) => (step.get(list) as ListState)[0])]
  const members = drafts.map((draft) => new Set(draft))
  const removed = (row: RowNode) => members.some((draft) => !draft.has(row))
  const edited = (row: RowNode) => !!row.built && (row.built.modified || merge.editedInDialog(row.built))
  const myAdditions = [...new Set(drafts.flat())].filter((row) => row.origin < 0)
  // One that a save stored although it seemed to fail comes back with the key that we gave it.
  const present = new Set(myAdditions.length ? items.map(toRaw) : [])
  const keyed = myAdditions.filter((row) => match.keyOf(row.source) || present.has(row.source))
  match.byContent(keyed, (row) => list.copyRow(row, new Map()))

  const theirAdditions = match.complete()
  const theirs = match.places as RowNode[]
  const reordered = !drafts.every(isSorted)
  const gone = loaded.filter((row) => !match.has(row))
  const disputed = gone.filter((row) => edited(row) || removed(row))
  const unkeyed = (row: RowNode) => match.keyOf(row.source) === undefined
  const atRisk = reordered ? gone : disputed
  // Without keys, a row that they changed looks like one deleted and one added.
  if (plain || (atRisk.length && theirAdditions.size && [...atRisk, ...theirAdditions].some(unkeyed))) {
    const fresh = new RowMatch(rows, items)
    fresh.complete()
    rows.replace(items, fresh.places, list.modified || !dialogs.length ? rows.all : undefined, merge)
    merge.conflict(list)
    return false
  }

  const orphans = new Set(gone.filter(edited))
  // Both sides added one key, or they gave the item another class.
  const claimed = new Map(
    [...disputed, ...myAdditions.filter((row) => !match.has(row))].map((row) => [
      match.keyOf(row.source),
      row,
    ]),
  )
  const rivals = new Set(
    [...theirAdditions].filter((row) => !unkeyed(row) && claimed.has(match.keyOf(row.source))),
  )
  const changedThoughRemoved = theirs.filter(
    (row, i) => row.origin >= 0 && removed(row) && !sameData(rows.lastSeen(row), list.recordOf(items[i])),
  )
  const joins = (row: RowNode) => theirAdditions.has(row) && !rivals.has(row)
  const orders = drafts.map((draft) => {
    const mine = draft.filter((row) => row.origin < 0 || match.has(row) || orphans.has(row))
    if (!isSorted(draft)) return mergeOrder(mine, theirs, joins)
    const stays = new Set(mine)
    const kept = theirs
      .map((row) => (rivals.has(row) ? claimed.get(match.keyOf(row.source))! : row))
      .filter((row) => stays.has(row) || joins(row))
    return mergeOrder(kept, draft, (row) => stays.has(row))
  })
  const bothReordered = reordered && !isSorted(theirs)
  dialogs.forEach((step, i) => step.set(list, [orders[i + 1], (step.get(list) as ListState)[1]]))
  rows.replace(items, theirs, orders[0], merge)

  const replaced = new Set([...rivals].map((row) => match.keyOf(row.source)))
  for (const row of orphans) if (!replaced.has(match.keyOf(row.source))) deletedByThem(row, merge)
  for (const row of [...changedThoughRemoved, ...rivals]) leftOutByMe(rows, row, match, merge)
  if (bothReordered && !orders.every((order) => isSorted(order))) orderedByBoth(rows, merge)
  return changedThoughRemoved.length > 0
}

function deletedByThem(row: RowNode, merge: Reread): void {
  merge.conflict(row.built!, {
    theirs: () => row.built!.form.text('deleted'),
    stands: () => row.isNew,
    yield: () => row.revert(),
  })
}

/** Their row is not in the draft, which may have another with its key. */
function leftOutByMe(rows: Rows, row: RowNode, match: RowMatch, merge: Reread): void {
  const { list } = rows
  const key = match.keyOf(row.source)
  const mine = () =>
    key === undefined ? key : rows.all.find((it) => it.isNew && match.keyOf(it.source) === key)
  merge.conflict(list, {
    mine: () => (mine() && rows.fieldOf(mine()!).face.displayText) ?? list.form.text('deleted'),
    theirs: () => rows.fieldOf(row).face.displayText,
    stands: () => row.removed && !row.isNew && list.exists,
    yield: () => change(list, () => (mine()?.revert(), row.revert())),
    about: row,
  })
}

function orderedByBoth(rows: Rows, merge: Reread): void {
  const { list } = rows
  const kept = () => rows.loaded.filter((row) => row.position >= 0)
  const theirOrder = () => mergeOrder(kept(), rows.all, () => true)
  merge.conflict(list, {
    mine: () => list.form.text('myOrder'),
    theirs: () => list.form.text('theirOrder'),
    stands: () => !sameItems(rows.all, theirOrder()),
    yield: () => list.arrange(theirOrder),
    about: rows,
  })
}
