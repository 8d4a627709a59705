import { IsNotEmpty, Min } from 'class-validator'
import { FieldBuilder } from 'fieldwright/model'

const EUROS = { style: 'currency', currency: 'EUR' } as const

export class Product {
  @FieldBuilder.TextField @IsNotEmpty() name = ''
  @FieldBuilder.Select({ items: ['Tea', 'Coffee', 'Cocoa'] }) kind = 'Tea'
  @FieldBuilder.NumberField({ format: EUROS }) @Min(0) price = 0
  @FieldBuilder.IntegerField @Min(0) @FieldBuilder.Column({ header: 'In stock' }) stock = 0
  @FieldBuilder.CheckBox organic = false
}

export const products = (): Product[] => [
  { name: 'Sencha', kind: 'Tea', price: 8.5, stock: 42, organic: true },
  { name: 'Assam', kind: 'Tea', price: 6.9, stock: 118, organic: false },
  { name: 'Yirgacheffe', kind: 'Coffee', price: 12.4, stock: 27, organic: true },
  { name: 'Criollo', kind: 'Cocoa', price: 9.75, stock: 9, organic: false },
]
