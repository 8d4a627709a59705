import { expect, test } from 'vitest'
import { useServer } from './setup/server.js'
import type { Shop } from './setup/shop.js'
import { describeConformance } from './suite/conformance.js'

const origin = await useServer(() => [process.execPath, 'json-server/server.js'])

function testDeepSearch(shop: Shop) {
  test('a search also looks inside nested objects', async () => {
    expect(await shop.orders().list({ search: 'zürich', offset: 0, limit: 20 })).toMatchObject({ total: 15 })
  })
}

describeConformance(
  {
    name: 'json-server',
    dialect: 'json-server',
    orders: `${origin}/orders`,
    customers: `${origin}/customers`,
  },
  testDeepSearch,
)
