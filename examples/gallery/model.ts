import { ArrayNotEmpty, IsHexColor, IsOptional, MinLength } from 'class-validator'
import { FieldBuilder } from 'fieldwright/model'
import { ROOMS, type Room } from './rooms.js'
import { findVenues, getVenues, type Venue } from './venues.js'

export enum Format {
  InPerson,
  Online,
  Hybrid,
}

const REGIONS: Record<string, string[]> = {
  Brazil: ['Bahia', 'Paraná', 'São Paulo'],
  Canada: ['Alberta', 'Ontario', 'Québec'],
  Japan: ['Hokkaido', 'Kansai', 'Kanto'],
}
const TOPICS = ['Accessibility', 'Design', 'Performance', 'Security', 'Testing', 'Tooling', 'Types']
const LANGUAGES = ['Arabic', 'English', 'French', 'German', 'Japanese', 'Portuguese', 'Spanish']
const EQUIPMENT = ['Cameras', 'Hearing loop', 'Lectern', 'Microphones', 'Projector', 'Whiteboard']
const SEATS = Array.from({ length: 10_000 }, (_, i) => `Seat ${i + 1}`)

export class Conference {
  @FieldBuilder.TextField @MinLength(3) title = ''
  @FieldBuilder.EmailField({ autocomplete: 'email' }) contact = ''
  @FieldBuilder.Input({ inputType: 'url', placeholder: 'https://' }) website = ''
  @FieldBuilder.Input({ inputType: 'tel' }) phone = ''
  @FieldBuilder.PasswordField({ autocomplete: 'new-password' }) streamPassword = ''
  @FieldBuilder.Input({ inputType: 'color' }) @IsOptional() @IsHexColor() badgeColor: string | null =
    '#0f8b8d'
  @FieldBuilder.TextArea({ rows: 2 }) @FieldBuilder.FormLayout({ colspan: 2 }) description = ''

  @FieldBuilder.DateTimePicker({ timeZone: 'UTC', suffix: 'UTC' }) starts: Date | null = new Date(
    '2027-05-12T09:00Z',
  )
  @FieldBuilder.TimePicker doorsOpen: string | null = '08:15'
  @FieldBuilder.DatePicker({ as: 'string' }) bookBy: string | null = null
  @FieldBuilder.BigDecimalField({ prefix: '€' }) price: string | null = '249.90'
  @FieldBuilder.IntegerField({ suffix: 'people' }) capacity: number | null = 300
  @FieldBuilder.NumberField({ suffix: 'hours' }) length: number | null = 7.5
  @FieldBuilder.Slider({ max: 0.5, step: 0.05, format: { style: 'percent' } }) discount: number | null = null
  @FieldBuilder.CheckBox recorded = true

  @FieldBuilder.RadioButtonGroup({ items: Format }) format = Format.InPerson
  @FieldBuilder.CheckboxGroup({
    items: ['Breakfast', 'Lunch', 'Dinner'],
    itemDisabled: (_, draft) => draft.format === Format.Online,
  })
  meals = new Set(['Lunch'])

  @FieldBuilder.Select({ items: Object.keys(REGIONS) }) country: string | null = 'Brazil'
  @FieldBuilder.ComboBox({ items: (draft) => REGIONS[draft.country ?? ''] }) region: string | null = null

  @FieldBuilder.ComboBox({
    label: 'Venue',
    helperText: 'Searches a server, and stores the id.',
    search: ({ query, offset, limit }) => findVenues(query, offset, limit),
    itemValue: (venue: Venue) => venue.id,
    lookup: getVenues,
  })
  venueId: number | null = null

  @FieldBuilder.MultiSelectComboBox({ items: TOPICS }) @ArrayNotEmpty() topics = ['Design', 'Testing']
  @FieldBuilder.ListBox({ items: SEATS }) hostSeat: string | null = 'Seat 4200'
  @FieldBuilder.MultiSelectListBox({ items: LANGUAGES }) languages = ['English', 'French']
  @FieldBuilder.TwinColSelect({ items: EQUIPMENT }) @FieldBuilder.FormLayout({ colspan: 2 }) equipment = [
    'Projector',
  ]

  @FieldBuilder.GridSingleSelect({ items: ROOMS }) mainRoom: Room | null = ROOMS[0]!

  @FieldBuilder.GridMultiSelect({
    label: 'Workshop rooms',
    items: ROOMS,
    itemValue: (room: Room) => room.id,
    itemDisabled: (room, draft) => room.id === draft.mainRoom?.id,
  })
  workshopRoomIds = [3]

  @FieldBuilder.FileField({ accept: 'image/*', maxSize: 2_000_000 }) poster: File | null = null
  @FieldBuilder.FileField({ multiple: true }) handouts: File[] = []
}
