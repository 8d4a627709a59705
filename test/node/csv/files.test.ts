import { createListBinder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { imported, product, Product } from './models.js'

const CLEAN =
  'name,unitPrice,due,listed,contact\nCafé €,1234.5,2024-03-25,true,\n"Tea, green",2,2024-04-03,false,a@example.com\n'
const ROWS = [
  product({ name: 'Café €', unitPrice: 1234.5, due: new Date('2024-03-25'), listed: true }),
  product({ name: 'Tea, green', unitPrice: 2, due: new Date('2024-04-03'), contact: 'a@example.com' }),
]
const dated = (first, second) => CLEAN.replace('2024-03-25', first).replace('2024-04-03', second)
const separated = (sign) => CLEAN.replace(/,(?! )/g, sign)
const column = async (text, name, options = {}) =>
  (await imported(text, options)).items.map((item) => item[name])

test.each(
  Object.entries({
    text: CLEAN,
    'a File': new File([CLEAN], 'products.csv'),
    'an ArrayBuffer': new TextEncoder().encode(CLEAN).buffer,
    'part of a buffer': Buffer.from(`junk${CLEAN}`).subarray(4),
    'UTF-8 with a BOM': Buffer.from(`\ufeff${CLEAN}`),
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'big-endian UTF-16 with no BOM': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    'semicolons and decimal commas': separated(';').replace('1234.5', '1.234,50'),
    'grouped thousands': CLEAN.replace('1234.5', '"1,234.50"'),
    tabs: separated('\t'),
    'a sep= line': `sep=~\r\n${separated('~')}`,
    'a title and empty rows': `Products, March\n\n${CLEAN.replaceAll('\n', '\n,,,,\n\n')}`,
    'carriage returns': CLEAN.replaceAll('\n', '\r'),
    'mixed line endings': CLEAN.replace('\n', '\r').replace('\n', '\r\n').trimEnd(),
    'spaces around cells': separated(' , ').replaceAll('\n', ' \n '),
    'quotes around every cell': CLEAN.replace(/(?<=^|,)(?! |")[^,\n]*(?=,|\n)/gm, '"$&"'),
    'a delimiter after each row': CLEAN.replace(/(?<!contact)\n/g, ',\n'),
    'labels in any case': CLEAN.replace('name,unitPrice', ' PRODUCT  NAME ,unit_price'),
    'days first': dated('25.03.2024', '3.4.2024'),
    'months first, with midnight': dated('3/25/2024 12:00:00 AM', '04/03/2024 0:00'),
    'named months': dated('"March 25th, 2024"', '03-Apr-2024'),
    'German months and compact dates': dated('25. März 2024', '20240403'),
    'other words for yes and no': CLEAN.replace('true', 'WAHR').replace('false', 'N'),
  }),
)('%s gives the same rows as a clean file, in any locale', async (_, input) => {
  for (const locale of [undefined, 'de-DE', 'en-US']) {
    const { items, report } = await imported(input, { locale })
    expect(items).toEqual(ROWS)
    expect(report).toMatchObject({ added: 2, badCells: [], unknownColumns: [], missingColumns: [] })
  }
})

test('the report tells what was detected, and which columns did not match', async () => {
  const { report } = await imported(
    Buffer.from('Stock\nDue;Größe;;Unit price;Name\n25/3/2024;L;x;1,5;Tea', 'latin1'),
  )
  expect(report).toEqual({
    added: 1,
    badCells: [],
    unknownColumns: ['Größe', '#3'],
    missingColumns: ['listed', 'contact'],
    headerLine: 2,
    encoding: 'windows-1252',
    delimiter: ';',
    dateOrder: 'dmy',
    decimal: ',',
  })
})

test.each([
  ['notCsv', Buffer.from('PK\x03\x04\x14\0'), /Excel workbook.*save it as CSV/],
  ['notCsv', Buffer.from('%PDF-1.7'), /not a CSV file/],
  ['encoding', Buffer.from('name\n\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1'), /CSV UTF-8/],
  ['encoding', Buffer.concat([Buffer.from('name\nCafé\n'), Buffer.from([0xe9])]), /Line 3.*CSV UTF-8/],
  ['notCsv', Buffer.from([1, 0, 0, 2, 0, 0, 3, 4]), /not a CSV file/],
  ['noHeader', '', /empty/],
  ['noHeader', 'a,b\n1,2', /header line with some of these: Product name, Unit price/],
  ['duplicateHeader', 'name,Product name\na,b', /“name” and “Product name” on line 1/],
  ['quote', '"name,due\na,', /opens on line 1/],
  ['quote', 'name,due\n"a\nb",\n"c,\n"d",', /opens on line 4/],
  ['longRow', 'name,contact\nTea,\nTea, green,', /Line 3 has 3 cells, but the header has 2/],
  ['longRow', 'name,contact\nTea, green,\nTea,', /Line 2 has 3 cells/],
  ['longRow', 'name,unitPrice\nTea,1,5', /Line 2 has 3 cells/],
  ['padShortRows', 'name,unitPrice,due\nTea,2024-01-01', /Line 2 has only 2 of the header’s 3/],
  ['dateOrder', 'name,due\nTea,03/04/2024', /“03\/04\/2024” on line 2 is ambiguous/],
  ['decimal', 'name;unitPrice\nTea;1.234', /“1.234” on line 2 is ambiguous/],
  ['mixed', 'name,due\na,13/04/2024\nb,04/13/2024\nc,03/04/2024', /line 3.*line 2.*different ways/],
])('a fault of the whole file (%s) names its cause and adds nothing', async (kind, input, message) => {
  const binder = createListBinder(Product, [])
  await expect(binder.importCsv(input)).rejects.toMatchObject({
    name: 'CsvError',
    kind,
    message: expect.stringMatching(message),
  })
  expect([binder.rows.length, binder.canUndo]).toEqual([0, false])
})

test('an ambiguity is settled by an option, else by a telling row, else by a given locale', async () => {
  const text = 'name;due;unitPrice\nTea;03/04/2024;1.234'
  const read = async (input, options) => {
    const [{ due, unitPrice }] = (await imported(input, options)).items
    return [due.toISOString().slice(5, 10), unitPrice]
  }
  expect(await read(text, { locale: 'de-DE' })).toEqual(['04-03', 1234])
  expect(await read(text, { locale: 'en-US' })).toEqual(['03-04', 1.234])
  expect(await read(`${text}\nb;25/04/2024;0,5`, { locale: 'en-US' })).toEqual(['04-03', 1234])
  expect(await read(text, { locale: 'de-DE', dateOrder: 'mdy', decimal: '.' })).toEqual(['03-04', 1.234])
  await expect(read(`${text}\nb;25/04/2024;0,5`, { dateOrder: 'mdy' })).rejects.toThrow(
    /line 3 is not written/,
  )
})

test('options accept short rows and other encodings', async () => {
  expect(await column('name,unitPrice,due\nTea,2', 'unitPrice', { padShortRows: true })).toEqual([2])
  const bytes = Buffer.from('name\n\xcf\xf0\xe8\xe2\xe5\xf2', 'latin1')
  expect(await column(bytes, 'name', { encoding: 'windows-1251' })).toEqual(['Привет'])
})

test('a negative number may be in brackets, or end in its minus', async () => {
  const text = 'name;unitPrice\na;(1.234,5)\nb;3-'
  expect(await column(text, 'unitPrice')).toEqual([-1234.5, -3])
})

test('a stray NUL is text like any other', async () => {
  expect(await column(Buffer.from('name\nTe\0a'), 'name')).toEqual(['Te\0a'])
})

test('a file of one column may hold commas', async () => {
  expect(await column('name\nTea, green\n="007"', 'name')).toEqual(['Tea, green', '007'])
})

test('a file past the limit is refused unread', async () => {
  const file = { size: 64_000_001, arrayBuffer: vi.fn() }
  await expect(imported(file)).rejects.toThrow('larger than the limit of 64 MB')
  expect(file.arrayBuffer).not.toHaveBeenCalled()
})

test('input that is no file, and options that make no sense, are named', async () => {
  await expect(imported(undefined)).rejects.toThrow('text, bytes or a file')
  await expect(imported(CLEAN, { dateOrder: 'ymd' })).rejects.toThrow('"dmy" or "mdy"')
})
