import { FieldBuilder } from 'fieldwright'
import css from 'fieldwright/style.css?inline'
import { expect, onTestFinished, test } from 'vitest'
import { Contract, Person, validContract } from './models.js'
import { button, checkbox, click, dialogs, field, mountForm, resize } from './page.js'

const box = (element) => element.getBoundingClientRect()
const middle = (element) => box(element).top + box(element).height / 2

function addStyle(text) {
  const style = document.head.appendChild(
    Object.assign(document.createElement('style'), { textContent: text }),
  )
  onTestFinished(() => style.remove())
  return style
}

class Grid {
  @FieldBuilder.TextField a = ''
  @FieldBuilder.TextField b = ''
  @FieldBuilder.TextField c = ''
  @FieldBuilder.TextField d = ''
  @FieldBuilder.TextField @FieldBuilder.FormLayout({ order: -1, colspan: 3, label: 'Wide' }) e = ''
}

test.each([
  [4, 1000, ['Wide A', 'B C D']],
  [4, 760, ['Wide', 'A B C', 'D']],
  [undefined, 1000, ['Wide', 'A B', 'C D']],
  [4, 400, ['Wide', 'A', 'B', 'C', 'D']],
  [1, 1000, ['Wide', 'A', 'B', 'C', 'D']],
])('with columns set to %s, a container of %i px has the rows %j', (columns, width, expected) => {
  const { host } = mountForm({ item: new Grid(), columns }, { width })
  const rows = Map.groupBy(host.querySelectorAll('label'), (label) => box(label).top)
  expect([...rows.values()].map((row) => row.map((label) => label.textContent).join(' '))).toEqual(expected)
  expect(host.scrollWidth).toBe(width)
})

test('controls in one row share a line, whatever notes or checkboxes they have', () => {
  mountForm({ item: validContract() })
  const pairs = [
    [field('Title'), field('Kind')],
    [field('Fee'), field('Seats')],
    [checkbox('Approved'), field('Approved by')],
    [field('Reminder'), checkbox('Renews')],
    [checkbox('Remind me'), field('Reminder')],
    [button('Edit Supplier'), button('Edit Term')],
  ]
  for (const [a, b] of pairs) expect(Math.abs(middle(a) - middle(b))).toBeLessThan(1)
})

test('a checkbox lines up with a box that has helper text, and with another checkbox', () => {
  class Mixed {
    @FieldBuilder.CheckBox a = false
    @FieldBuilder.TextField({ helperText: 'A hint' }) b = ''
    @FieldBuilder.CheckBox c = false
    @FieldBuilder.CheckBox({ helperText: 'A hint' }) d = false
  }
  mountForm({ item: new Mixed() })
  expect(middle(checkbox('A'))).toBeCloseTo(middle(field('B')), 0)
  expect(middle(checkbox('C'))).toBeCloseTo(middle(checkbox('D')), 0)
})

test('nothing overflows a phone, and a dialog keeps its buttons on a low screen', async () => {
  await resize(320, 260)
  const { host } = mountForm({ item: validContract() }, { width: 288 })
  expect(host.scrollWidth).toBe(288)
  await click(button('Edit Supplier'))
  await click(button('Edit Address'))
  expect(box(dialogs()[1]).right).toBeLessThan(320)
  expect(box(button('OK')).bottom).toBeLessThan(260)
})

test('right to left mirrors the grid', () => {
  mountForm({ item: new Person() }, { dir: 'rtl' })
  expect(box(field('Name')).left).toBeGreaterThan(box(field('Email')).right)
})

test('colours follow the colour scheme, and variables on any ancestor win', () => {
  const { host } = mountForm({ item: new Person() }, { scheme: 'dark' })
  const [input, save] = [field('Name'), button('Save')].map((it) => getComputedStyle(it))
  expect(input.backgroundColor).toBe('rgb(26, 29, 38)')
  host.style.colorScheme = 'light'
  expect(input.backgroundColor).toBe('rgb(255, 255, 255)')
  addStyle(
    ':root { --fw-accent: rgb(0, 90, 0); --fw-radius: 1px; --fw-control-height: 50px; --fw-font-size: 20px }',
  )
  expect([input.borderRadius, input.height, input.fontSize]).toEqual(['1px', '50px', '20px'])
  expect([save.backgroundColor, save.fontSize]).toEqual(['rgb(0, 90, 0)', '20px'])
})

test("no rule reaches the page's own elements, even those in a slot", () => {
  const { host } = mountForm({ item: new Person() })
  const own = Object.assign(document.createElement('div'), { className: 'fw-slot' })
  own.innerHTML = `<form><h2>a</h2><fieldset><legend>a</legend><label>a<input aria-invalid="true" disabled></label>
    <select><option>a</select><textarea></textarea><button>a</button><dialog></dialog><ul><li><p>a</ul></fieldset></form>`
  host.querySelector('.fw-grid').append(own)
  const foreign = [document.documentElement, document.body, host, ...own.querySelectorAll('*')]
  const flatten = (rules) => [...rules].flatMap((rule) => [rule, ...flatten(rule.cssRules ?? [])])
  const selectors = flatten(addStyle(css).sheet.cssRules).flatMap((rule) => rule.selectorText ?? [])
  expect(selectors.length).toBeGreaterThan(50)
  const reaches = (selector) => foreign.some((it) => it.matches(selector.replace(/::[\w-]+/g, '')))
  expect(selectors.filter(reaches)).toEqual([])
})

test("a page's usual resets change neither the layout nor the colours", async () => {
  const { host } = mountForm({ item: new Contract() })
  await click(button('Save'))
  await click(button('Edit Supplier'))
  const look = () =>
    [...host.querySelectorAll('[class*=fw-]')].map((element) => {
      const { color, backgroundColor, fontSize } = getComputedStyle(element)
      const { width, height } = box(element)
      return [
        element.className,
        Math.round(width),
        Math.round(height),
        color,
        backgroundColor,
        fontSize,
      ].join(' ')
    })
  const before = look()
  addStyle(`
    main *, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid }
    button, input, select, textarea { font: inherit; color: inherit; border-radius: 0 }
    button, [type=button], [type=submit] { background-color: transparent }
    label { display: inline-block; margin-bottom: 0.5rem }
    legend { float: left; width: 100%; margin-bottom: 0.5rem; font-size: 1.5rem }
    legend + * { clear: left }
    h2 { font-size: 2rem } p, ul { margin-bottom: 1rem } ul { list-style: none }`)
  expect(look().filter((line, i) => line !== before[i])).toEqual([])
})
