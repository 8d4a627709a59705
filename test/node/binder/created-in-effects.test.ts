import { expect, test } from 'vitest'
import { computed } from 'vue'
import { Binder, createBinder, FieldBuilder } from 'fieldwright'

class Person {
  @FieldBuilder.TextField name = 'Ada'
  @FieldBuilder.Select({ items: ['S', 'M'] }) size = 'S'
}

function byHand() {
  const binder = new Binder(Person)
  binder.item = new Person()
  new FieldBuilder(Person).bindFields(binder)
  return binder
}

test.each([
  ['createBinder', () => createBinder(Person)],
  ['a builder', byHand],
])('a binder that %s makes in a computed is made once, and keeps its edits', (_, make) => {
  const binder = computed(make)
  binder.value.getField('name').setText('Grace')
  expect(binder.value.changes).toEqual({ name: 'Grace' })
})
