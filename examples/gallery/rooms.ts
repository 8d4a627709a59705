import { FieldBuilder } from 'fieldwright/model'

/** Its decorators give the columns of a grid select. */
export class Room {
  id = 0
  @FieldBuilder.TextField name = ''
  @FieldBuilder.IntegerField seats = 0
  @FieldBuilder.CheckBox({ label: 'Step-free' }) stepFree = true
}

export const ROOMS = Object.entries({ Atrium: 400, Cellar: 60, Gallery: 120, Loft: 45 }).map(
  ([name, seats], i) => Object.assign(new Room(), { id: i + 1, name, seats, stepFree: seats > 100 }),
)
