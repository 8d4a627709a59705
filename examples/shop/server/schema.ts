import {
  boolean,
  customType,
  date,
  integer,
  jsonb,
  numeric,
  pgTable,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core'

// The columns as queries see them. migrations/ makes the tables, with their keys and indexes.

const stored = () => ({
  id: integer().primaryKey().generatedAlwaysAsIdentity(),
  version: integer().notNull().default(1),
})

export const customers = pgTable('customers', {
  ...stored(),
  name: text().notNull(),
  email: text().notNull(),
  phone: text(),
  tier: text().notNull(),
  newsletter: boolean().notNull(),
  notes: text(),
})

export const products = pgTable('products', {
  ...stored(),
  name: text().notNull(),
  sku: text().notNull(),
  category: text().notNull(),
  price: numeric({ precision: 12, scale: 2 }).notNull(),
  stock: integer().notNull(),
  available: boolean().notNull(),
  picture: text(),
})

const bytea = customType<{ data: Uint8Array }>({ dataType: () => 'bytea' })

export const pictures = pgTable('pictures', {
  address: text().primaryKey(),
  type: text().notNull(),
  bytes: bytea().notNull(),
  madeAt: timestamp('made_at', { withTimezone: true }).notNull().defaultNow(),
})

export const orders = pgTable('orders', {
  ...stored(),
  reference: text().notNull(),
  customerId: integer('customer_id').notNull(),
  placedOn: date('placed_on').notNull(),
  status: text().notNull(),
  address: jsonb().notNull(),
  notes: text(),
})

export const orderLines = pgTable('order_lines', {
  orderId: integer('order_id').notNull(),
  id: uuid().notNull(),
  position: integer().notNull(),
  productId: integer('product_id').notNull(),
  quantity: integer().notNull(),
})

/** What each idempotency key was answered with. */
export const requests = pgTable('requests', {
  key: text().primaryKey(),
  fingerprint: text().notNull(),
  reply: jsonb(),
  madeAt: timestamp('made_at', { withTimezone: true }).notNull().defaultNow(),
})

/** How many sample orders were ever made, so that deleted ones stay deleted. */
export const samples = pgTable('samples', { orders: integer().notNull() })

/** Whether an `integer` column can hold a value. */
export const isInteger = (value: unknown): value is number =>
  Number.isInteger(value) && Math.abs(value as number) < 2 ** 31
