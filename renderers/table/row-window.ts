import { observeElementOffset, useVirtualizer, type Virtualizer } from '@tanstack/vue-virtual'
import { computed, onBeforeUnmount, onMounted, shallowRef, watch, type Ref } from 'vue'
import { steady } from '../../src/reactivity.js'
import type { Memory } from '../../src/table/memory.js'

/** Well under the tallest element of any browser, also when zoomed in. Taller tables scroll faster than the bar. */
const MAX_HEIGHT = 6_000_000
/** The virtualiser measures every row that it knows of, so it only knows a stretch around those in view. */
const STEP = 128
const STRETCH = 4 * STEP

type OffsetListener = (top: number, scrolling: boolean) => void

/** The rows of a page that are in view. Indexes count from the page's first row. */
export interface RowWindow {
  readonly indexes: Readonly<Ref<readonly number[]>>
  /** Of the element that holds the rows. */
  readonly height: Readonly<Ref<number>>
  /** How many rows fit in view. */
  readonly fitting: Readonly<Ref<number>>
  topOf(index: number): number
  scrollTo(index: number): void
}

/** `scroller` starts with a sticky header, whose first row is as tall as every row. */
export function useRowWindow(
  scroller: Ref<HTMLElement | undefined>,
  count: () => number,
  memory: Memory,
): RowWindow {
  const rowHeight = shallowRef(40)
  const room = shallowRef(480)
  const offset = shallowRef(memory.scrollTop)
  const full = computed(() => count() * rowHeight.value)
  const height = computed(() => Math.min(full.value, MAX_HEIGHT))
  const speed = computed(() =>
    full.value > MAX_HEIGHT ? (full.value - room.value) / (MAX_HEIGHT - room.value) : 1,
  )
  const shift = computed(() => Math.round(offset.value * (speed.value - 1)))
  const base = computed(() => {
    const first = Math.min((offset.value + shift.value) / rowHeight.value, count())
    return Math.max(0, Math.floor(first / STEP) - 1) * STEP
  })

  const virtualizer = useVirtualizer<HTMLElement, Element>(
    computed(() => ({
      count: Math.min(STRETCH, count() - base.value),
      paddingStart: base.value * rowHeight.value - shift.value,
      overscan: 6,
      initialRect: { width: 0, height: 480 },
      initialOffset: () => offset.value,
      estimateSize: () => rowHeight.value,
      getScrollElement: () => scroller.value ?? null,
      observeElementOffset: (instance: Virtualizer<HTMLElement, Element>, report: OffsetListener) =>
        observeElementOffset(instance, (top, scrolling) => {
          memory.scrollTop = offset.value = top
          report(top, scrolling)
        }),
    })),
  )
  watch(rowHeight, () => virtualizer.value.measure())

  let sizes: ResizeObserver | undefined
  onMounted(() => {
    const element = scroller.value!
    const head = element.firstElementChild as HTMLElement
    function measure() {
      // Zero while it is hidden, as in a closed tab.
      rowHeight.value = (head.firstElementChild as HTMLElement).offsetHeight || rowHeight.value
      room.value = Math.max(rowHeight.value, element.clientHeight - head.offsetHeight)
    }
    measure()
    sizes = new ResizeObserver(measure)
    for (const each of [element, head]) sizes.observe(each)
  })
  onBeforeUnmount(() => sizes?.disconnect())

  return {
    indexes: steady(() => virtualizer.value.getVirtualItems().map(({ index }) => base.value + index)),
    height,
    fitting: computed(() => Math.floor(room.value / rowHeight.value)),
    // A row that is kept for its focus must not make the table taller.
    topOf: (index) => Math.min(index * rowHeight.value - shift.value, height.value - rowHeight.value),
    scrollTo(index) {
      const element = scroller.value!
      const top = index * rowHeight.value
      const latest = Math.floor(top / speed.value)
      const earliest = Math.ceil((top + rowHeight.value - room.value) / speed.value)
      element.scrollTop = Math.min(latest, Math.max(element.scrollTop, earliest))
      // The browser's own event comes a frame later, after focus has gone to where the row stood.
      if (element.scrollTop !== offset.value) element.dispatchEvent(new Event('scroll'))
    },
  }
}
