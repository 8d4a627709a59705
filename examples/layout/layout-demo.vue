<script setup lang="ts">
import { AutoForm, useBinder } from 'fieldwright'
import { ref } from 'vue'
import { Order } from './model.js'

const binder = useBinder(Order, new Order())
const view = ref(false)

defineExpose({ binder })
</script>

<template>
  <div class="demo-controls">
    <label class="switch">
      <input v-model="view" type="checkbox" role="switch" />
      View as text
    </label>
  </div>
  <AutoForm :binder="binder" :view="view" />
</template>
