import { createRestSource, type dialects } from 'fieldwright'
import { afterAll, afterEach, beforeAll } from 'vitest'
import { Customer, Order } from '../../app/src/model.js'
import { plainClient } from './plain-client.js'
import { sampleCustomers, sampleOrders } from './sample-data.js'

/** Two collections on a running server. */
export interface Api {
  /** Names its tests and its screenshot. */
  name: string
  dialect: keyof typeof dialects
  orders: string
  customers: string
  /** The server allows no other origin, so the page reaches it through Vite's proxy. */
  proxied?: boolean
}

export type Shop = ReturnType<typeof useShop>

/** Fills an API with the sample data for the calling suite, and deletes what each test adds to it. */
export function useShop(api: Api) {
  const server = { orders: plainClient(api.orders), customers: plainClient(api.customers) }
  const shop = {
    api,
    server,
    /** The sample data, with its ids. Tests leave these records as they are. */
    sample: { orders: [], customers: [] },
    // Each is new, so that no test depends on what a source learned about the server in another.
    orders: (options = {}) => createRestSource(Order, { url: api.orders, dialect: api.dialect, ...options }),
    customers: () => createRestSource(Customer, { url: api.customers, dialect: api.dialect }),
    /** Stores further orders for a test to change, and resolves to them. */
    addOrders(...names: string[]) {
      const { id, ...model } = shop.sample.orders[1]
      return server.orders.add(...names.map((name) => ({ ...model, name })))
    },
  }

  beforeAll(async () => {
    shop.sample.customers = await server.customers.add(...sampleCustomers)
    shop.sample.orders = await server.orders.add(...sampleOrders(idsOf(shop.sample.customers)))
  })
  afterEach(async () => {
    const kept = idsOf(shop.sample.orders)
    for (const { id } of await server.orders.all()) if (!kept.includes(id)) await server.orders.remove(id)
  })
  afterAll(async () => {
    for (const { id } of shop.sample.orders) await server.orders.remove(id)
    for (const { id } of shop.sample.customers) await server.customers.remove(id)
  })
  return shop
}

export const idsOf = (records: readonly { id?: number }[]) => records.map(({ id }) => id)
