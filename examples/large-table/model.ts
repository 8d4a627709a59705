import { IsNotEmpty, Min } from 'class-validator'
import { FieldBuilder } from 'fieldwright/model'

const PORTS = ['Antwerp', 'Busan', 'Durban', 'Gdańsk', 'Santos', 'Singapore', 'Valparaíso']
const GOODS = ['Coffee beans', 'Bicycles', 'Timber', 'Solar panels', 'Olive oil', 'Paper']
const EUROS = { style: 'currency', currency: 'EUR' } as const

export class Shipment {
  @FieldBuilder.TextField @IsNotEmpty() @FieldBuilder.Column({ width: 120 }) reference = ''
  @FieldBuilder.TextField goods = ''
  @FieldBuilder.Select({ items: PORTS }) port = 'Antwerp'
  @FieldBuilder.DatePicker arrival: Date | null = null
  @FieldBuilder.IntegerField @Min(1) pallets = 1
  @FieldBuilder.NumberField({ format: EUROS }) @Min(0) rate = 0
  @FieldBuilder.CheckBox cleared = false

  @FieldBuilder.NumberField({ format: EUROS }) get freight() {
    return Math.round(this.pallets * this.rate * 100) / 100
  }
}

export const shipments = (length: number): Shipment[] =>
  Array.from({ length }, (_, i) =>
    Object.assign(new Shipment(), {
      reference: `SH-${100_001 + i}`,
      goods: GOODS[(i * 5) % GOODS.length],
      port: PORTS[(i * 3) % PORTS.length],
      arrival: new Date(Date.UTC(2024, 0, 1 + ((i * 37) % 730))),
      pallets: 1 + ((i * 13) % 48),
      rate: 40 + ((i * 29) % 400) / 4,
      cleared: i % 3 > 0,
    }),
  )
