<script setup lang="ts">
import { AutoForm, createBinder, useUnsavedGuard } from 'fieldwright'
import { Contract } from './contract.js'
import { Shipping } from './shipping.js'

const contract = new Contract()
const saved: unknown[] = []

async function save(_snapshot: Contract, changes: unknown) {
  saved.push(changes)
}

const shipping = createBinder(Shipping)
useUnsavedGuard(shipping)

// For the test to read.
Object.assign(window, { contract, saved })
</script>

<template>
  <AutoForm :item="contract" :save="save" />
  <AutoForm :binder="shipping" />
</template>
