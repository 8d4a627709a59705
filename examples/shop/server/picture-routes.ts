import { and, eq, lt, notExists, sql } from 'drizzle-orm'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import {
  describePicture,
  MAX_PICTURE_SIZE,
  NOT_A_PICTURE,
  PICTURE_ADDRESS,
  PICTURE_TYPES,
} from '../pictures.js'
import type { Database } from './database.js'
import { Refusal } from './refusal.js'
import { pictures, products } from './schema.js'

type Request = FastifyRequest<{ Params: { '*': string }; Querystring: { name?: unknown } }>

/** `POST /api/pictures?name=…` takes a picture's bytes, and answers with the `url` that serves it. */
export function addPictureRoutes(app: FastifyInstance, db: Database): void {
  // In a scope of their own, so that no other route takes such a body.
  app.register(async (scope) => {
    scope.removeAllContentTypeParsers()
    scope.addContentTypeParser(PICTURE_TYPES, { parseAs: 'buffer' }, (_, body, done) => done(null, body))
    // What is thrown here goes on to the app's own handler.
    scope.setErrorHandler((error: Error & { statusCode?: number }) => {
      if (error.statusCode === 413) throw new Refusal(413, `It is larger than ${MAX_PICTURE_SIZE / 1e6} MB.`)
      throw error.statusCode === 415 ? new Refusal(415, NOT_A_PICTURE) : error
    })

    scope.post('/api/pictures', { bodyLimit: MAX_PICTURE_SIZE }, async ({ body, query }: Request, reply) => {
      const bytes = body instanceof Uint8Array ? body : new Uint8Array()
      const picture = describePicture(bytes, typeof query.name === 'string' ? query.name : '')
      if (!picture) throw new Refusal(415, NOT_A_PICTURE)
      await db.insert(pictures).values({ ...picture, bytes })
      reply.code(201)
      return { url: picture.address }
    })

    scope.get('/api/pictures/*', async ({ params }: Request, reply) => {
      const address = `/api/pictures/${params['*']}`
      const [picture] = PICTURE_ADDRESS.test(address)
        ? await db.select().from(pictures).where(eq(pictures.address, address))
        : []
      if (!picture) throw new Refusal(404, 'There is no such picture.')
      // An address never gets other bytes.
      reply.type(picture.type).header('cache-control', 'private, max-age=31536000, immutable')
      return Buffer.from(picture.bytes)
    })
  })
}

/** A picture arrives before its product is saved, if that ever happens. So one that is unused gets a week. */
export async function forgetUnusedPictures(db: Database): Promise<void> {
  const users = db.select({ id: products.id }).from(products).where(eq(products.picture, pictures.address))
  await db.delete(pictures).where(and(lt(pictures.madeAt, sql`now() - interval '7 days'`), notExists(users)))
}
