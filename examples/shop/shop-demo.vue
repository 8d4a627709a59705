<script setup lang="ts">
import { AutoCrud } from 'fieldwright'
import { computed, onUnmounted, shallowRef } from 'vue'
import { Customer, Order, Product } from './model.js'
import { openSources } from './sources.js'
import { useUrlQuery } from './use-url-query.js'

const SCREENS = ['Customers', 'Products', 'Orders']

const shop = shallowRef<Awaited<ReturnType<typeof openSources>>>()
void openSources().then((sources) => (shop.value = sources))

const query = useUrlQuery()
const named = computed(() => SCREENS.find((name) => name.toLowerCase() === query.value.screen) ?? 'Customers')
const screen = shallowRef(named.value)
const crud = shallowRef<{ mayLeave(): Promise<boolean> }>()
const mayLeave = async () => (await crud.value?.mayLeave()) ?? true

// Each screen has a state of its own. The URL holds that of the one in view.
let held = query.value
const state = computed({
  get: () => (named.value === screen.value ? (held = query.value) : held),
  set: (next) => (query.value = next),
})

async function show(name: string) {
  if (name === screen.value || !(await mayLeave())) return
  query.value = { screen: name.toLowerCase() }
  screen.value = name
}

// An app with vue-router needs none of this: AutoCrud guards its route by itself.
async function onBack() {
  if (named.value === screen.value) return
  if (await mayLeave()) screen.value = named.value
  else query.value = held
}
async function onLink(event: MouseEvent) {
  const link = (event.target as Element).closest<HTMLAnchorElement>('a[href^="#/"]')
  if (!link || link.hash === location.hash || event.ctrlKey || event.metaKey || event.shiftKey) return
  event.preventDefault()
  if (!(await mayLeave())) return
  history.pushState(null, '', location.pathname + link.hash)
  dispatchEvent(new HashChangeEvent('hashchange'))
}
const listening = new AbortController()
addEventListener('popstate', onBack, { signal: listening.signal })
addEventListener('click', onLink, { signal: listening.signal })
onUnmounted(() => listening.abort())

const orderPermissions = ({ status }: Order) => ({
  edit: status !== 'Cancelled',
  remove: status !== 'Shipped',
})
</script>

<template>
  <nav class="shop-nav" aria-label="Shop">
    <button
      v-for="name in SCREENS"
      :key="name"
      type="button"
      :aria-current="name === screen"
      @click="show(name)"
    >
      {{ name }}
    </button>
    <small v-if="shop && !shop.live">No server here, so these records are in memory.</small>
  </nav>

  <p v-if="!shop" role="status">Opening the database…</p>

  <AutoCrud
    v-else-if="screen === 'Customers'"
    ref="crud"
    v-model:state="state"
    title="Customers"
    :type="Customer"
    :source="shop.customers"
    :columns="{ notes: { hidden: true }, tier: { width: 120 } }"
    :options="{ messages: { newRecord: 'New customer' } }"
  />

  <AutoCrud
    v-else-if="screen === 'Products'"
    ref="crud"
    v-model:state="state"
    title="Products"
    editor="dialog"
    :type="Product"
    :source="shop.products"
    :columns="{ available: { width: 110 }, picture: { sortable: false } }"
    :options="{ messages: { newRecord: 'New product' } }"
  />

  <AutoCrud
    v-else
    ref="crud"
    v-model:state="state"
    title="Orders"
    :type="Order"
    :source="shop.orders"
    :relations="{
      customerId: { source: shop.customers, label: 'name' },
      'lines.productId': { source: shop.products, label: 'name' },
    }"
    :permissions="orderPermissions"
    :columns="{ reference: { width: 130 }, lines: { hidden: true }, notes: { hidden: true } }"
    :options="{ messages: { newRecord: 'New order' } }"
  >
    <template #cell-status="{ value, text }">
      <span class="shop-status" :data-status="value">{{ text }}</span>
    </template>
  </AutoCrud>
</template>

<style>
.shop-nav {
  display: flex;
  flex-wrap: wrap;
  align-items: baseline;
  gap: 0 1.25rem;
  margin-block: -0.5rem 1.25rem;
  border-block-end: 1px solid var(--line);
}
.shop-nav > button {
  margin-block-end: -1px;
  padding: 0.5rem 0;
  border: 0;
  border-block-end: 2px solid transparent;
  background: none;
  color: var(--muted);
  font: inherit;
  font-weight: 500;
  cursor: pointer;
}
.shop-nav > [aria-current='true'] {
  border-color: currentcolor;
  color: light-dark(#3451d1, #93a8ff);
}
.shop-nav > small {
  margin-inline-start: auto;
  color: var(--muted);
}
.shop-status {
  display: inline-block;
  padding: 0.0625rem 0.5rem;
  border-radius: 1rem;
  background: color-mix(in srgb, currentcolor 10%, transparent);
  color: light-dark(#4b5263, #b9bfcd);
  font-size: 0.8125rem;
  font-weight: 500;
}
.shop-status[data-status='New'] {
  color: light-dark(#2c46ba, #a5b6ff);
}
.shop-status[data-status='Paid'] {
  color: light-dark(#754a00, #f2c063);
}
.shop-status[data-status='Shipped'] {
  color: light-dark(#15603a, #74d6a1);
}
</style>
