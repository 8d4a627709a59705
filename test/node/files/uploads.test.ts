import { IsOptional, Matches } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { effectScope, ref } from 'vue'
import { createBinder, Field, FieldBuilder } from 'fieldwright'
import 'fieldwright/locales/de'
import { deferred } from '../deferred.js'
import { file, flush, uploader } from './uploader.js'

const { FileField, TextField } = FieldBuilder

async function open(value: unknown = '/old.png', options = {}, binderOptions = {}) {
  const { upload, calls } = uploader()
  class Model {
    @TextField name = 'A'
    @FileField({ upload, multiple: Array.isArray(value), ...options }) @IsOptional() picture = value
  }
  const item = new Model()
  const binder = createBinder(Model, item, { locale: 'en', ...binderOptions })
  const field = binder.getField('picture')
  const files = await field.getFiles()
  const shown = () => files.items.map(({ name, status }) => `${name} ${status}`)
  return { item, binder, field, files, calls, shown }
}

describe('one file', () => {
  test('counts as modified while it uploads, and a commit waits for its value', async () => {
    const { item, binder, field, files, calls, shown } = await open()
    const save = vi.fn()
    files.add([file('a.png')])
    expect([binder.modified, binder.pending, field.errors, field.value]).toEqual([true, true, [], '/old.png'])
    expect(shown()).toEqual(['a.png uploading'])
    const done = Promise.all([binder.commit(save), binder.validate()])
    await flush()
    expect(save).not.toHaveBeenCalled()
    await calls[0].finish()
    expect(await done).toEqual([undefined, true])
    expect(save.mock.calls[0][1]).toEqual({ picture: '/files/a.png' })
    expect([item.picture, binder.modified, binder.pending]).toEqual(['/files/a.png', false, false])
  })

  test.each([
    [0.25, 0.25],
    [{ loaded: 1, total: 2 }, 0.5],
    [{ loaded: 1, total: 0 }, undefined],
    [{ loaded: 1 }, undefined],
    [7, 1],
    [-1, 0],
    [NaN, undefined],
    [undefined, undefined],
  ])('progress %j shows as %s', async (given, expected) => {
    const { files, calls } = await open()
    files.add([file('a.png')])
    expect(files.items[0].progress).toBeUndefined()
    calls[0].onProgress(given)
    expect(files.items[0].progress).toBe(expected)
  })

  test('is not sent if it breaks a limit', async () => {
    const { binder, files, calls } = await open(null, { accept: '.png', maxSize: 3 })
    expect(files.add([file('a.zip'), file('b.png', '', 'long')])).toEqual([
      '“a.zip” was not added: it must be .png',
      '“b.png” was not added: it is larger than 3 bytes',
    ])
    expect([calls, binder.modified]).toEqual([[], false])
  })

  test('blocks a commit after a failure, which shows at once, until a retry succeeds', async () => {
    const { item, binder, field, files, calls } = await open()
    files.add([file('a.png')])
    calls[0].onProgress(0.5)
    await calls[0].fail('The disk is full.')
    expect(field.shownErrors).toEqual(['“a.png” could not be uploaded: The disk is full.'])
    await expect(binder.commit()).rejects.toThrow('The disk is full.')
    expect(calls).toHaveLength(1)
    files.items[0].retry()
    expect([field.errors, files.items[0].progress]).toEqual([[], undefined])
    const done = binder.commit()
    await calls[1].finish()
    await done
    expect(item.picture).toBe('/files/a.png')
  })

  test('fails a waiting commit when it fails, and Remove brings back the earlier value', async () => {
    const { binder, field, files, calls, shown } = await open()
    files.add([file('a.png')])
    const done = expect(binder.commit()).rejects.toThrow('No.')
    await calls[0].fail('No.')
    await done
    files.items[0].remove()
    expect([shown(), field.errors, binder.modified]).toEqual([['old.png stored'], [], false])
  })

  test('lets a waiting commit go on with the earlier value when it is cancelled', async () => {
    const { item, binder, files, calls } = await open()
    binder.getField('name').value = 'B'
    files.add([file('a.png')])
    const done = binder.commit()
    files.items[0].remove()
    await done
    await calls[0].finish()
    expect([calls[0].signal.aborted, { ...item }]).toEqual([true, { name: 'B', picture: '/old.png' }])
    expect(binder.modified).toBe(false)
  })

  test.each([
    [() => JSON.parse('{'), /JSON/],
    [async () => undefined, /gave no text to store/],
    [async () => ' ', /gave no text to store/],
    [async () => ({ url: '/a' }), /gave no text to store/],
    [() => Promise.reject(), /was interrupted/],
  ])('an upload such as %s is an error', async (upload, message) => {
    const { binder, files } = await open(null, { upload })
    files.add([file('a.png')])
    await expect(binder.commit()).rejects.toThrow(message)
  })

  test.each<[string, (form) => unknown, unknown]>([
    ['discard', ({ binder }) => binder.discard(), '/old.png'],
    ["the field's discard", ({ field }) => field.discard(), '/old.png'],
    ['another item', ({ binder }) => (binder.item = { picture: '/b' }), '/b'],
    ['disabling the field', ({ field }) => (field.enabled = false), '/old.png'],
    ['a read-only form', ({ binder }) => (binder.readOnly = true), '/old.png'],
    ['setting the same value', ({ field }) => (field.value = '/old.png'), '/old.png'],
    ['undo', ({ binder }) => binder.undo(), '/old.png'],
  ])('%s aborts it, and drops its late answer', async (_, act, value) => {
    const form = await open()
    const { binder, field, files, calls } = form
    files.add([file('a.png')])
    act(form)
    expect([calls[0].signal.aborted, binder.modified, binder.pending]).toEqual([true, false, false])
    await calls[0].finish()
    expect([field.value, binder.modified, calls.length]).toEqual([value, false, 1])
  })

  test('a discard ends a commit that waits for it', async () => {
    const { binder, files } = await open()
    files.add([file('a.png')])
    const done = binder.commit()
    binder.discard()
    await expect(done).rejects.toThrow('discarded')
  })

  test('another file takes its place, also for a waiting commit', async () => {
    const { item, binder, files, calls } = await open()
    files.add([file('a.png')])
    const done = binder.commit()
    files.add([file('b.png')])
    await calls[0].finish()
    expect([calls[0].signal.aborted, binder.committing]).toEqual([true, true])
    await calls[1].finish()
    await done
    expect(item.picture).toBe('/files/b.png')
  })

  test('is one step to undo, and redo sends it again only if it had not arrived', async () => {
    const { binder, field, files, calls } = await open()
    files.add([file('a.png')])
    binder.undo()
    binder.redo()
    await calls[1].finish()
    binder.undo()
    expect([field.value, binder.canUndo]).toEqual(['/old.png', false])
    binder.redo()
    expect([field.value, calls.length]).toEqual(['/files/a.png', 2])
  })

  test('leaves what can be redone in other fields when it finishes', async () => {
    const { binder, files, calls } = await open()
    files.add([file('a.png')])
    binder.getField('name').value = 'B'
    binder.undo()
    await calls[0].finish()
    binder.redo()
    expect(binder.changes).toEqual({ name: 'B', picture: '/files/a.png' })
  })

  test.each(['during', 'after'])(
    'chosen during a save and finished %s it, is the next edit',
    async (when) => {
      const { item, binder, files, calls } = await open()
      const saving = deferred()
      binder.getField('name').value = 'B'
      const done = binder.commit(() => saving.promise)
      files.add([file('a.png')])
      if (when === 'during') await calls[0].finish()
      saving.resolve()
      await done
      await calls[0].finish()
      expect([item.picture, binder.changes]).toEqual(['/old.png', { picture: '/files/a.png' }])
    },
  )

  test('goes on through a refresh', async () => {
    const { binder, files, calls } = await open()
    files.add([file('a.png')])
    binder.refresh({ name: 'Theirs', picture: '/old.png' })
    await calls[0].finish()
    expect([binder.conflicts, binder.changes]).toEqual([[], { picture: '/files/a.png' }])
  })

  test("conflicts with someone else's file, which Cancel then accepts", async () => {
    const { binder, field, files } = await open()
    files.add([file('a.png')])
    binder.refresh({ name: 'A', picture: '/theirs.png' })
    expect(binder.conflicts.map(({ mine, theirs }) => [mine, theirs])).toEqual([['a.png', '/theirs.png']])
    files.items[0].remove()
    expect([field.value, binder.conflicts, binder.modified]).toEqual(['/theirs.png', [], false])
  })

  test('writes through once it has its value', async () => {
    const { item, binder, files, calls } = await open('/old.png', {}, { buffered: false })
    files.add([file('a.png')])
    expect(item.picture).toBe('/old.png')
    await calls[0].finish()
    expect([item.picture, binder.modified]).toEqual(['/files/a.png', false])
  })

  test('says why it failed in the language of the form', async () => {
    const { field, files, calls } = await open(null, {}, { locale: 'de' })
    files.add([file('a.png')])
    await calls[0].fail('Voll')
    expect(field.errors).toEqual(['„a.png“ konnte nicht hochgeladen werden: Voll'])
  })
})

