import { expect, test } from 'vitest'
import { useServer } from './setup/server.js'
import type { Api, Shop } from './setup/shop.js'
import { describeConformance } from './suite/conformance.js'
import { testPageCap } from './suite/page-cap.js'
import { testNestedErrors } from './suite/writing.js'
import { testWrongDialect } from './suite/wrong-dialect.js'

const origin = await useServer(() => [process.execPath, 'feathers/app.js'])

const api = (prefix: string): Api => ({
  name: `Feathers, ${prefix}`,
  dialect: 'feathers',
  orders: `${origin}/${prefix}/orders`,
  customers: `${origin}/${prefix}/customers`,
})

function testQuerySyntax(shop: Shop) {
  test('a sort by a property that querySyntax lacks fails', async () => {
    const query = { sort: { property: 'labels' }, offset: 0, limit: 20 }
    await expect(shop.orders().list(query)).rejects.toMatchObject({
      status: 400,
      message: expect.stringContaining('labels'),
    })
  })
}

describeConformance(
  api('paged'),
  testNestedErrors,
  testPageCap('$limit=45', 15),
  testWrongDialect,
  testQuerySyntax,
)
describeConformance(api('unpaged'))
