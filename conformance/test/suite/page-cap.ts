import { expect, test } from 'vitest'
import type { Shop } from '../setup/shop.js'

/** Proves that a server caps its pages, without which the paging tests would pass too easily. */
export const testPageCap = (query: string, cap: number) => (shop: Shop) => {
  test(`the server answers ${query} with ${cap} records`, async () => {
    const { results, data } = await (await fetch(`${shop.api.orders}?${query}`)).json()
    expect(results ?? data).toHaveLength(cap)
  })
}
