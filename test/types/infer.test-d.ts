import { test } from 'vitest'
import { changesToJson, createBinder, createListBinder } from 'fieldwright'

class Line {
  quantity?: number
}
class Order {
  title = ''
  lines: Line[] = []
}

test('a selection names properties of its class, at any depth', () => {
  const binder = createBinder(Order, null, {
    include: ['title'],
    properties: { lines: { exclude: ['quantity'] } },
  })
  changesToJson(binder.snapshot(), binder.changes)
  changesToJson(Order, binder.changes)
  // @ts-expect-error no such property
  createBinder(Order, null, { properties: { titel: {} } })
  // @ts-expect-error no such property of a line
  createBinder(Order, null, { properties: { lines: { exclude: ['title'] } } })
  // @ts-expect-error no such property of a row
  createListBinder(Line, [], { include: ['title'] })
})
