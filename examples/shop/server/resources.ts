import { eq, getTableColumns, inArray, sql, type SQL, type SQLWrapper } from 'drizzle-orm'
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core'
import { Customer, Order, Product, type Stored } from '../model.js'
import type { Database } from './database.js'
import type { Problem } from './refusal.js'
import { customers, isInteger, orderLines, orders, pictures, products } from './schema.js'

/** A record as it goes over the wire. */
export type Saved = Required<Stored> & Record<string, unknown>

/** One collection of the API. */
export interface Resource<T extends Stored = Stored> {
  name: string
  noun: string
  type: new () => T
  table: PgTable & { id: PgColumn; version: PgColumn }
  /** What a record is read from. */
  selection: Record<string, PgColumn | SQL>
  /** The only names that a query may sort or filter by. */
  listed: string[]
  /** The conditions of a search, one of which must hold. */
  search(matches: (text: SQLWrapper) => SQL): SQL[]
  /** Which of a record's relations lead nowhere. The foreign keys have the last word, but name no field. */
  checkRelations?(db: Database, item: T): Promise<Problem[]>
  /** Writes what lies outside the record's own row. */
  writeParts?(db: Database, id: number, item: T): Promise<void>
}

async function existing(db: Database, table: Resource['table'], ids: unknown[]): Promise<Set<unknown>> {
  const rows = await db
    .select({ id: table.id })
    .from(table)
    .where(inArray(table.id, ids.filter(isInteger)))
  return new Set(rows.map(({ id }) => id))
}

const customerResource: Resource<Customer> = {
  name: 'customers',
  noun: 'customer',
  type: Customer,
  table: customers,
  selection: getTableColumns(customers),
  listed: ['id', 'name', 'email', 'phone', 'tier', 'newsletter', 'notes'],
  search: (matches) => [customers.name, customers.email, customers.phone, customers.notes].map(matches),
}

const NO_PICTURE = { path: 'picture', message: 'This picture does not exist. Upload it again' }

const productResource: Resource<Product> = {
  name: 'products',
  noun: 'product',
  type: Product,
  table: products,
  selection: getTableColumns(products),
  listed: ['id', 'name', 'sku', 'category', 'price', 'stock', 'available', 'picture'],
  search: (matches) => [products.name, products.sku].map(matches),
  async checkRelations(db, { picture }) {
    const lost = picture && !(await db.$count(pictures, eq(pictures.address, picture)))
    return lost ? [NO_PICTURE] : []
  },
}

const orderResource: Resource<Order> = {
  name: 'orders',
  noun: 'order',
  type: Order,
  table: orders,
  selection: {
    ...getTableColumns(orders),
    // In the same statement, so that the lines always belong to the version beside them.
    lines: sql`(
      select coalesce(json_agg(
        json_build_object('id', line.id, 'productId', line.product_id, 'quantity', line.quantity)
        order by line.position
      ), '[]') from order_lines line where line.order_id = orders.id
    )`,
  },
  listed: ['id', 'reference', 'customerId', 'placedOn', 'status', 'notes'],
  search: (matches) => [
    sql`${orders.customerId} in (select ${customers.id} from ${customers} where ${matches(customers.name)})`,
    ...[orders.reference, orders.notes].map(matches),
  ],
  async checkRelations(db, { customerId, lines }) {
    const known = await existing(
      db,
      products,
      lines.map((line) => line.productId),
    )
    const problems = lines.flatMap(({ productId }, index) =>
      known.has(productId)
        ? []
        : { path: `lines.${index}.productId`, message: 'This product does not exist' },
    )
    if (!(await existing(db, customers, [customerId])).size)
      problems.unshift({ path: 'customerId', message: 'This customer does not exist' })
    return problems
  },
  async writeParts(db, orderId, { lines }) {
    await db.delete(orderLines).where(eq(orderLines.orderId, orderId))
    const rows = lines.map((line, position) => ({ ...line, productId: line.productId!, orderId, position }))
    await db.insert(orderLines).values(rows)
  },
}

export const resources: Resource[] = [customerResource, productResource, orderResource]

/** What to say when a write breaks one of the database's constraints. */
export const CONSTRAINTS: Record<string, Problem | undefined> = {
  unique_sku: { path: 'sku', message: 'Another product has this SKU' },
  product_picture: NO_PICTURE,
  unique_line: { path: 'lines', message: 'Two lines have the same id' },
  order_customer: { path: 'customerId', message: 'This customer does not exist' },
  line_product: { path: 'lines', message: 'One of these products does not exist' },
}
