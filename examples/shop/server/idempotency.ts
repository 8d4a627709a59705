import { createHash } from 'node:crypto'
import { eq, lt, sql } from 'drizzle-orm'
import type { Database } from './database.js'
import { requests } from './schema.js'

/**
 * Does `work` once for a key, within the transaction `db`. A retry gets the first reply. If it has another body,
 * because its author typed on after a lost reply, `work` runs again and is given that reply.
 */
export async function once<T>(
  db: Database,
  key: string,
  body: unknown,
  work: (earlier?: T) => Promise<T>,
): Promise<T> {
  const fingerprint = createHash('sha256').update(JSON.stringify(body)).digest('hex')
  // Locks the key's row, so that a second try waits here until the first has committed or failed.
  const [first] = await db
    .insert(requests)
    .values({ key, fingerprint })
    .onConflictDoUpdate({ target: requests.key, set: { key } })
    .returning()
  const earlier = (first!.reply ?? undefined) as T | undefined
  if (earlier && first!.fingerprint === fingerprint) return earlier
  const reply = await work(earlier)
  await db.update(requests).set({ fingerprint, reply }).where(eq(requests.key, key))
  return reply
}

export async function forgetOldRequests(db: Database): Promise<void> {
  await db.delete(requests).where(lt(requests.madeAt, sql`now() - interval '7 days'`))
}
