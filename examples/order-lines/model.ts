import { ArrayMinSize, ArrayUnique, IsNotEmpty, Length, Matches, Min } from 'class-validator'
import { DialogForm, FieldBuilder } from 'fieldwright/model'

const { DatePicker, IntegerField, List, NumberField, Select, TextField } = FieldBuilder
const money = { prefix: '€', format: { minimumFractionDigits: 2, maximumFractionDigits: 2 } }

export class Line {
  @TextField @IsNotEmpty() product = ''
  @IntegerField @Min(1) quantity = 1
  @NumberField(money) @Min(0) price = 0
}

export class Payment {
  @NumberField(money) @Min(0.01) amount: number | null = null
}

export class Card extends Payment {
  @TextField({ label: 'Last four digits' }) @Matches(/^\d{4}$/, { message: 'Enter four digits' }) digits = ''

  override toString() {
    return `Card ending in ${this.digits}: €${this.amount ?? 0}`
  }
}

export class Voucher extends Payment {
  @TextField @Length(6, 12) code = ''

  override toString() {
    return `Voucher ${this.code}: €${this.amount ?? 0}`
  }
}

export class Delivery {
  @DatePicker({ as: 'string' }) @IsNotEmpty() day: string | null = null
  @Select({ items: ['Courier', 'Post', 'Pickup'] }) method = 'Post'
  @IntegerField @Min(1) parcels = 1
}

export class Order {
  @List({ type: () => Line, rowLabel: 'Line' }) @ArrayMinSize(1) lines: Line[] = []

  @List({ type: () => String, rowLabel: 'Tag', placeholder: 'No tags' })
  @ArrayUnique()
  @IsNotEmpty({ each: true })
  tags: string[] = []

  @NumberField(money) get total() {
    return this.lines.reduce((sum, { quantity, price }) => sum + quantity * price, 0)
  }

  @List({ type: () => Payment, types: () => ({ Card, Voucher }), rowLabel: 'Payment' })
  @DialogForm
  payments: Payment[] = []

  @List({ type: () => Delivery, rowLabel: 'Delivery', layout: 'table' }) deliveries: Delivery[] = []
}