describe('several files', () => {
  test('keep the order chosen, whichever finishes first', async () => {
    const { item, binder, files, calls, shown } = await open(['/x'])
    files.add([file('a'), file('b')])
    files.add([file('c'), file('a')])
    const keys = files.items.map(({ key }) => key)
    const done = binder.commit()
    await calls[2].finish()
    expect(shown()).toEqual(['x stored', 'a uploading', 'b uploading', 'c stored'])
    await calls[0].finish()
    await calls[1].finish()
    await done
    expect(item.picture).toEqual(['/x', '/files/a', '/files/b', '/files/c'])
    expect(files.items.map(({ key }) => key)).toEqual(keys)
  })

  test('fail, go and come back one by one', async () => {
    const { binder, field, files, calls } = await open(['/x', '/y', '/x'])
    files.add([file('a'), file('b'), file('c')])
    await calls[0].fail('No.')
    await calls[1].finish()
    files.items[2].remove()
    expect([field.value, calls[2].signal.aborted]).toEqual([['/x', '/y'], false])
    files.items[2].remove()
    await calls[2].finish()
    expect([field.value, field.errors]).toEqual([['/x', '/y', '/files/b', '/files/c'], []])
    binder.undo()
    files.items[2].retry()
    await calls[3].finish()
    expect(field.value).toEqual(['/x', '/y', '/files/a', '/files/b', '/files/c'])
  })

  test('keep those that arrived when the field is disabled', async () => {
    const { field, files, calls } = await open([])
    files.add([file('a'), file('b')])
    await calls[1].finish()
    field.enabled = false
    expect([field.value, calls[0].signal.aborted]).toEqual([['/files/b'], true])
  })

  test("join someone else's files after a refresh", async () => {
    const { binder, field, files, calls } = await open(['/x'])
    files.add([file('a')])
    binder.refresh({ name: 'A', picture: ['/x', '/theirs'] })
    await calls[0].finish()
    binder.conflicts[0].resolve('mine')
    expect(field.value).toEqual(['/x', '/theirs', '/files/a'])
  })
})

