import { describe } from 'vitest'
import { useShop, type Api, type Shop } from '../setup/shop.js'
import { testAdminScreen } from './admin-screen.js'
import { testReading } from './reading.js'
import { testWriting } from './writing.js'

/** Declares the tests that every server must pass, and then those in `more`. */
export function describeConformance(api: Api, ...more: ((shop: Shop) => void)[]) {
  describe(api.name, () => {
    const shop = useShop(api)
    describe('reading', () => testReading(shop))
    describe('writing', () => testWriting(shop))
    describe('the admin screen', () => testAdminScreen(shop))
    for (const declare of more) declare(shop)
  })
}
