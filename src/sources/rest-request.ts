import type { JsonObject } from '../json/json-value.js'
import type { Id } from './data-source.js'

export type HeaderValues = Readonly<Record<string, string>>

/** A request that a REST source is about to send. */
export interface RestRequest {
  /** The source's method that was called. */
  readonly action: 'list' | 'get' | 'create' | 'update' | 'remove' | 'batch'
  /** The HTTP method. */
  readonly method: string
  /** With its query, if it has one. */
  readonly url: string
  /** The headers to send. */
  readonly headers: HeaderValues
  /** Sent as JSON or, if it holds files, as multipart. */
  readonly body?: JsonObject
  /** Of the record, where the request is about one. */
  readonly id?: Id
  /** Of the record, as it was loaded. */
  readonly version?: unknown
}