test('rules judge the stored value, and wait until there is one', async () => {
  const { upload, calls } = uploader()
  class Model {
    @FileField({ upload }) @Matches(/^https:/, { message: 'Not secure' }) scan = ''
  }
  const field = createBinder(Model).getField('scan')
  const files = await field.getFiles()
  files.add([file('a')])
  expect([field.required, field.errors]).toEqual([true, []])
  await calls[0].finish()
  expect(field.errors).toEqual(['Not secure'])
})

test('a field with no binder uploads into its source', async () => {
  const source = ref(null)
  const field = new Field({ source, widget: 'FileField', upload: (chosen) => `/${chosen.name}` })
  ;(await field.getFiles()).add([file('a')])
  await field.commit()
  expect(source.value).toBe('/a')
})

test("the end of a binder's scope aborts its upload, which a later commit does not overlook", async () => {
  const scope = effectScope()
  const { binder, files, calls } = await scope.run(() => open())
  files.add([file('a.png')])
  scope.stop()
  expect(calls[0].signal.aborted).toBe(true)
  await expect(binder.commit()).rejects.toThrow('the upload was interrupted')
})

test('an upload that is no function is refused by name', async () => {
  await expect(open(null, { upload: '/api/files' })).rejects.toThrow(
    '"upload" of "picture" must be a function',
  )
})

test('a commit is refused, and does not wait, when a later file arrives behind one that failed', async () => {
  const { binder, files, calls } = await open([])
  files.add(['a', 'b', 'c'].map((name) => file(name)))
  await calls[0].finish()
  await calls[1].fail('Disk full')
  const refused = expect(binder.commit()).rejects.toThrow('Disk full')
  await calls[2].finish()
  await refused
  expect(binder.pending).toBe(false)
})
