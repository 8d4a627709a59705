<script setup lang="ts">
import { AutoForm, changesToJson, fromJson, useBinder, type Changes } from 'fieldwright'
import { ref } from 'vue'
import { CustomerDto } from './model.js'

const customer = fromJson(CustomerDto, {
  company_name: 'Example Ltd',
  email: 'office@example.com',
  plan: 'team',
  seats: 12,
  renewsOn: '2030-01-15',
  channels: ['Email'],
  active: true,
})
const binder = useBinder(CustomerDto, customer)
const body = ref('')

function save(snapshot: CustomerDto, changes: Changes<CustomerDto>) {
  body.value = JSON.stringify(changesToJson(snapshot, changes), null, 1)
}

defineExpose({ binder })
</script>

<template>
  <AutoForm :binder="binder" :save="save" />
  <p role="status">
    <code v-if="body">PATCH {{ body }}</code>
  </p>
</template>
