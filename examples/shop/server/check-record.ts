import { plainToInstance } from 'class-transformer'
import { validate, type ValidationError } from 'class-validator'
import type { Stored } from '../model.js'
import type { Database } from './database.js'
import { below, isObject, type Problem } from './refusal.js'
import type { Resource } from './resources.js'

/** Applies a merge patch: objects merge, and any other value replaces. */
export function patched(record: unknown, patch: unknown): unknown {
  if (!isObject(record) || !isObject(patch)) return patch
  const changes = Object.entries(patch).map(([key, value]) => [key, patched(record[key], value)])
  return { ...record, ...Object.fromEntries(changes) }
}

const flatten = (errors: ValidationError[], parent = ''): Problem[] =>
  errors.flatMap(({ property = '', constraints = {}, children = [] }) => {
    const path = below(parent, property)
    return [...Object.values(constraints).map((message) => ({ path, message })), ...flatten(children, path)]
  })

/** Judges a whole record by the rules of its class, as the browser did. */
export async function checkRecord(db: Database, resource: Resource, json: unknown) {
  const item: Stored = plainToInstance(resource.type, json)
  const errors = await validate(item, { whitelist: true, forbidNonWhitelisted: true, stopAtFirstError: true })
  const problems = errors.length ? flatten(errors) : ((await resource.checkRelations?.(db, item)) ?? [])
  return { item, problems }
}
