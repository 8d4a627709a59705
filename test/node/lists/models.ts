import { Type } from 'class-transformer'
import { ArrayMinSize, ArrayUnique, IsEmail, IsNotEmpty, Min } from 'class-validator'
import { FieldBuilder } from 'fieldwright'

export class Line {
  id?: number
  @FieldBuilder.TextField @IsNotEmpty() name = ''
  @FieldBuilder.IntegerField @Min(1) quantity = 1
}

export const line = (name, more = {}) => Object.assign(new Line(), { name }, more)

export class Order {
  @FieldBuilder.TextField note = ''
  @FieldBuilder.List({ type: () => Line }) lines: Line[] = []

  @FieldBuilder.IntegerField get units() {
    return this.lines.reduce((sum, { quantity }) => sum + quantity, 0)
  }
}

export const order = (...lines) => Object.assign(new Order(), { lines })

export class StrictOrder {
  @FieldBuilder.List
  @Type(() => Line)
  @ArrayMinSize(1)
  @ArrayUnique((each) => each.name)
  lines: Line[] = []
}

export class Mailing {
  @FieldBuilder.List({ type: () => String }) @IsEmail({}, { each: true }) emails: string[] = []
}

export const names = (list) => list.rows.map((row) => row.getField('name').value)
