<script setup lang="ts">
import { shallowRef } from 'vue'
import type { SourceFile } from './catalog.js'
import { CodeBlock } from './code-block.js'

const { files } = defineProps<{ files: SourceFile[] }>()
const shown = shallowRef(files[0])
</script>

<template>
  <section v-if="shown" class="card source" aria-label="Source">
    <header class="card-head">
      <h2>Source</h2>
      <button
        v-for="file in files"
        :key="file.name"
        type="button"
        class="chip"
        :aria-pressed="file === shown"
        @click="shown = file"
      >
        {{ file.name }}
      </button>
    </header>
    <CodeBlock :code="shown.text" />
  </section>
</template>
