import { AutoForm, createBinder, createListBinder, type Changes } from 'fieldwright'
import { expectTypeOf, test } from 'vitest'
import { h, reactive, ref } from 'vue'
import './auto-form-usage.vue'

class Person {
  name = ''
  age = 0
}

test('save gets the class of the item, the type or the binder', () => {
  type Expected = [Person, Changes<Person>]
  new AutoForm({ item: new Person(), save: (...all) => expectTypeOf(all).toEqualTypeOf<Expected>() })
  new AutoForm({ item: { age: 1 }, type: Person, save: (it) => expectTypeOf(it).toEqualTypeOf<Person>() })
  new AutoForm({ binder: createBinder(Person), save: (it) => expectTypeOf(it).toEqualTypeOf<Person>() })
})

test('a render function can use it', () => {
  h(AutoForm, { item: new Person(), save: (person: Person) => person.name })
  // @ts-expect-error Not a number.
  h(AutoForm, { columns: 'two' })
})

test('binders, fields and rows keep their types inside a ref', () => {
  const binder = createBinder(Person)
  const list = createListBinder(Person, [])
  const kept = { binder, list, field: binder.getField('name'), row: list.add() }
  const unwrapped: typeof kept = reactive(kept)
  new AutoForm({ binder: ref(binder).value })
})
