import { IsEmail, IsNotEmpty, Min } from 'class-validator'
import { FieldBuilder, VisibleWhen } from 'fieldwright/model'

const { CheckBox, DatePicker, EmailField, FormLayout } = FieldBuilder
const { IntegerField, NumberField, TextArea, TextField } = FieldBuilder

export class Order {
  @TextField
  @FormLayout({ section: { title: 'Item', as: 'tab' } })
  @IsNotEmpty()
  product = 'Desk lamp'

  @IntegerField @FormLayout({ section: 'Item' }) @Min(1) quantity = 2

  @NumberField({ prefix: '€' })
  @FormLayout({ section: 'Item' })
  @Min(0)
  unitPrice = 45

  @NumberField({ prefix: '€' })
  @FormLayout({ section: 'Item' })
  get total(): number {
    return Math.round(this.quantity * this.unitPrice * 100) / 100
  }

  @TextField
  @FormLayout({ section: { title: 'Delivery', as: 'tab' }, colspan: 2 })
  @IsNotEmpty()
  street = ''

  @TextField @FormLayout({ section: 'Delivery' }) @IsNotEmpty() city = ''
  @DatePicker @FormLayout({ section: 'Delivery' }) deliverOn: Date | null = null

  @EmailField({ helperText: 'The invoice goes here.' })
  @FormLayout({ section: { title: 'Billing', as: 'tab' } })
  @IsEmail()
  email = 'orders@example.com'

  @TextField @FormLayout({ section: 'Billing' }) reference = ''

  @CheckBox({ label: 'This is a gift' })
  @FormLayout({
    section: {
      title: 'Extras',
      description: 'A gift is wrapped, and has no price on its slip.',
      as: 'collapsible',
    },
    colspan: 2,
  })
  gift = false

  @TextArea({ rows: 2 })
  @FormLayout({ section: 'Extras', colspan: 2 })
  @VisibleWhen((order) => order.gift, { clearOnHide: true })
  giftMessage = ''
}
