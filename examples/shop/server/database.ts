import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PGlite } from '@electric-sql/pglite'
import { drizzle as onServer } from 'drizzle-orm/node-postgres'
import { migrate as migrateServer } from 'drizzle-orm/node-postgres/migrator'
import type { PgDatabase, PgQueryResultHKT } from 'drizzle-orm/pg-core'
import { drizzle as onPglite } from 'drizzle-orm/pglite'
import { migrate as migratePglite } from 'drizzle-orm/pglite/migrator'
import pg from 'pg'
import { lockFolder } from './folder-lock.js'

/** Either database, or a transaction on it. */
export type Database = PgDatabase<PgQueryResultHKT>

interface Opened {
  db: Database
  migrate(): Promise<void>
  close(): Promise<void>
}

const migrationsFolder = join(fileURLToPath(import.meta.url), '../migrations')

/** Connects to a PostgreSQL server. */
export function openServer(connectionString: string): Opened {
  const pool = new pg.Pool({ connectionString, connectionTimeoutMillis: 10_000 })
  // Unheard, a dropped connection would end the process. The pool replaces it, and its query fails by itself.
  pool.on('connect', (client) => client.on('error', () => {}))
  pool.on('error', (error) => console.error(`A connection to the database was lost: ${error.message}`))
  const db = onServer(pool)
  return { db, migrate: () => migrateServer(db, { migrationsFolder }), close: () => pool.end() }
}

/** Opens PGlite in a folder, or in memory without one. */
export async function openEmbedded(folder?: string): Promise<Opened> {
  const release = folder ? lockFolder(folder) : () => {}
  try {
    const client = await (folder ? inFolder(folder) : PGlite.create())
    const db = onPglite(client)
    return {
      db,
      migrate: () => migratePglite(db, { migrationsFolder }),
      close: () => client.close().finally(release),
    }
  } catch (error) {
    release()
    throw error
  }
}

/** A first start that was killed leaves half a database, which holds no data yet and would never open. */
async function inFolder(folder: string): Promise<PGlite> {
  const data = resolve(folder, 'postgres')
  const unfinished = resolve(folder, 'unfinished')
  if (existsSync(unfinished)) rmSync(data, { recursive: true, force: true })
  if (!existsSync(data)) writeFileSync(unfinished, '')
  const opened = await PGlite.create(data)
  rmSync(unfinished, { force: true })
  return opened
}
