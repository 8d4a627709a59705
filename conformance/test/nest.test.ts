import { createRestSource } from 'fieldwright'
import { expect, test } from 'vitest'
import { Customer } from '../app/src/model.js'
import { useServer } from './setup/server.js'
import type { Shop } from './setup/shop.js'
import { describeConformance } from './suite/conformance.js'
import { testNestedErrors } from './suite/writing.js'

const origin = await useServer(() => [process.execPath, 'nest/dist/main.js'])

function testWhitelist(shop: Shop) {
  class Prospect extends Customer {
    starred = true
  }

  test('a property that the DTO lacks is refused, unless the source omits it', async () => {
    const options = { url: shop.api.customers, dialect: 'plain' } as const
    const prospect = Object.assign(new Prospect(), { name: 'Birch Dairy' })
    await expect(createRestSource(Prospect, options).create(prospect)).rejects.toMatchObject({
      kind: 'invalid',
    })
    const { id } = await createRestSource(Prospect, { ...options, omit: ['starred'] }).create(prospect)
    expect(await shop.server.customers.get(id)).toEqual({ id, name: 'Birch Dairy' })
    await shop.server.customers.remove(id)
  })
}

describeConformance(
  { name: 'NestJS', dialect: 'plain', orders: `${origin}/orders`, customers: `${origin}/customers` },
  testNestedErrors,
  testWhitelist,
)
