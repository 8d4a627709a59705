/** What `JSON.parse` can return. */
export type Json = string | number | boolean | null | Json[] | JsonObject

/** An object of JSON values. */
export interface JsonObject {
  [key: string]: Json
}
