<script setup lang="ts">
import { AutoCrud, createRestSource, type dialects } from 'fieldwright'
import { Customer, Order } from './model.js'

// One build serves every server, so the page's address says which to use.
const params = new URLSearchParams(location.search)
const dialect = params.get('dialect') as keyof typeof dialects
const csrfToken = () => document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? ''
const headers = params.has('csrf') ? () => ({ 'X-CSRFToken': csrfToken() }) : undefined

const orders = createRestSource(Order, { url: params.get('orders')!, dialect, headers })
const customers = createRestSource(Customer, { url: params.get('customers')!, dialect, headers })
</script>

<template>
  <AutoCrud
    title="Orders"
    :type="Order"
    :source="orders"
    :relations="{ customer: { source: customers, label: 'name' } }"
  />
</template>
