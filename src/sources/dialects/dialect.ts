import type { ServerErrors } from '../../rules/server-errors.js'
import type { PatchStyle } from '../../json/patch.js'
import type { Capabilities, Filter, Query } from '../data-source.js'
import type { RestRequest } from '../rest-request.js'
import type { ValueKind } from '../run-query.js'

/** One thing that a query asks of a server. */
export interface QueryPart {
  /** A filter's operator, or the part's name. */
  readonly operator: Filter['operator'] | 'search' | 'sort' | 'page'
  /** Of a filter or a sort, as the model names it. */
  readonly property?: string
  /** Of a filter or a search. */
  readonly value?: unknown
  /** Set for a property whose JSON is text, but which does not compare as text. */
  readonly kind?: ValueKind
}

/** The records in the reply to a list. */
export interface ReplyPage {
  readonly items: readonly unknown[]
  /** A dialect leaves it out if the server does not count. The source then asks for all records at once. */
  readonly total?: number
  /** Where the page starts, if the reply tells. */
  readonly offset?: number
}

/** How one kind of server is spoken to. The hooks that read a reply are methods, so yours may declare the body's type. */
export interface Dialect {
  /** What the server can do, with the help of `inBrowser`. */
  readonly capabilities?: Capabilities
  /** How an update is sent. Defaults to `'nested'`, which suits servers that merge and servers that replace. */
  readonly patch?: PatchStyle
  /** False sends no `Idempotency-Key`, which a server on another origin may refuse. */
  readonly idempotencyKey?: boolean
  /** The most values that an `in` filter may have. A longer one takes several requests. */
  readonly mostValues?: number
  /** True for a part that the server cannot do. The source fetches all that match the rest, and does it itself. */
  inBrowser?(part: QueryPart): boolean
  /**
   * The parameters of a list's URL. The query's properties and values are as in the JSON, and so is the name of the
   * `key`. A `limit` of `Infinity` asks for all records.
   */
  mapQuery?(
    query: Query,
    key: string,
  ): URLSearchParams | Record<string, string | number | boolean | undefined>
  /** The parts of a request to replace, for another method, URL, header or envelope. */
  mapRequest?(request: RestRequest): Partial<RestRequest> | undefined
  /** The parts for a body that holds files, if the source has `multipart`. */
  mapForm?(body: Record<string, unknown>): FormData
  /** Finds the records and their total in the reply to a list. */
  mapPage?(body: unknown, response: Response, query: Query): ReplyPage
  /** The JSON of the class, for each record that arrives. One that comes alone has its `response`. */
  mapRecord?(record: unknown, response?: Response): unknown
  /** Finds the message, and the messages for fields, in a failure. `body` is undefined if it is not JSON. */
  mapError?(body: unknown, response: Response): { message?: string; errors?: ServerErrors } | undefined
}
