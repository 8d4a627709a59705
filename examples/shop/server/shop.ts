import type { IncomingMessage, ServerResponse } from 'node:http'
import { createApp } from './app.js'
import { openEmbedded, openServer } from './database.js'
import { forgetOldRequests } from './idempotency.js'
import { forgetUnusedPictures } from './picture-routes.js'
import { addSampleData } from './sample-data.js'

export interface ShopOptions {
  /** Where PGlite keeps its files. Without this or `databaseUrl`, the data is in memory. */
  folder?: string
  /** A PostgreSQL server to use in place of PGlite. */
  databaseUrl?: string
  /** How many sample orders to have made. */
  orders?: number
}

/** Opens the database, brings it up to date, and makes the API. */
async function open({ folder, databaseUrl, orders = 300 }: ShopOptions) {
  const { db, migrate, close } = await (databaseUrl ? openServer(databaseUrl) : openEmbedded(folder))
  try {
    await migrate()
    await forgetOldRequests(db)
    await forgetUnusedPictures(db)
    await addSampleData(db, orders)
  } catch (error) {
    await close()
    // Drizzle's own message is only the statement.
    throw (error as Error).cause ?? error
  }
  const app = createApp(db)
  let stopped: Promise<void> | undefined
  await app.ready()
  return { app, stop: () => (stopped ??= app.close().then(close)) }
}

/** The shop as a request handler, for a server that also serves something else. */
export async function openShop(options: ShopOptions) {
  const { app, stop } = await open(options)
  return {
    handle: (request: IncomingMessage, response: ServerResponse) => app.routing(request, response),
    stop,
  }
}

/**
 * The shop's API alone, on loopback. Without a `port` it takes a free one.
 *
 * @example
 * const { url, stop } = await startShop({ port: 4000, folder })
 */
export async function startShop({ port = 0, ...options }: ShopOptions & { port?: number } = {}) {
  const { app, stop } = await open(options)
  try {
    const url = await app.listen({ host: '127.0.0.1', port })
    return { url, port: Number(new URL(url).port), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
