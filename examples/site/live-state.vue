<script setup lang="ts">
import { computed } from 'vue'
import { CodeBlock } from './code-block.js'
import { printValue, type Line } from './print-value.js'

/** As much of a binder as the panels read. */
export interface Watched {
  readonly item: unknown
  readonly modified: boolean
  readonly committing: boolean
  snapshot(): unknown
}

const { binder } = defineProps<{ binder: Watched }>()

const join = (lines: Line[]) => lines.map((line) => line.text).join('\n')
const keyOf = (line: Line) => `${line.path} ${line.text}`

// The item is not reactive, so it is read again whenever the draft or the status changes.
const state = computed(() => {
  const status = binder.committing ? 'Saving' : binder.modified ? 'Modified' : 'Clean'
  const draft = printValue(binder.item ? binder.snapshot() : null)
  const committed = printValue(binder.item)
  const unchanged = new Set(committed.map(keyOf))
  const marked = new Set(draft.flatMap((line, index) => (unchanged.has(keyOf(line)) ? [] : index)))
  return { status, draft: join(draft), committed: join(committed), marked }
})
</script>

<template>
  <div class="state">
    <section class="card" aria-label="Draft">
      <header class="card-head">
        <h2>Draft</h2>
        <code dir="ltr">binder.snapshot()</code>
        <span class="badge" :data-status="state.status">{{ state.status }}</span>
      </header>
      <CodeBlock :code="state.draft" :marked="binder.modified ? state.marked : undefined" />
    </section>
    <section class="card" aria-label="Committed">
      <header class="card-head">
        <h2>Committed</h2>
        <code dir="ltr">binder.item</code>
      </header>
      <CodeBlock :code="state.committed" />
    </section>
  </div>
</template>
