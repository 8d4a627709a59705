import { expectTypeOf, test } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'

class Line {
  id = 0
  quantity = 1
}
class Note {
  text = ''
}
declare const lines: Line[]

test('a list fits an array of its item class', () => {
  class Model {
    @FieldBuilder.List bare: Line[] = []
    @FieldBuilder.List({ type: () => Line, key: 'id' }) lines: Line[] | null = null
    @FieldBuilder.List({ type: () => String }) tags: readonly string[] = []
    // @ts-expect-error not an array
    @FieldBuilder.List a = ''
    // @ts-expect-error not an array
    @FieldBuilder.List({ type: () => Line }) b = new Line()
    // @ts-expect-error another class
    @FieldBuilder.List({ type: () => Note }) c: Line[] = []
    // @ts-expect-error not a subclass
    @FieldBuilder.List({ type: () => Line, types: () => ({ Note }) }) d: Line[] = []
    // @ts-expect-error no such property
    @FieldBuilder.List({ type: () => Line, key: 'code' }) e: Line[] = []
  }
  expectTypeOf<Model['bare']>().toEqualTypeOf<Line[]>()
})

test('paths, rows and add know the item', () => {
  class Order {
    lines: Line[] = []
  }
  const binder = createBinder(Order, new Order())
  const list = binder.getField('lines')
  expectTypeOf(binder.getField('lines.0.quantity').value).toEqualTypeOf<number>()
  expectTypeOf(list.rows[0]!.getField('quantity').value).toEqualTypeOf<number>()
  expectTypeOf(list.add(new Line()).item).toEqualTypeOf<Line>()
  // @ts-expect-error no such property
  binder.getField('lines.0.price')
  // @ts-expect-error no such property
  list.rows[0]!.getField('price')
  // @ts-expect-error another class
  list.add(new Note())
})

test('a grid select fits its items', () => {
  class Model {
    @FieldBuilder.GridSingleSelect({ items: lines, columns: { id: { hidden: true } } }) one: Line | null =
      null
    @FieldBuilder.GridMultiSelect({ items: lines, itemValue: (line: Line) => line.id }) ids: number[] = []
    // @ts-expect-error it holds several
    @FieldBuilder.GridMultiSelect({ items: lines }) a: Line | null = null
    // @ts-expect-error no such column
    @FieldBuilder.GridSingleSelect({ items: lines, columns: { price: {} } }) b: Line | null = null
    // @ts-expect-error it searches its own rows, and no server
    @FieldBuilder.GridSingleSelect({ search: () => lines }) c: Line | null = null
  }
  expectTypeOf<Model['ids']>().toEqualTypeOf<number[]>()
})
