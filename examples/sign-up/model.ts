import {
  Equals,
  IsEmail,
  IsEnum,
  IsNotEmpty,
  IsOptional,
  Max,
  MaxLength,
  Min,
  MinLength,
} from 'class-validator'
import { FieldBuilder } from 'fieldwright/model'

export enum Plan {
  Free = 'free',
  Team = 'team',
  Enterprise = 'enterprise',
}

class Address {
  @FieldBuilder.TextField({ autocomplete: 'address-level2' }) city = ''
  @FieldBuilder.TextField({ autocomplete: 'postal-code' }) postcode = ''
}

export class Profile {
  @FieldBuilder.TextField({ autocomplete: 'name' })
  @FieldBuilder.FormLayout({ colspan: 2 })
  @IsNotEmpty()
  fullName = ''

  @FieldBuilder.EmailField({ helperText: 'You sign in with this.' })
  @IsEmail()
  email = ''

  @FieldBuilder.PasswordField({
    helperText: 'At least 8 characters.',
    autocomplete: 'new-password',
  })
  @MinLength(8)
  password = ''

  @FieldBuilder.Select({ items: Plan }) @IsEnum(Plan) plan = Plan.Team

  @FieldBuilder.IntegerField({ helperText: 'From 1 to 50.' })
  @Min(1)
  @Max(50)
  seats: number | null = 5

  @FieldBuilder.NumberField({ prefix: '€', suffix: 'a month' })
  @IsOptional()
  @Min(0)
  spendingLimit: number | null = null

  @FieldBuilder.DatePicker({ helperText: 'Leave empty to start today.' })
  startsOn: Date | null = null

  @FieldBuilder.CustomField({ type: () => Address })
  billingAddress = new Address()

  @FieldBuilder.TextArea({ rows: 3, helperText: 'Up to 200 characters.' })
  @FieldBuilder.FormLayout({ label: 'About you', colspan: 2 })
  @MaxLength(200)
  about = ''

  @FieldBuilder.CheckBox({ label: 'I accept the terms' })
  @FieldBuilder.FormLayout({ colspan: 2 })
  @Equals(true, { message: 'Accept the terms to sign up' })
  acceptsTerms = false
}
