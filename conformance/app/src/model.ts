import { Expose, Type } from 'class-transformer'
import { IsNotEmpty, IsOptional } from 'class-validator'
import { FieldBuilder, type Converter } from 'fieldwright/model'

export class Customer {
  id?: number
  @FieldBuilder.TextField name = ''
}

export class Address {
  @FieldBuilder.TextField street = ''
  @FieldBuilder.TextField city = ''
}

/** The servers also hold a `lot` for each line, which must survive although this class lacks it. */
export class Line {
  @FieldBuilder.TextField product = ''
  @FieldBuilder.IntegerField units = 1
}

type Labels = Record<string, string>

/** As in `team=north&tier=gold`. */
const labelsAsText: Converter<string, Labels> = {
  toModel: (text) => Object.fromEntries(new URLSearchParams(text)),
  toPresentation: (labels) => String(new URLSearchParams(labels)),
}

/** Only the servers know that `quantity` and a line's `units` stop at 1000. */
export class Order {
  id?: number
  @FieldBuilder.TextField @IsNotEmpty() name = ''
  @FieldBuilder.IntegerField customer: number | null = null
  @FieldBuilder.Select({ items: ['new', 'packed', 'shipped'] }) status = 'new'
  @FieldBuilder.CheckBox paid = false
  @FieldBuilder.IntegerField quantity = 1
  @FieldBuilder.BigDecimalField price: string | null = null
  @FieldBuilder.DatePicker({ as: 'string' }) due: string | null = null
  @FieldBuilder.DateTimePicker @Expose({ name: 'placed_at' }) @Type(() => Date) placedAt: Date | null = null
  @FieldBuilder.TextField @IsOptional() note: string | null = null
  @FieldBuilder.CustomField({ type: () => Address }) address = new Address()
  @FieldBuilder.List({ type: () => Line, rowLabel: 'Line' }) lines: Line[] = []
  @FieldBuilder.TextField<Labels>() @FieldBuilder.Binding({ converter: labelsAsText }) labels: Labels = {}
}
