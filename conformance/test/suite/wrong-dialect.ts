import { dialects } from 'fieldwright'
import { expect, test } from 'vitest'
import type { Shop } from '../setup/shop.js'

/** For the servers whose pages have a shape of their own. */
export function testWrongDialect(shop: Shop) {
  const { dialect } = shop.api
  const others = Object.keys(dialects).filter((name) => name !== dialect)

  test.each([...others, undefined])(
    `a source with the dialect %s fails, and names '${dialect}'`,
    async (wrong) => {
      await expect(shop.orders({ dialect: wrong }).list({ offset: 0, limit: 20 })).rejects.toMatchObject({
        name: 'DataSourceError',
        message: expect.stringMatching(`dialect.*${dialect}`),
      })
    },
  )
}
