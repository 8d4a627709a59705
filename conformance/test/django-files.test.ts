import { createRestSource, FieldBuilder } from 'fieldwright'
import { expect, test } from 'vitest'
import { useDjango } from './setup/django.js'
import { edit } from './setup/edit.js'
import { plainClient } from './setup/plain-client.js'

class Manual {
  id?: number
  @FieldBuilder.TextField title = 'Crêpière'
  @FieldBuilder.CheckBox published = true
  /** A `File` on its way to the server, and a URL on its way back. */
  @FieldBuilder.FileField file: File | null = null
}

const { origin } = await useDjango()
const url = `${origin}/api/manuals/`
const server = plainClient(url)
const manuals = createRestSource(Manual, { url, dialect: 'django', multipart: true })

// Not valid UTF-8, so that a trip through text would show.
const BYTES = [0x25, 0x50, 0xff, 0x00, 0x0d, 0x0a]
const newManual = () => Object.assign(new Manual(), { file: new File([new Uint8Array(BYTES)], 'manual.pdf') })

async function stored(id: number) {
  const { file, title, published } = await server.get(id)
  return { title, published, bytes: [...new Uint8Array(await (await fetch(file)).arrayBuffer())] }
}

test('a new record is stored with its file', async () => {
  const { id } = await manuals.create(newManual())
  expect(await stored(id)).toEqual({ title: 'Crêpière', published: true, bytes: BYTES })
})

test('an edit to another field keeps the file', async () => {
  const { id } = await manuals.create(newManual())
  await edit(manuals, id, (binder) => (binder.getField('published').value = false))
  expect(await stored(id)).toEqual({ title: 'Crêpière', published: false, bytes: BYTES })
})

test('another file replaces the first, and keeps the other fields', async () => {
  const { id } = await manuals.create(newManual())
  await edit(manuals, id, (binder) => (binder.getField('file').value = new File(['A'], 'second.txt')))
  expect(await stored(id)).toEqual({ title: 'Crêpière', published: true, bytes: [0x41] })
})

test('lists, objects and null arrive whole beside a file', async () => {
  const [{ id: reader }] = await plainClient(`${origin}/api/unpaged/customers/`).add({
    name: 'Willow Pottery',
  })
  const values = {
    readers: [reader],
    tags: ['red', 'blue'],
    size: { pages: 9 },
    chapters: [{ pages: 4 }, { pages: 5 }],
    sizes: [1, 2],
    note: null,
  }
  const item = await manuals.create(Object.assign(newManual(), values))
  expect(await server.get(item.id)).toMatchObject(values)
  const emptied = { readers: [], tags: [], chapters: [], sizes: [] }
  await manuals.update({ item, changes: { ...emptied, file: new File(['A'], 'second.txt') } })
  expect([await server.get(item.id), await stored(item.id)]).toMatchObject([emptied, { bytes: [0x41] }])
})

test('without multipart, the save fails, names that option and stores nothing', async () => {
  const before = await server.all()
  const source = createRestSource(Manual, { url, dialect: 'django' })
  await expect(source.create(newManual())).rejects.toThrow('multipart')
  expect(await server.all()).toEqual(before)
})
