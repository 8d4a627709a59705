import { IsInstance, IsOptional } from 'class-validator'
import { expect, test } from 'vitest'
import { createBinder, createListBinder, Field, FieldBuilder } from 'fieldwright'
import { file } from './uploader.js'

const { FileField, TextField } = FieldBuilder
const upload = () => '/new'

async function shown(value, options = {}) {
  const field = new Field({ source: { get: () => value }, widget: 'FileField', upload, ...options })
  return (await field.getFiles()).items[0]
}

test.each([
  ['https://example.com/a%20b.PNG?v=1', 'a b.PNG', true],
  ['HTTP://example.com/report.pdf#a.png', 'report.pdf', false],
  ['//example.com/a.jpg', 'a.jpg', true],
  ['/files/7/', '7', false],
  ['../100%.gif', '100%.gif', true],
  ['https://example.com', 'https://example.com', false],
])('%s is a link named %s', async (href, name, image) => {
  expect(await shown(href)).toMatchObject({ status: 'stored', href, name, image })
})

test.each([
  'javascript:alert(1)//a.png',
  ' JaVa\tScript:alert(1)',
  '\u0001java\nscript:alert(1)',
  'data:image/png;base64,AAAA',
  'blob:https://example.com/a.png',
  'vbscript:x',
  'file:///a.png',
  's3://bucket/a.png',
  'https://',
  ' ',
])('%j is plain text', async (name) => {
  expect(await shown(name, { accept: 'image/*' })).toMatchObject({ name, href: undefined, image: false })
})

test('an address with no extension is an image where the field accepts nothing else', async () => {
  expect((await shown('/files/7', { accept: 'image/png, .jpg' })).image).toBe(true)
  expect((await shown('/files/7', { accept: 'image/png, .pdf' })).image).toBe(false)
})

test('the address that a server put in a File property is a link, and blocks no save', async () => {
  class Model {
    @TextField name = ''
    @FileField @IsInstance(File) scan: unknown = '/media/scan.pdf'
  }
  const item = new Model()
  const binder = createBinder(Model, item)
  const scan = binder.getField('scan')
  scan.addValidator((chosen: File) => (chosen.type.startsWith('image/') ? undefined : 'No image'))
  const files = await scan.getFiles()
  expect(files.items).toMatchObject([{ status: 'stored', href: '/media/scan.pdf' }])
  binder.getField('name').value = 'A'
  await binder.commit()
  expect({ ...item }).toEqual({ name: 'A', scan: '/media/scan.pdf' })
  files.add([file('a.txt')])
  expect([files.items[0].status, scan.errors]).toEqual(['chosen', ['No image']])
  files.items[0].remove()
  expect(scan.valid).toBe(false)
})

class Album {
  @TextField name = ''
  @FileField({ upload }) @IsOptional() cover = null
  @FileField({ upload, multiple: true }) photos = null
}

test('stored values are text, one on each line', () => {
  const binder = createBinder(Album)
  binder.getField('cover').setText('/a, b.png')
  binder.getField('photos').setText('/a, b.png\r\n/c.png\n')
  expect(binder.changes).toEqual({ cover: '/a, b.png', photos: ['/a, b.png', '/c.png'] })
})

test('stored values survive CSV', async () => {
  const albums = [
    { name: 'A', cover: '/w_1,h_2/a.png', photos: ['=b, c.png', '/d.png'] },
    { name: 'B', cover: null, photos: [] },
    { name: 'C', cover: null, photos: null },
  ]
  const copy = createListBinder(Album, [])
  await copy.importCsv(await createListBinder(Album, albums).toCsv())
  await copy.commit()
  expect(copy.items.map((album) => ({ ...album }))).toEqual(albums)
})
