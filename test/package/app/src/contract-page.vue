<script setup lang="ts">
import { AutoForm } from 'fieldwright'
import { Contract } from './contract.js'

const contract = new Contract()
const saved: unknown[] = []

async function save(_snapshot: Contract, changes: unknown) {
  saved.push(changes)
}

// For the test to read.
Object.assign(window, { contract, saved })
</script>

<template>
  <AutoForm :item="contract" :save="save" />
</template>
