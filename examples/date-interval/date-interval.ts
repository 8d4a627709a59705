import { FieldBuilder, FieldBuilderCustomField } from 'fieldwright'

export class DateInterval {
  @FieldBuilder.DatePicker({ required: true }) startDate: Date | null = null
  @FieldBuilder.DatePicker({ required: true }) endDate: Date | null = null
}

export class DateIntervalField extends FieldBuilderCustomField<DateInterval> {
  constructor() {
    super(DateInterval)
  }

  protected override layoutComponents() {
    return ['From', this.getField('startDate'), 'to', this.getField('endDate')]
  }

  protected override validate({ startDate, endDate }: DateInterval) {
    if (startDate && endDate && endDate < startDate) return 'The stay ends before it starts.'
  }
}
