import type { Reread } from '../../fields/node.js'
import type { ListPlan } from './list-plan.js'
import { RowMatch } from './match-rows.js'
import { mergeOrder } from './merge-order.js'
import type { RowNode } from './row.js'
import type { Rows } from './rows.js'

/** After a load or a write. With `keep`, the draft has an order of its own that came after the write began. */
export function reloadRows(
  rows: Rows,
  items: readonly unknown[],
  after?: { reread: Reread; keep: boolean; plan?: ListPlan },
): void {
  const written = after?.plan?.written
  // A draft that needed no write, having come back to the loaded values, may still have rows of its own.
  const order = after?.plan
    ? after.plan.order
    : after?.keep === false && !rows.list.modified
      ? rows.order
      : undefined
  // In the order written, which is all that tells equal values apart.
  const made = order ?? rows.made.filter((row) => row.origin >= 0)
  const match = new RowMatch(rows, items, (row) => (written?.has(row) ? written.get(row) : row.source))
  const placeOf = (row: RowNode, i: number) => (order ? i : row.origin)
  const sameLength = items.length === (order ?? rows.items).length
  if (after && sameLength && rows.list.rowTypes.plain) {
    // Of equal values, only some may have rows.
    made.forEach((row, i) => match.holds(placeOf(row, i), row) && match.set(placeOf(row, i), row))
  }
  match.byIdentity(made)
  if (!after) return rows.replace(items, match.places)

  // A setter may have stored copies of what we wrote, or tidied it. What someone else wrote is another item.
  const unmatched = () => (after.reread.catchingUp ? [] : match.keyless(made))
  match.byContent(unmatched())
  const lost = new Set(sameLength ? unmatched() : [])
  made.forEach((row, i) => lost.has(row) && !match.places[placeOf(row, i)] && match.set(placeOf(row, i), row))
  const mine = after.keep ? rows.order : undefined
  if (!mine) return rows.replace(items, match.places, undefined, after.reread)
  // What others added or removed meanwhile is no edit of ours to write next time.
  const added = match.complete()
  const gone = new Set(made.filter((row) => !match.has(row) && !row.built?.modified))
  const stays = mine.filter((row) => !gone.has(row))
  const draft = mergeOrder(stays, match.places as RowNode[], (row) => added.has(row))
  rows.replace(items, match.places, draft, after.reread)
}
