import type { ClassTransformOptions } from 'class-transformer'
import type { dialects } from './dialects/built-in.js'
import type { Dialect } from './dialects/dialect.js'
import type { HeaderValues } from './rest-request.js'

/** How to reach a server. */
export interface Connection {
  /** Sent with every request. A function is called for each, so that it can renew a token. */
  readonly headers?: HeaderValues | (() => HeaderValues | Promise<HeaderValues>)
  /** Milliseconds until a call fails as a `'timeout'`. Defaults to 30,000, and 0 is no limit. */
  readonly timeout?: number
  /** Defaults to the global `fetch`. */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
}

/** Options of `createRestSource`. What it shares with a dialect takes the place of the dialect's own. */
export interface RestSourceOptions<T = Record<string, unknown>> extends Connection, Dialect {
  /** The collection, such as `'/api/customers'`. */
  readonly url: string
  /** How the server pages, searches, sorts, filters and reports errors. Defaults to Fieldwright's own way. */
  readonly dialect?: keyof typeof dialects | Dialect
  /** The property that identifies a record. Defaults to `'id'`. */
  readonly key?: keyof T & string
  /** The property that grows with each change to a record. Defaults to `'version'`. */
  readonly versionKey?: keyof T & string
  /** Whether the API has `POST <url>/batch`. Defaults to true, unless there is a `dialect`. */
  readonly batch?: boolean
  /** For records with no version: true sends weak `ETag`s as `If-Match` too, and false sends none. */
  readonly etag?: boolean
  /** Sends a body that holds files as `multipart/form-data`. */
  readonly multipart?: boolean
  /** class-transformer's options, such as `groups`, for records in and out. */
  readonly transform?: ClassTransformOptions
  /** The paths of properties that only the form needs, such as a repeated password. They are never sent. */
  readonly omit?: readonly string[]
  /** The URL of the server-sent events. Sources with the same one, `headers` and `fetch` share a connection. */
  readonly events?: string
  /** Which named events are about this source. Defaults to the last part of `url`. */
  readonly eventName?: string
}
