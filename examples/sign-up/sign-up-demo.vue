<script setup lang="ts">
import { AutoForm, useBinder } from 'fieldwright'
import { ref } from 'vue'
import { Profile } from './model.js'

const binder = useBinder(Profile, new Profile())
const failing = ref(false)

// Stands in for a request. The profile is written only if this resolves.
async function save() {
  await new Promise((resolve) => setTimeout(resolve, 1000))
  if (failing.value) throw new Error('The server is not answering.')
}

defineExpose({ binder })
</script>

<template>
  <div class="demo-controls">
    <label class="switch">
      <input v-model="failing" type="checkbox" role="switch" />
      Make the save fail
    </label>
  </div>
  <AutoForm :binder="binder" :save="save" />
</template>
