import { sql, type SQL } from 'drizzle-orm'
import { CATEGORIES, STATUSES, TIERS } from '../model.js'
import type { Database } from './database.js'
import { customers, products, samples } from './schema.js'

const ANIMALS = [
  'Badger',
  'Dodo',
  'Gecko',
  'Heron',
  'Lemur',
  'Narwhal',
  'Otter',
  'Puffin',
  'Quokka',
  'Walrus',
]
const TRADES = ['Bakery', 'Circus', 'Foundry', 'Library', 'Observatory', 'Orchard', 'Shipyard', 'Theatre']
const QUALITIES = [
  'Clockwork',
  'Folding',
  'Invisible',
  'Levitating',
  'Pocket',
  'Self-stirring',
  'Singing',
  'Woolly',
]
// One for each category, in their order.
const THINGS = ['rake', 'teapot', 'stapler', 'kite', 'anvil']
const STREETS = ['Example Street', 'Fiction Lane', 'Sample Road', 'Placeholder Square']
const CITIES = ['Exampleton', 'Mockford', 'Nowhere-on-Sea', 'Sampleby', 'Testwick', 'Upper Fable']

const pairs = (first: string[], second: string[]) => first.flatMap((a) => second.map((b) => [a, b] as const))

const sampleCustomers = () =>
  pairs(ANIMALS, TRADES).map(([animal, trade], n) => ({
    name: `${animal} ${trade}`,
    email: `${trade}@${animal}.example`.toLowerCase(),
    // The numbers from 555-0100 to 555-0199 are set aside for fiction.
    phone: n % 5 === 4 ? null : `202-555-0${100 + n}`,
    tier: TIERS[(n * n + (n >> 2)) % TIERS.length]!,
    newsletter: n % 3 === 0,
  }))

const sampleProducts = () =>
  pairs(QUALITIES, THINGS).map(([quality, thing], n) => ({
    name: `${quality} ${thing}`,
    sku: `SKU-${1001 + n}`,
    category: CATEGORIES[n % THINGS.length]!,
    price: `${4 + ((n * 37) % 140)}.${['00', '50', '95'][n % 3]}`,
    stock: (n * 53) % 240,
    available: n % 9 !== 8,
  }))

/** A number below `limit` that depends only on the row's `n` and on `seed`, so every run makes the same data. */
const draw = (seed: string, limit: number | SQL) =>
  sql`(('x' || left(md5(${seed}::text || n), 7))::bit(28)::int % ${limit})`

const pick = (seed: string, from: string[]) =>
  sql`(${sql.param(from)}::text[])[1 + ${draw(seed, from.length)}]`

/** In SQL, since 100,000 rows would take far longer to send than to make. */
const insertOrders = (first: number, last: number) => sql`
  with known as materialized (
    select array(select id from customers order by id) as customers,
           array(select id from products order by id) as products
  ), made as (
    insert into orders (reference, customer_id, placed_on, status, address)
    select 'ORD-' || (100000 + n),
           customers[1 + ${draw('customer', sql`cardinality(customers)`)}],
           date '2024-01-01' + ${draw('day', 730)},
           ${pick('status', STATUSES)},
           jsonb_build_object(
             'street', (1 + ${draw('house', 120)}) || ' ' || ${pick('street', STREETS)},
             'postcode', 'ZZ' || (100 + ${draw('postcode', 900)}),
             'city', ${pick('city', CITIES)})
    from known, generate_series(${first}::int, ${last}::int) n
    where cardinality(customers) > 0 and cardinality(products) > 0
    order by n
    returning id as n
  )
  insert into order_lines (order_id, id, position, product_id, quantity)
  select n,
         overlay(overlay(md5(n || '/' || line) placing '4' from 13) placing '8' from 17)::uuid,
         line,
         products[1 + (${draw('product', 1000)} + 7 * line) % cardinality(products)],
         1 + (${draw('quantity', 5)} + line) % 5
  from known, made, generate_series(0, ${draw('lines', 3)}) line`

/** Fills a new shop, and adds orders until `orders` have been made in all. */
export async function addSampleData(db: Database, orders: number): Promise<void> {
  const added = await db.transaction(async (transaction) => {
    await transaction.execute(sql`lock table ${samples}`)
    const [made] = await transaction.select().from(samples)
    if (made && made.orders >= orders) return false
    if (!made) {
      await transaction.insert(customers).values(sampleCustomers())
      await transaction.insert(products).values(sampleProducts()).onConflictDoNothing()
    }
    await transaction.execute(insertOrders((made?.orders ?? 0) + 1, orders))
    await transaction.delete(samples)
    await transaction.insert(samples).values({ orders })
    return true
  })
  // PGlite gathers no statistics by itself.
  if (added) await db.execute(sql`vacuum analyze customers, products, orders, order_lines`)
}
