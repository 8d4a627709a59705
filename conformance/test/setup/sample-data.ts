// Each word starts with another ASCII capital, so that every server's collation gives the same order.
const PRODUCTS = ['Kettle', 'Awning', 'Trolley', 'Crêpière', 'Mixer', 'Bench', 'Urn', 'Grill', 'Décor']
// These mean something in a regular expression, a URL or SQL's LIKE.
const SITES = ['Café [v1.5]', 'Depot (east)', 'Kiosk 50%', 'Lab a+b', 'R&D #2?']
const TRADES = ['Bakery', 'Foundry', 'Joinery', 'Pottery', 'Tannery']
const FIRMS = ['Alder', 'Heron', 'Otter', 'Quartz', 'Willow']
const HOUR = 3_600_000

/** More than 20, the longest array that the query parser of Feathers and Express 4 reads as an array. */
export const sampleCustomers = FIRMS.flatMap((firm) => TRADES.map((trade) => ({ name: `${firm} ${trade}` })))

/** 45 orders as the servers hold them. No column is in the order of the ids. */
export function sampleOrders(customerIds: number[]) {
  return Array.from({ length: 45 }, (_, i) => ({
    name: `${PRODUCTS[i % 9]} ${SITES[i % 5]}`,
    customer: customerIds[(i * 7) % customerIds.length],
    status: ['packed', 'new', 'shipped', 'new'][i % 4],
    paid: i % 3 === 0,
    // These two have one to three digits before the point, so that comparing them as text goes wrong.
    quantity: ((i * 17) % 45) * 3,
    price: (((i * 13) % 45) * 2.75 + 0.5).toFixed(2),
    due: new Date(Date.UTC(2024, 1, 1 + ((i * 11) % 45))).toISOString().slice(0, 10),
    placed_at: new Date(Date.UTC(2024, 0, 1) + ((i * 19) % 45) * 7 * HOUR).toISOString(),
    note: i % 6 === 1 ? 'Fragile goods' : null,
    address: { street: `${i + 1} Quay Road`, city: ['São Paulo', 'Zürich', 'Leeds'][i % 3] },
    lines: [
      { product: 'Bolt', units: 4, lot: `B-${i}` },
      { product: 'Hinge', units: 2, lot: `H-${i}` },
    ],
    labels: { team: 'north', tier: 'gold' },
  }))
}
