import {
  AutoForm,
  AutoTable,
  createBinder,
  createListBinder,
  DialogForm,
  FieldBuilder,
  Fieldwright,
} from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { h } from 'vue'
import { button, click, field, mount, mountForm, press, settle, summary, type, violations } from '../page.js'

vi.setConfig({ testTimeout: 60_000 })

class Place {
  @FieldBuilder.TextField city = 'Oslo'
}
class Part {
  id = 1
  @FieldBuilder.TextField code = 'A'
}
class Job {
  @FieldBuilder.TextField name = 'Base'
  @FieldBuilder.RadioButtonGroup({ items: ['S', 'M', 'L'] }) size = 'S'
  @FieldBuilder.CustomField({ type: () => Place }) @DialogForm({}) site = new Place()
  @FieldBuilder.List({ type: () => Part }) parts = [new Part()]
}

const newer = (changes) => Object.assign(new Job(), changes)
const choices = () => [...document.querySelectorAll<HTMLElement>('.fw-conflict')]
const shown = () =>
  expect.poll(() => choices().map((it) => it.innerText.replace(/\s+/g, ' ')), { timeout: 20_000 })

test('a conflict that arrives while someone types keeps their place, and blocks Save until they choose', async () => {
  const job = new Job()
  const { binder } = mountForm({ item: job })
  await type('Name', 'Mi')
  binder.refresh(newer({ name: 'Theirs' }))
  await shown().toEqual(['Mi Keep mine Theirs Take theirs'])
  await press('ne{Enter}')
  expect(summary()).toContain('Name was also changed by someone else')
  expect(await violations()).toEqual([])
  await click(button('Keep mine'))
  expect([choices(), document.activeElement]).toEqual([[], field('Name')])
  await press('{Enter}')
  expect(binder.item.name).toBe('Mine')
})

test.each([
  ['a group of choices', (b) => (b.getField('size').value = 'M'), { size: 'L' }, 'M Keep mine L Take theirs'],
  [
    'a closed dialog',
    (b) => (b.getField('site.city').value = 'Rome'),
    { site: { city: 'Bern' } },
    'City was also changed by someone else Rome Keep mine Bern Take theirs',
  ],
  [
    'a row',
    (b) => (b.getField('parts.0.code').value = ''),
    { parts: [{ id: 1, code: 'C' }] },
    'Not set Keep mine C Take theirs',
  ],
  [
    'a row that they removed',
    (b) => (b.getField('parts.0.code').value = 'B'),
    { parts: [] },
    'B Keep mine Deleted Take theirs',
  ],
  [
    'a row that I removed',
    (b) => b.getField('parts').remove(b.getField('parts').rows[0]),
    { parts: [{ id: 1, code: 'C' }] },
    'Deleted Keep mine C Take theirs',
  ],
])('in %s, taking theirs leaves nothing modified, and focus in the form', async (_, edit, changes, text) => {
  const { binder, host } = mountForm({ item: new Job() })
  edit(binder)
  binder.refresh(newer(changes))
  await shown().toEqual([text])
  await click(button('Take theirs'))
  expect([choices(), binder.modified, host.contains(document.activeElement)]).toEqual([[], false, true])
})

test.each(['a slot', "a renderer's widget"])('%s gets the choice too, and keeps its input', async (how) => {
  const binder = createBinder(Job, undefined, { include: ['name'] })
  const own = ({ field }) => h('div', h('input', { 'aria-label': 'Own', value: field.text }))
  const TextField = { props: ['field'], setup: (props) => () => own(props) }
  const host = mount(
    { render: () => h(AutoForm, { binder }, how === 'a slot' ? { name: own } : undefined) },
    { setup: (app) => app.use(Fieldwright, { renderer: { widgets: { TextField } } }) },
  )
  const input = host.querySelector('input')
  binder.getField('name').value = 'Mine'
  binder.refresh(newer({ name: 'Theirs' }))
  await shown().toEqual(['Mine Keep mine Theirs Take theirs'])
  expect(host.querySelector('input')).toBe(input)
})

test('in a collapsed section a conflict is counted, and Save leads to its choice', async () => {
  class Folded {
    @FieldBuilder.TextField name = ''
    @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: { title: 'More', as: 'collapsed' } }) note =
      'Base'
  }
  const { binder, host } = mountForm({ item: new Folded() })
  binder.getField('note').value = 'Mine'
  binder.refresh({ name: '', note: 'Theirs' })
  await settle()
  expect([host.querySelector('.fw-count').textContent, choices()]).toEqual([
    expect.stringContaining('1 error'),
    [],
  ])
  await click(button('Save'))
  await shown().toEqual(['Mine Keep mine Theirs Take theirs'])
})

test('a table names the cell of each conflict, and goes there once it is resolved', async () => {
  const binder = createListBinder(Part, [new Part()])
  mount({ render: () => h(AutoTable, { binder }) })
  binder.getField('0.code').value = 'B'
  binder.refresh([{ id: 1, code: 'C' }])
  await shown().toEqual(['Row 1, B › Code was also changed by someone else B Keep mine C Take theirs'])
  expect(await violations()).toEqual([])
  await click(button('Take theirs'))
  expect([choices(), document.activeElement.textContent]).toEqual([[], 'C'])
})
