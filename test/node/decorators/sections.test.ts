import { BindError, FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'

function scan(first, second = undefined) {
  class Page {
    @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: first }) a = ''
    @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: second }) b = ''
  }
  return new FieldBuilder(Page).getScannedProperties()
}

test.each([
  ['', undefined, 'Page.a is in a section with no title'],
  [{ as: 'tab' }, undefined, 'Page.a is in a section with no title'],
  [
    { title: 'X', as: 'tabs' },
    undefined,
    'Page.a shows its section as "tabs". Use collapsible, collapsed, tab.',
  ],
  [
    { title: 'X', as: 'tab' },
    { title: 'X', as: 'collapsed' },
    'Page.b gives the section "X" another "as" than a',
  ],
  [{ title: 'X', description: '1' }, { title: 'X', description: '2' }, 'another "description" than a'],
])('the sections %j and %j are refused at the scan', (first, second, message) => {
  expect(() => scan(first, second)).toThrow(BindError)
  expect(() => scan(first, second)).toThrow(message)
})

test('the fields of a section may repeat its settings', () => {
  const section = { title: 'X', as: 'tab' }
  expect([...scan(section, section).keys()]).toEqual(['a', 'b'])
})
