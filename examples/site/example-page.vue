<script setup lang="ts">
import { AutoForm } from 'fieldwright'
import { shallowRef } from 'vue'
import { loadExample, type Content, type Example } from './catalog.js'
import LiveState, { type Watched } from './live-state.vue'
import SourceFiles from './source-files.vue'

const { example } = defineProps<{ example: Example }>()
const content = shallowRef<Content>()
const failure = shallowRef<string>()
const stage = shallowRef<{ binder?: Watched } | null>(null)

loadExample(example.id).then(
  (loaded) => (content.value = loaded),
  (error) => (failure.value = String(error)),
)
</script>

<template>
  <p v-if="failure" role="alert">This example did not load. {{ failure }}</p>
  <p v-else-if="!content" class="summary" role="status">Loading…</p>
  <div v-else class="example" :class="example.layout && `example--${example.layout}`">
    <section class="card stage" aria-label="Demo">
      <component :is="content.demo" v-if="content.demo" ref="stage" />
      <AutoForm v-else ref="stage" :item="content.item" />
    </section>
    <LiveState v-if="stage?.binder" :binder="stage.binder" />
    <SourceFiles :files="content.sources" />
  </div>
</template>
