<script setup lang="ts">
import { AutoTable, createListBinder } from 'fieldwright'
import { Product, products } from './model.js'

const shared = products()
const mine = createListBinder(Product, shared)
const theirs = createListBinder(Product, shared)
</script>

<template>
  <AutoTable :binder="mine" label="Products" csv @saved="theirs.refresh()" />
  <p>What everyone else sees:</p>
  <AutoTable :binder="theirs" label="Saved products" :editing="false" :toolbar="false" />
</template>
