<script setup lang="ts">
import { AutoTable, createListBinder } from 'fieldwright'
import { Shipment, shipments } from './model.js'

const binder = createListBinder(Shipment, shipments(100_000))
</script>

<template>
  <AutoTable :binder="binder" label="Shipments" />
</template>
