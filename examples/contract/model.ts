import { IsOptional, MinLength } from 'class-validator'
import { DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox } from 'fieldwright/model'

export class DateInterval {
  @FieldBuilder.DatePicker({ label: 'Start date' }) startDate: Date | null = null
  @FieldBuilder.DatePicker({ label: 'End date' }) endDate: Date | null = null

  validateBean(): string | undefined {
    if (this.startDate && this.endDate && this.endDate < this.startDate)
      return 'The term ends before it starts.'
  }
}

export class Contract {
  @FieldBuilder.TextField @MinLength(3) title = ''
  @FieldBuilder.CheckBox({ label: 'Approved?' }) approved = false
  @FieldBuilder.TextField @EnabledBy('approved') @IsOptional() approvedBy: string | null = null

  @FieldBuilder.CustomField({ label: 'Term', type: () => DateInterval })
  @NullifyCheckbox('Fixed term')
  @DialogForm({ windowTitle: 'Contract term' })
  term: DateInterval | null = null
}
