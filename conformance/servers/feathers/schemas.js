import { StringEnum, Type } from '@feathersjs/typebox'

const closed = { additionalProperties: false }
const text = Type.String({ minLength: 1 })

export const customerSchema = Type.Object({ id: Type.Number(), name: text }, { $id: 'Customer', ...closed })

export const orderSchema = Type.Object(
  {
    id: Type.Number(),
    name: text,
    status: StringEnum(['new', 'packed', 'shipped']),
    paid: Type.Boolean(),
    quantity: Type.Integer({ maximum: 1000 }),
    price: Type.String({ pattern: '^\\d+(\\.\\d{1,2})?$' }),
    due: Type.String({ format: 'date' }),
    placed_at: Type.String({ format: 'date-time' }),
    note: Type.Union([Type.String(), Type.Null()]),
    customer: Type.Number(),
    address: Type.Object({ street: text, city: text }, closed),
    lines: Type.Array(
      Type.Object(
        { product: text, units: Type.Integer({ maximum: 1000 }), lot: Type.Optional(Type.String()) },
        closed,
      ),
    ),
    labels: Type.Record(Type.String(), Type.String()),
  },
  { $id: 'Order', ...closed },
)
