import { IsOptional } from 'class-validator'
import { expect, test } from 'vitest'
import {
  createBinder,
  createListBinder,
  DialogForm,
  EnabledBy,
  FieldBuilder,
  NullifyCheckbox,
} from 'fieldwright'
import { file, flush, uploader } from './uploader.js'

const { CheckBox, CustomField, FileField, List, TextField } = FieldBuilder

function models() {
  const { upload, calls } = uploader()
  class Part {
    id = 1
    @FileField({ upload }) @IsOptional() scan = null
  }
  class Whole {
    @TextField name = ''
    @CustomField({ type: () => Part }) inline = null
    @CustomField({ type: () => Part }) @DialogForm() boxed = new Part()
    @List({ type: () => Part }) parts = [new Part()]
    @CheckBox signed = true
    @FileField({ upload }) @EnabledBy('signed') @IsOptional() signature = null
  }
  const item = new Whole()
  const binder = createBinder(Whole, item)
  const pick = async (path) => (await binder.getField(path).getFiles()).add([file('a')])
  return { Part, item, binder, calls, pick }
}

test('a commit waits for uploads in a new nested object and in a row that moves', async () => {
  const { item, binder, calls, pick } = models()
  await pick('inline.scan')
  await pick('parts.0.scan')
  const parts = binder.getField('parts')
  parts.move(parts.add(), 0)
  const done = binder.commit()
  await calls[1].finish('/row')
  await calls[0].finish('/inline')
  await done
  expect([item.inline.scan, item.parts.map(({ scan }) => scan)]).toEqual(['/inline', [null, '/row']])
})

test("a dialog's OK waits for its upload, also through a refresh and a commit behind it", async () => {
  const { item, binder, calls, pick } = models()
  const { dialog } = binder.getField('boxed')
  dialog.open()
  await pick('boxed.scan')
  const closed = dialog.submit()
  binder.refresh({ ...item, name: 'Theirs' })
  await binder.commit()
  await flush()
  expect([dialog.isOpen, calls.length, calls[0].signal.aborted]).toEqual([true, 1, false])
  await calls[0].finish()
  expect(await closed).toBe(true)
  expect(binder.changes).toEqual({ boxed: { scan: '/files/a' } })
})

test.each([false, true])("a dialog's Cancel takes back its upload (finished: %s)", async (finished) => {
  const { binder, calls, pick } = models()
  const { dialog } = binder.getField('boxed')
  dialog.open()
  await pick('boxed.scan')
  if (finished) await calls[0].finish()
  dialog.cancel()
  await calls[0].finish()
  expect([calls[0].signal.aborted, binder.modified]).toEqual([!finished, false])
  expect(binder.getField('boxed.scan').value).toBe(null)
})

test('removing a row aborts its upload, and undoing that sends it again', async () => {
  const { binder, calls, pick } = models()
  await pick('parts.0.scan')
  const parts = binder.getField('parts')
  parts.remove(parts.rows[0])
  expect([calls[0].signal.aborted, await binder.validate()]).toEqual([true, true])
  binder.undo()
  await calls[0].finish('/late')
  await calls[1].finish()
  expect(binder.getField('parts.0.scan').value).toBe('/files/a')
})

test('an edit that disables the field aborts its upload, and undoing that sends it again', async () => {
  const { binder, calls, pick } = models()
  await pick('signature')
  binder.getField('signed').value = false
  expect([calls[0].signal.aborted, binder.changes]).toEqual([true, { signed: false }])
  binder.undo()
  await calls[1].finish()
  expect(binder.changes).toEqual({ signature: '/files/a' })
})

test('undoing an upload brings back what its value cleared', async () => {
  class Model {
    @FileField({ upload: () => '/a' }) scan = ''
    @TextField @EnabledBy((draft) => !draft.scan, { resetOnDisable: true }) reason = 'Lost'
  }
  const binder = createBinder(Model)
  ;(await binder.getField('scan').getFiles()).add([file('a')])
  await flush()
  expect(binder.changes).toEqual({ scan: '/a', reason: '' })
  binder.undo()
  expect(binder.modified).toBe(false)
})

test("a table's commit waits for a cell, and its discard aborts one in a new row", async () => {
  const { Part, calls } = models()
  const items = [new Part()]
  const table = createListBinder(Part, items)
  ;(await table.rows[0].getField('scan').getFiles()).add([file('a')])
  const done = table.commit()
  await calls[0].finish()
  await done
  ;(await table.add().getField('scan').getFiles()).add([file('b')])
  table.discard()
  expect([items.map(({ scan }) => scan), calls[1].signal.aborted]).toEqual([['/files/a'], true])
})

test("a cell's upload goes on through a refresh that moves its row", async () => {
  const { Part, calls } = models()
  const table = createListBinder(Part, [new Part()])
  ;(await table.rows[0].getField('scan').getFiles()).add([file('a')])
  table.refresh([
    { id: 2, scan: '/theirs' },
    { id: 1, scan: null },
  ])
  await calls[0].finish()
  await table.commit()
  expect(table.items.map(({ scan }) => scan)).toEqual(['/theirs', '/files/a'])
})

test('a list of plain values uploads in its rows, and unticking its box aborts that', async () => {
  const { upload, calls } = uploader()
  class Model {
    @List({ itemField: { widget: 'FileField', upload } }) @NullifyCheckbox() scans = ['/old']
  }
  const binder = createBinder(Model)
  const scans = binder.getField('scans')
  ;(await scans.add().field.getFiles()).add([file('a')])
  const done = binder.commit()
  await calls[0].finish()
  await done
  expect(binder.item.scans).toEqual(['/old', '/files/a'])
  ;(await scans.rows[0].field.getFiles()).add([file('b')])
  scans.present = false
  expect([calls[1].signal.aborted, binder.changes]).toEqual([true, { scans: null }])
})
