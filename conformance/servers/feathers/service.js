import { getLimit } from '@feathersjs/adapter-commons'
import { MemoryService } from '@feathersjs/memory'
import { addFormats, Ajv, hooks, resolve } from '@feathersjs/schema'
import { getValidator, querySyntax, Type } from '@feathersjs/typebox'

const FORMATS = ['date-time', 'date']

/** Registers a service with the validators and hooks that `feathers generate service` writes. */
export function useService(app, path, schema, paginate) {
  const dataValidator = addFormats(new Ajv({}), FORMATS)
  const queryValidator = addFormats(new Ajv({ coerceTypes: true }), FORMATS)

  const dataSchema = Type.Omit(schema, ['id'], { $id: `${schema.$id}Data` })
  const patchSchema = Type.Partial(schema, { $id: `${schema.$id}Patch` })
  const queryProperties = Type.Omit(schema, ['address', 'lines', 'labels'])
  const querySchema = Type.Intersect(
    [querySyntax(queryProperties), Type.Object({}, { additionalProperties: false })],
    { additionalProperties: false },
  )
  // The database adapters apply `paginate` like this. The memory adapter skips it for a validated query.
  const queryResolver = resolve({ $limit: async (limit) => getLimit(limit, paginate) })

  app.use(path, new MemoryService({ paginate }), { methods: ['find', 'get', 'create', 'patch', 'remove'] })
  app.service(path).hooks({
    before: {
      all: [
        hooks.validateQuery(getValidator(querySchema, queryValidator)),
        hooks.resolveQuery(queryResolver),
      ],
      create: [hooks.validateData(getValidator(dataSchema, dataValidator))],
      patch: [hooks.validateData(getValidator(patchSchema, dataValidator))],
    },
  })
}
