import { expect, onTestFinished, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { button, click, dialogs, press, settle, violations } from './page.js'
import { cell, column, mountTable, products } from './table/table-page.js'

const SLOW = { timeout: 20_000 }
const FILE = 'NAME;Kind;Stock;Due;Shelf\nCafé crème;Coffee;12;03/04/2024;A1\nSencha;Tea;lots;05/06/2024;B2\n'
const shows = (text) => expect.poll(() => dialogs()[0].innerText, SLOW).toContain(text)
const texts = (selector) =>
  [...dialogs()[0].querySelectorAll<HTMLElement>(selector)].map((it) => it.innerText)

async function openImport() {
  const table = await mountTable(products(2), { csv: true }, { locale: null })
  await click(button('Import'))
  await expect.poll(() => dialogs().length, SLOW).toBe(1)
  return table
}

async function choose(content) {
  const files = new DataTransfer()
  files.items.add(new File([content], 'products.csv'))
  const input = dialogs()[0].querySelector<HTMLInputElement>('[type=file]')
  input.files = files.files
  input.dispatchEvent(new Event('change', { bubbles: true }))
  await settle()
}

test(
  'an import is previewed, asks about an ambiguous date, and marks its bad cell in the table',
  SLOW,
  async () => {
    const { binder, items } = await openImport()
    expect(await violations()).toEqual([])
    await choose(FILE)
    await shows('What does “03/04/2024” on line 2 mean?')
    expect(texts('th').at(0)).toBe('Name\nFrom “NAME”')
    expect(texts('th').at(-1)).toBe('Shelf\nNot imported')
    expect(texts('td:first-child')).toEqual(['Café crème', 'Sencha'])
    await click(button('Import'))
    expect(binder.modified).toBe(false)

    await userEvent.click(page.getByRole('radio').first())
    await shows('Line 3: Stock must be a number')
    await shows('Not in the file: Listed.')
    expect(await violations()).toEqual([])
    await click(button('Import 2 rows'))

    expect(dialogs()).toEqual([])
    expect(column('Name')).toEqual(['Item 1', 'Item 2', 'Café crème', 'Sencha'])
    expect(cell(3, 'Stock').contains(document.activeElement)).toBe(true)
    expect(document.activeElement.ariaInvalid).toBe('true')
    expect(await violations()).toEqual([])
    await press('{ControlOrMeta>}a{/ControlOrMeta}4{Enter}')
    await click(button('Save'))
    expect(items.slice(2)).toMatchObject([{ due: new Date('2024-04-03') }, { stock: 4 }])
  },
)

test('a refused file says why, and another can be chosen', SLOW, async () => {
  await openImport()
  await choose('PK\x03\x04')
  await shows('Excel workbook')
  await choose('name;stock;kind\nMate;1.000')
  await shows('Line 2 has fewer cells')
  await userEvent.click(page.getByRole('radio'))
  await shows('What does “1.000” on line 2 mean?')
  await userEvent.click(page.getByRole('radio', { name: '1000' }))
  await shows('1 row is ready')
  expect(texts('[role=alert]')).toEqual([])
  await click(button('Import 1 row'))
  expect(column('Stock')).toEqual(['1', '2', '1000'])
})

test('a long file shows its progress, and Cancel adds nothing', SLOW, async () => {
  const { binder } = await openImport()
  await choose(`name,stock\n${'Tea,1\n'.repeat(1_500_000)}`)
  await expect.poll(() => dialogs()[0].querySelector('progress')?.value, SLOW).toBeGreaterThan(0)
  await press('{Escape}')
  expect([dialogs(), binder.modified]).toEqual([[], false])
  expect(document.activeElement).toBe(button('Import'))
})

test('Export downloads the draft, also from a table that takes no rows', async () => {
  const { binder } = await mountTable(products(1), { csv: true, creatable: false })
  const link = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {})
  onTestFinished(() => link.mockRestore())
  binder.rows[0].getField('name').setText('Café')
  await click(button('Export'))
  const [{ href, download }] = link.mock.contexts as HTMLAnchorElement[]
  const bytes = await (await fetch(href)).arrayBuffer()
  expect(download).toBe('Products.csv')
  expect(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)).toBe(
    '\ufeffname,kind,stock,due,listed,double\r\nCafé,Tea,1,,true,2\r\n',
  )
  expect(() => button('Import')).toThrow('found 0')
})
