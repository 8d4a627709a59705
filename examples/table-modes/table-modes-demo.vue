<script setup lang="ts">
import { AutoTable, createListBinder } from 'fieldwright'
import { ref } from 'vue'
import { Room, rooms } from './model.js'

const all = createListBinder(Room, rooms())
const byRow = createListBinder(Room, rooms())
const editing = ref(false)
</script>

<template>
  <AutoTable v-model:editing="editing" :binder="all" label="Rooms" fixed-rows />
  <p>One row at a time:</p>
  <AutoTable :binder="byRow" label="Rooms, by row" mode="row" fixed-rows :toolbar="false" />
</template>
