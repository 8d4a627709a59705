import type { CrudState } from 'fieldwright'
import { computed, onUnmounted, shallowRef } from 'vue'

/** The URL's query, for `v-model:state` in an app that has no router. */
export function useUrlQuery() {
  const read = (): CrudState => Object.fromEntries(new URLSearchParams(location.search))
  const query = shallowRef(read())
  const follow = () => (query.value = read())
  addEventListener('popstate', follow)
  onUnmounted(() => removeEventListener('popstate', follow))
  return computed({
    get: () => query.value,
    set(next) {
      const url = new URL(location.href)
      url.search = String(new URLSearchParams(next))
      // Back leads to the last record or page, and not through each letter of a search.
      const isStep = ['screen', 'edit', 'page'].some((key) => next[key] !== query.value[key])
      history[isStep ? 'pushState' : 'replaceState'](null, '', url)
      query.value = next
    },
  })
}
