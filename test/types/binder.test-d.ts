import { expectTypeOf, test } from 'vitest'
import { h, ref } from 'vue'
import { AutoForm, Binder, createBinder, FieldBuilder, FormField, FormLayout, useBinder } from 'fieldwright'

class Interval {
  start: Date | null = null
  validateBean(): string | undefined {
    return undefined
  }
}
class Contract {
  title = ''
  approved = false
  count?: number
  status: 'draft' | 'signed' = 'draft'
  term: Interval | null = null
  parent: Contract | null = null
}

const binder = createBinder(Contract, new Contract())

test('the model is inferred from the class', () => {
  expectTypeOf(binder).toEqualTypeOf<Binder<Contract>>()
  expectTypeOf(new Binder(Contract)).toEqualTypeOf<Binder<Contract>>()
  expectTypeOf(createBinder(Contract, { title: 'JSON', term: { start: null } })).toEqualTypeOf<
    Binder<Contract>
  >()
  expectTypeOf(useBinder(Contract, ref(new Contract()))).toEqualTypeOf<Binder<Contract>>()
  expectTypeOf(useBinder(Contract, () => null)).toEqualTypeOf<Binder<Contract>>()
  expectTypeOf(binder.item).toEqualTypeOf<Contract | null>()
  expectTypeOf(binder.snapshot()).toEqualTypeOf<Contract>()
  expectTypeOf(binder.changes.title).toEqualTypeOf<string | undefined>()
  new FieldBuilder(Contract).bindFields(binder)
  // @ts-expect-error an item of another shape
  createBinder(Contract, { title: 1 })
  // @ts-expect-error an item of another class
  binder.item = new Interval()
})

test('a field has the type of its property', () => {
  expectTypeOf(binder.getField('title').value).toEqualTypeOf<string>()
  expectTypeOf(binder.getField('approved').value).toEqualTypeOf<boolean>()
  expectTypeOf(binder.getField('count').value).toEqualTypeOf<number | undefined>()
  expectTypeOf(binder.getField('status').value).toEqualTypeOf<'draft' | 'signed'>()
  expectTypeOf(binder.getField('term').value).toEqualTypeOf<Interval | null>()
  expectTypeOf(binder.getField('term.start').value).toEqualTypeOf<Date | null>()
  expectTypeOf(binder.getField('term').getField('start').value).toEqualTypeOf<Date | null>()
  expectTypeOf(binder.getField('parent.parent.parent.term.start').value).toEqualTypeOf<Date | null>()
  // @ts-expect-error a number for text
  binder.getField('title').value = 1
})

test('a wrong path is rejected', () => {
  // @ts-expect-error misspelt
  binder.getField('titel')
  // @ts-expect-error misspelt below
  binder.getField('term.strat')
  // @ts-expect-error misspelt above
  binder.getField('trem.start')
  // @ts-expect-error deep in a type that refers to itself
  binder.getField('parent.parent.parent.titel')
  // @ts-expect-error a method
  binder.getField('term.validateBean')
  // @ts-expect-error inside text
  binder.getField('title.length')
  // @ts-expect-error inside a date
  binder.getField('term.start.getTime')
  // @ts-expect-error unfinished
  binder.getField('term.')
  // @ts-expect-error from a nested field
  binder.getField('term').getField('title')
})

test('callbacks infer the model', () => {
  binder.getField('term.start').addValidator((start) => void expectTypeOf(start).toEqualTypeOf<Date>())
  binder.addValidator((draft) => void expectTypeOf(draft).toEqualTypeOf<Contract>())
  binder.addCommitHandler({ preCommit: ({ item }) => expectTypeOf(item).toEqualTypeOf<Contract>() })
  void binder.commit((snapshot) => expectTypeOf(snapshot).toEqualTypeOf<Contract>())
})

test('the components take a binder, a field and a save function of any model', () => {
  h(AutoForm, { binder, save: async (contract: Contract) => contract.title })
  h(AutoForm, { item: new Contract(), type: Contract })
  h(FormLayout, { binder })
  h(FormLayout, { binder: binder.getField('term').binder })
  h(FormField, { field: binder.getField('term.start') })
  // @ts-expect-error an item is not a binder
  h(AutoForm, { binder: new Contract() })
  // @ts-expect-error an item is not a binder
  h(FormLayout, { binder: new Contract() })
})
