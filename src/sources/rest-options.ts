import type { ServerErrors } from '../binder/server-errors.js'
import type { Id, Query } from './data-source.js'
import type { JsonObject } from '../json/json.js'

type HeaderValues = Readonly<Record<string, string>>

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
  /** Sent as JSON. */
  readonly body?: JsonObject
  /** Of the record, where the request is about one. */
  readonly id?: Id
  /** Of the record, as it was loaded. */
  readonly version?: unknown
}

/** How to reach a server. */
export interface Connection {
  /** Sent with every request. A function is called for each, so that it can renew a token. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>)
  /** Milliseconds until a call fails as a `'timeout'`. Defaults to 30,000, and 0 is no limit. */
  readonly timeout?: number
  /** Defaults to the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
}

/** Options of `createRestSource`. The hooks that read a reply are methods, so yours may declare the body's type. */
export interface RestSourceOptions<T = Record<string, unknown>> extends Connection {
  /** The collection, such as `'/api/customers'`. */
  readonly url: string
  /** The property that identifies a record. Defaults to `'id'`. */
  readonly key?: keyof T & string
  /** The property that grows with each change to a record. Defaults to `'version'`. */
  readonly versionKey?: keyof T & string
  /** False if the API has no `POST <url>/batch`. */
  readonly batch?: boolean
  /** The URL of the server-sent events. Sources with the same one, `headers` and `fetch` share a connection. */
  readonly events?: string
  /** Which named events are about this source. Defaults to the last part of `url`. */
  readonly eventName?: string
  /** The parameters of a list's URL. The query's properties have their names in the JSON. */
  mapQuery?(query: Query): URLSearchParams | Record<string, string | number | boolean | undefined>
  /** The parts of a request to replace, for another method, URL, header or envelope. */
  mapRequest?(request: RestRequest): Partial<RestRequest> | undefined
  /** Finds the records and their total in the reply to a list. */
  mapPage?(body: unknown, response: Response): { items: readonly unknown[]; total: number }
  /** The JSON of the class, for each record that arrives: alone, in a page, in a batch or in an event. */
  mapRecord?(record: unknown): unknown
  /** Finds the message, and the messages for fields, in the JSON of a failure. */
  mapError?(body: unknown, response: Response): { message?: string; errors?: ServerErrors } | undefined
}
