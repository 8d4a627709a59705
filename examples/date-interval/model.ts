import { IsNotEmpty } from 'class-validator'
import { FieldBuilder } from 'fieldwright'
import { DateInterval, DateIntervalField } from './date-interval.js'

export class Booking {
  @FieldBuilder.TextField
  @FieldBuilder.FormLayout({ colspan: 2 })
  @IsNotEmpty()
  room = 'Garden suite'

  @FieldBuilder.CustomField({ implementation: DateIntervalField })
  stay = new DateInterval()
}
