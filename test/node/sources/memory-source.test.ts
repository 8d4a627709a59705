import { expect, test } from 'vitest'
import { createMemorySource } from 'fieldwright'
import { Customer } from '../../../examples/shop/model.js'
import { customer, describeContract, failure, PAGE } from './contract.js'

describeContract('the memory source', (type) => createMemorySource(type), { connects: false })

test('the given items are copied, and those with no id get an unused one', async () => {
  const items = [{ name: 'a' }, { id: 1, version: 4, name: 'b' }]
  const source = createMemorySource(Customer, items)
  items[1].name = 'changed'
  expect((await source.list(PAGE)).items).toMatchObject([
    { id: 1, version: 4, name: 'b' },
    { id: 2, version: 1, name: 'a' },
  ])
  expect(items[0]).toEqual({ name: 'a' })
})

test('a search looks only in the properties that are named', async () => {
  const items = [customer({ name: 'Otter' }), customer({ notes: 'otter' })]
  const query = { ...PAGE, search: 'OTT' }
  expect((await createMemorySource(Customer, items).list(query)).total).toBe(2)
  expect((await createMemorySource(Customer, items, { search: ['name'] }).list(query)).total).toBe(1)
})

test('a record may bring its own key, but not one that is taken', async () => {
  const source = createMemorySource(Customer, [customer()], { key: 'email' })
  expect((await source.create(customer({ email: 'b@shop.example' }))).email).toBe('b@shop.example')
  expect((await failure(source.create(customer()))).errors).toEqual({
    email: 'Another record has the email desk@shop.example.',
  })
})
