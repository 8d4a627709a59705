import Fastify, { type FastifyError, type FastifyInstance, type FastifyRequest } from 'fastify'
import type { Database } from './database.js'
import { Events } from './events.js'
import { addPictureRoutes } from './picture-routes.js'
import { Refusal } from './refusal.js'
import { resources } from './resources.js'
import { addRoutes } from './routes.js'

const LOOPBACK = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i

/** With no login, this is all that keeps another site's page from using the API through a visitor's browser. */
function checkCaller({ headers: { host = '', origin, 'sec-fetch-site': site } }: FastifyRequest): void {
  if (!LOOPBACK.test(host)) throw new Refusal(403, 'The shop answers only as localhost or 127.0.0.1.')
  if ((origin && origin !== `http://${host}`) || site === 'cross-site' || site === 'same-site')
    throw new Refusal(403, 'The shop answers only its own pages.')
}

/** The API under /api/. Closing it lets the requests under way finish. */
export function createApp(db: Database): FastifyInstance {
  const app = Fastify({ bodyLimit: 1_000_000, exposeHeadRoutes: false, forceCloseConnections: true })
  const events = new Events()
  const running = new Set<Promise<unknown>>()

  // Any page may post plain text to any site without asking.
  app.removeContentTypeParser('text/plain')
  app.addHook('onRequest', async (request, reply) => {
    reply.headers({ 'cache-control': 'no-store', 'x-content-type-options': 'nosniff' })
    checkCaller(request)
  })
  app.addHook('onRoute', (route) => {
    const { handler } = route
    route.handler = function (request, reply) {
      const result = handler.call(this, request, reply)
      const ended: Promise<unknown> = Promise.allSettled([result]).then(() => running.delete(ended))
      running.add(ended)
      return result
    }
  })
  app.addHook('preClose', async () => {
    events.close()
    await Promise.all(running)
  })
  app.setErrorHandler((error: FastifyError | Refusal, _, reply) => {
    const { message } = error
    if (error instanceof Refusal) return reply.code(error.status).send({ message, errors: error.errors })
    if (error.statusCode && error.statusCode < 500) return reply.code(error.statusCode).send({ message })
    console.error(error)
    return reply.code(500).send({ message: "The server's log has the cause." })
  })

  app.get('/api/events', (_, reply) => events.add(reply.hijack().raw))
  for (const resource of resources) addRoutes(app, db, events, resource)
  addPictureRoutes(app, db)
  return app
}
