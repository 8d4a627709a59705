import type { FastifyInstance, FastifyRequest } from 'fastify'
import type { Database } from './database.js'
import type { Events } from './events.js'
import { once } from './idempotency.js'
import { list } from './list.js'
import { below, checkStorable, isObject, Refusal } from './refusal.js'
import type { Resource } from './resources.js'
import { read, write, type Batch, type PathOf, type Written } from './write.js'

type Request = FastifyRequest<{ Params: { id: string }; Querystring: Record<string, unknown> }>

const NOTHING: Batch = { added: [], changed: [], removed: [] }
const MAX_BATCH = 1000

const numberIn = (text: unknown) => (typeof text === 'string' && /^\d+$/.test(text) ? Number(text) : text)

function bodyOf({ body }: Request): Record<string, unknown> {
  if (!isObject(body)) throw new Refusal(400, 'The body must be a JSON object.')
  checkStorable(body)
  return body
}

function batchOf(request: Request): Batch {
  const batch = { ...NOTHING, ...bodyOf(request) }
  if (!Object.entries(batch).every(([name, entries]) => name in NOTHING && Array.isArray(entries)))
    throw new Refusal(400, 'A batch holds only the arrays added, changed and removed.')
  if (Object.values(batch).flat().length > MAX_BATCH)
    throw new Refusal(413, `A batch can hold ${MAX_BATCH} records at most.`)
  return batch
}

/** Adds one collection's routes. */
export function addRoutes(app: FastifyInstance, db: Database, events: Events, resource: Resource): void {
  const url = `/api/${resource.name}`

  /** One transaction, and then its events. `retried` gives the batch for a retry that has another body. */
  async function save(request: Request, batch: Batch, pathOf: PathOf, retried?: (earlier: Written) => Batch) {
    const key = request.headers['idempotency-key']
    if (key && key.length > 200) throw new Refusal(400, 'Idempotency-Key can have 200 characters at most.')
    let written: Written | undefined
    const reply = await db.transaction((transaction) => {
      const work = async (earlier?: Written) =>
        (written = await write(transaction, resource, earlier ? retried!(earlier) : batch, pathOf))
      return key && retried ? once(transaction, `${request.routeOptions.url} ${key}`, batch, work) : work()
    })
    if (written) events.publish(resource.name, written)
    return reply
  }
  const atRoot = () => ''
  const only = ({ added, changed }: Written) => (added[0] ?? changed[0])!

  app.get(url, (request: Request) => list(db, resource, request.query))

  app.get(`${url}/:id`, (request: Request) => read(db, resource, numberIn(request.params.id)))

  app.post(url, async (request: Request, reply) => {
    const body = bodyOf(request)
    const written = await save(request, { ...NOTHING, added: [body] }, atRoot, (earlier) => {
      const { id, version } = only(earlier)
      return { ...NOTHING, changed: [{ ...body, id, version }] }
    })
    reply.code(201)
    return only(written)
  })

  app.patch(`${url}/:id`, async (request: Request) => {
    const id = numberIn(request.params.id)
    const change = { id, ...bodyOf(request) }
    if (change.id !== id) throw new Refusal(400, "A record's id cannot be changed.")
    return only(await save(request, { ...NOTHING, changed: [change] }, atRoot))
  })

  app.delete(`${url}/:id`, async (request: Request, reply) => {
    const removal = { id: numberIn(request.params.id), version: numberIn(request.query.version) }
    await save(request, { ...NOTHING, removed: [removal] }, atRoot)
    return reply.code(204).send()
  })

  app.post(`${url}/batch`, async (request: Request) => {
    const { added, changed } = await save(request, batchOf(request), below, () => {
      throw new Refusal(409, 'An earlier try of this save went through, with other values.')
    })
    return { added, changed }
  })
}
