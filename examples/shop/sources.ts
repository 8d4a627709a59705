import { createMemorySource, createRestSource } from 'fieldwright'
import { keepInMemory } from './memory-pictures.js'
import { CATEGORIES, Customer, Order, Product, STATUSES, TIERS } from './model.js'
import { pictureStore } from './pictures.js'

const events = '/api/events'

const onServer = () => ({
  live: true,
  customers: createRestSource(Customer, { url: '/api/customers', events }),
  products: createRestSource(Product, { url: '/api/products', events }),
  orders: createRestSource(Order, { url: '/api/orders', events }),
})

const times = <T>(length: number, make: (n: number) => T) => Array.from({ length }, (_, i) => make(i + 1))

function inMemory(): ReturnType<typeof onServer> {
  pictureStore.send = keepInMemory
  const customer = (id: number) => ({
    id,
    name: `Customer ${id}`,
    email: `c${id}@example.com`,
    tier: TIERS[id % 3],
  })
  const product = (id: number) => ({
    id,
    name: `Product ${id}`,
    sku: `P-${id}`,
    category: CATEGORIES[id % 5],
    price: `${id}.50`,
  })
  const order = (id: number) => ({
    id,
    reference: `A-${1000 + id}`,
    customerId: id,
    status: STATUSES[id % 4],
    address: { street: `${id} Mill Lane`, postcode: '1000', city: 'Northport' },
    lines: [{ id: crypto.randomUUID(), productId: id, quantity: 1 }],
  })
  return {
    live: false,
    customers: createMemorySource(
      Customer,
      times(8, (id) => Object.assign(new Customer(), customer(id))),
    ),
    products: createMemorySource(
      Product,
      times(8, (id) => Object.assign(new Product(), product(id))),
    ),
    orders: createMemorySource(
      Order,
      times(8, (id) => Object.assign(new Order(), order(id))),
    ),
  }
}

/** The API of `npm start`. Where these pages are served without it, a few records in memory stand in. */
export async function openSources() {
  // An API that is there but failing stays in use, and the screens say what is wrong with it.
  const reply = await fetch('/api/customers?limit=0').catch(() => undefined)
  const absent = reply && reply.status < 500 && !reply.headers.get('content-type')?.includes('json')
  return absent ? inMemory() : onServer()
}
