import { Card, Delivery, Line, Order, Voucher } from './model.js'

export default () =>
  Object.assign(new Order(), {
    lines: [
      Object.assign(new Line(), { product: 'Teapot', price: 34 }),
      Object.assign(new Line(), { product: 'Cup', quantity: 4, price: 6.5 }),
    ],
    tags: ['gift', 'fragile'],
    payments: [
      Object.assign(new Card(), { amount: 50, digits: '4242' }),
      Object.assign(new Voucher(), { amount: 10, code: 'SPRING27' }),
    ],
    deliveries: [
      Object.assign(new Delivery(), { day: '2027-03-08' }),
      Object.assign(new Delivery(), { day: '2027-03-15', method: 'Courier', parcels: 2 }),
    ],
  })
