/** What an object was read from, such as a server's JSON. Kept beside the object, and handed on to its copies. */
export const origins = new WeakMap<object, unknown>()
