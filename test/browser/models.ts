import { Equals, IsEmail, IsNotEmpty, IsOptional, Min, MinLength } from 'class-validator'
import { DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox } from 'fieldwright'

export class Person {
  @FieldBuilder.TextField @MinLength(3) name = 'Ann'
  @FieldBuilder.EmailField @IsOptional() @IsEmail() email = null
}

export class Interval {
  @FieldBuilder.DatePicker startDate = null
  @FieldBuilder.DatePicker endDate = null

  validateBean() {
    if (this.startDate && this.endDate && this.endDate < this.startDate) return 'The end is before the start'
  }
}

export class Country {
  @FieldBuilder.TextField @IsNotEmpty() country = 'Norway'
}

class Address {
  @FieldBuilder.TextField @IsNotEmpty() street = 'Storgata 1'
  @FieldBuilder.TextField city = 'Oslo'
  @FieldBuilder.CustomField({ type: () => Country }) @DialogForm region = new Country()
}

export class Supplier {
  @FieldBuilder.TextField @IsNotEmpty() company = 'Nordlys AS'
  @FieldBuilder.CustomField({ type: () => Address }) @DialogForm address = new Address()
}

/** Every widget and decorator, as an application would mix them. */
export class Contract {
  @FieldBuilder.TextField({ placeholder: 'Office cleaning' }) @MinLength(3) title = ''
  @FieldBuilder.Select({ items: ['Service', 'Licence', 'Lease'], required: true }) kind = null
  @FieldBuilder.EmailField({ helperText: 'Invoices go here' }) @IsEmail() email = ''
  @FieldBuilder.PasswordField portalPassword = ''
  @FieldBuilder.NumberField({ prefix: '€', suffix: 'a month' }) @IsOptional() @Min(0) fee = null
  @FieldBuilder.IntegerField @NullifyCheckbox seats = null
  @FieldBuilder.CheckBox({ label: 'Approved' }) approved = false
  @FieldBuilder.TextField @EnabledBy('approved') @IsNotEmpty() approvedBy = ''
  @FieldBuilder.DatePicker @NullifyCheckbox('Remind me') reminder = null
  @FieldBuilder.CheckBox({ helperText: 'For a year at a time' }) renews = true
  @FieldBuilder.CustomField({ type: () => Supplier }) @DialogForm supplier = new Supplier()

  @FieldBuilder.CustomField({ type: () => Interval })
  @NullifyCheckbox('Fixed term')
  @DialogForm({ windowTitle: 'Contract term' })
  term = null

  @FieldBuilder.CustomField({ type: () => Interval }) trial = new Interval()
  @FieldBuilder.CustomField({ type: () => Country }) @NullifyCheckbox abroad = null
  @FieldBuilder.TextArea @FieldBuilder.FormLayout({ colspan: 2 }) notes = ''
  @FieldBuilder.CheckBox({ label: 'Terms accepted' }) @Equals(true) accepted = false
}

export const validContract = () =>
  Object.assign(new Contract(), {
    title: 'Office cleaning',
    kind: 'Service',
    email: 'billing@example.com',
    portalPassword: 'secret',
    fee: 1250.5,
    seats: 12,
    term: Object.assign(new Interval(), { startDate: new Date(2025, 0, 1), endDate: new Date(2025, 11, 31) }),
    notes: 'Weekdays after six.',
    accepted: true,
  })
