import { and, eq, sql } from 'drizzle-orm'
import type { Stored } from '../model.js'
import { checkRecord, patched } from './check-record.js'
import type { Database } from './database.js'
import { below, invalid, isObject, Refusal, type Problem } from './refusal.js'
import { CONSTRAINTS, type Resource, type Saved } from './resources.js'
import { isInteger } from './schema.js'

/** What a request asks for, not yet checked. A single write is a batch of one. */
export type Batch = Record<'added' | 'changed' | 'removed', unknown[]>

/** What a batch did. */
export interface Written {
  added: Saved[]
  changed: Saved[]
  removed: number[]
}

/** Where the problems of a batch's entry are reported. */
export type PathOf = (list: keyof Batch, index: number) => string

export async function read(db: Database, { table, selection, noun }: Resource, id: unknown): Promise<Saved> {
  const [record] = isInteger(id) ? await db.select(selection).from(table).where(eq(table.id, id)) : []
  if (!record) throw new Refusal(404, `There is no ${noun} ${id}.`)
  return record as Saved
}

const conflict = ({ noun }: Resource, id: number) =>
  new Refusal(409, `Someone else has changed ${noun} ${id}.`)

function referenceIn(entry: unknown, path: string): Required<Stored> {
  if (isObject(entry) && isInteger(entry.id) && isInteger(entry.version))
    return { id: entry.id, version: entry.version }
  throw invalid([{ path, message: 'A change needs the id and the version of its record, as whole numbers' }])
}

/** Turns a broken constraint into a refusal. `removal` is the message if other records refer to this one. */
async function explained<T>(path: string, work: () => Promise<T>, removal?: string): Promise<T> {
  try {
    return await work()
  } catch (error) {
    const { code, constraint = '' } = ((error as Error).cause ?? {}) as Record<string, string>
    const problem = CONSTRAINTS[constraint]
    if (code === '40P01') throw new Refusal(409, 'Someone else was changing the same records.')
    if (!problem) throw error
    // Not 409, which tells a client to merge and try again.
    if (removal) throw new Refusal(422, removal, [{ path, message: removal }])
    throw invalid([{ ...problem, path: below(path, problem.path) }])
  }
}

/** Checks every record before any is written, so that one reply holds all the problems. */
async function check(db: Database, resource: Resource, batch: Batch, pathOf: PathOf) {
  const problems: Problem[] = []
  const judge = async (json: unknown, path: string, index: number) => {
    const { item, problems: own } = await checkRecord(db, resource, json)
    problems.push(...own.map((problem) => ({ ...problem, path: below(path, problem.path) })))
    return { item, path, index }
  }
  const added = []
  for (const [index, entry] of batch.added.entries()) {
    const path = pathOf('added', index)
    if (!isObject(entry)) problems.push({ path, message: 'A record must be a JSON object' })
    else if (entry.id != null) problems.push({ path: below(path, 'id'), message: 'The server sets the id' })
    else added.push(await judge(entry, path, index))
  }
  const changed = []
  for (const [index, entry] of batch.changed.entries()) {
    const path = pathOf('changed', index)
    const { id, version } = referenceIn(entry, path)
    const current = await read(db, resource, id)
    // Changes to an older version could fail the rules only because of what their author has not seen.
    if (current.version !== version) throw conflict(resource, id)
    changed.push({ id, version, ...(await judge(patched(current, entry), path, index)) })
  }
  if (problems.length) throw invalid(problems)
  return { added, changed }
}

/** Carries out a batch. `db` must be a transaction, which a refusal rolls back. */
export async function write(
  db: Database,
  resource: Resource,
  batch: Batch,
  pathOf: PathOf,
): Promise<Written> {
  const { table, noun } = resource
  const { added, changed } = await check(db, resource, batch, pathOf)
  const written: Written = { added: [], changed: [], removed: [] }
  // The check that counts: another transaction may have committed since the record was read.
  const atVersion = (id: number, version: number) => and(eq(table.id, id), eq(table.version, version))
  const expectOne = async (rows: unknown[], id: number) => {
    if (rows.length) return
    await read(db, resource, id)
    throw conflict(resource, id)
  }
  const finish = async (id: number, item: Stored) => {
    await resource.writeParts?.(db, id, item)
    return read(db, resource, id)
  }
  const valuesOf = ({ id: _id, version: _version, ...values }: Stored) => values

  for (const [index, entry] of batch.removed.entries()) {
    const path = pathOf('removed', index)
    const { id, version } = referenceIn(entry, path)
    const remove = async () => db.delete(table).where(atVersion(id, version)).returning({ id: table.id })
    await expectOne(
      await explained(path, remove, `This ${noun} cannot be deleted while orders refer to it.`),
      id,
    )
    written.removed.push(id)
  }
  // In the order of their ids, so that two batches do not each wait for a row that the other holds.
  for (const { id, version, item, path, index } of changed.sort((a, b) => a.id - b.id)) {
    written.changed[index] = await explained(path, async () => {
      const values = { ...valuesOf(item), version: sql`${table.version} + 1` }
      await expectOne(await db.update(table).set(values).where(atVersion(id, version)).returning(), id)
      return finish(id, item)
    })
  }
  for (const { item, path, index } of added) {
    written.added[index] = await explained(path, async () => {
      const [row] = await db.insert(table).values(valuesOf(item)).returning({ id: table.id })
      return finish(row!.id as number, item)
    })
  }
  return written
}
