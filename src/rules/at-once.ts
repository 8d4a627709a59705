import { isPromise } from '../values.js'
import type { Checker } from './errors.js'

const promising = new WeakSet<object>()

/** For a question that cannot wait, such as whether a field is required: async rules give no answer. */
export const atOnce: Checker = {
  ask(key, slow, _value, call) {
    if (slow || promising.has(key)) return
    try {
      const result = call(() => AbortSignal.abort())
      if (!isPromise(result)) return { result }
      promising.add(key)
      result.then(undefined, () => {})
    } catch (thrown) {
      return { thrown }
    }
  },
}
