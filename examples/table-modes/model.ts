import { IsOptional, Max, Min } from 'class-validator'
import { FieldBuilder } from 'fieldwright/model'

export class Room {
  @FieldBuilder.TextField @FieldBuilder.Column({ readOnly: true }) name = ''
  @FieldBuilder.IntegerField @Min(1) @Max(200) seats = 1
  @FieldBuilder.DatePicker({ as: 'string' }) @IsOptional() inspected: string | null = null
  @FieldBuilder.TextField note = ''
}

export const rooms = (): Room[] => [
  { name: 'Atrium', seats: 120, inspected: '2024-03-10', note: 'Step-free' },
  { name: 'Library', seats: 16, inspected: '2024-01-22', note: '' },
  { name: 'Studio', seats: 8, inspected: null, note: 'No daylight' },
  { name: 'Terrace', seats: 40, inspected: '2024-05-02', note: 'Summer only' },
]
