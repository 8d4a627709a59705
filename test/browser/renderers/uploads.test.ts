import { IsOptional } from 'class-validator'
import { describe, expect, test } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { h } from 'vue'
import { AutoTable, createListBinder, DialogForm, FieldBuilder } from 'fieldwright'
import { file, uploader } from '../../node/files/uploader.js'
import { mount, mountForm, press, settle } from '../page.js'
import { RENDERERS, role, showWith, violations } from './kit-page.js'

const { CustomField, FileField, TextField } = FieldBuilder

const IMAGE = '/docs/screenshot.png'
const input = () => document.querySelector<HTMLInputElement>('[type=file]')
const news = () => document.querySelector('.fw-file-list [role=status]').textContent
const addresses = (selector) =>
  [...document.querySelectorAll(selector)].map((it) => it.getAttribute('href') ?? it.getAttribute('src'))

async function pick(...files) {
  await expect.poll(input).not.toBeNull()
  input().focus()
  await userEvent.upload(input(), files)
}

function model(value, options = {}) {
  const { upload, calls } = uploader()
  class Model {
    @TextField name = 'A'
    @FileField({ upload, multiple: Array.isArray(value), ...options }) @IsOptional() scan = value
  }
  return { Model, item: new Model(), calls }
}

describe.each(RENDERERS)('the $name renderer', ({ setup }) => {
  test('shows progress, makes Save wait, and then shows a link with a thumbnail', async () => {
    const { item, calls } = model(null)
    const { save } = await showWith(setup, item)
    await pick(file('a.png'))
    const bar = () => role('progressbar', 'Uploading a.png').element() as HTMLProgressElement
    expect([bar().position, news()]).toEqual([-1, 'Uploading a.png'])
    calls[0].onProgress(new ProgressEvent('progress', { loaded: 1, total: 4 }))
    await role('button', 'Save').click()
    expect([bar().position, save.mock.calls]).toEqual([0.25, []])
    expect(await violations()).toEqual([])
    await calls[0].finish(IMAGE)
    expect([item.scan, news()]).toEqual([IMAGE, 'a.png was uploaded'])
    await expect.element(role('link', 'a.png')).toHaveAttribute('href', IMAGE)
    await expect.poll(() => document.querySelector('img').naturalWidth).toBeGreaterThan(0)
    expect(await violations()).toEqual([])
  })

  test('retries, cancels and removes by keyboard, and never loses focus', async () => {
    const { item, calls } = model('/old.pdf')
    const { binder } = await showWith(setup, item)
    await pick(file('a.pdf'))
    await calls[0].fail('The disk is full.')
    await expect.element(input()).toHaveAccessibleDescription(/could not be uploaded: The disk is full/)
    expect(await violations()).toEqual([])
    await press('{Tab}')
    await expect.element(role('button', 'Retry the upload of a.pdf')).toHaveFocus()
    await press('{Enter}')
    await expect.element(role('button', 'Cancel the upload of a.pdf')).toHaveFocus()
    await press('{Enter}')
    expect([calls[1].signal.aborted, binder.modified, document.activeElement]).toEqual([true, false, input()])
    expect(news()).toBe('The upload of a.pdf was cancelled')
    await press('{Tab}{Tab}{Enter}')
    expect([binder.changes, document.activeElement]).toEqual([{ scan: null }, input()])
  })

  test('keeps focus on the button of an upload that finishes, and the word on a refused file', async () => {
    const { item, calls } = model([], { maxSize: 3 })
    const { binder } = await showWith(setup, item)
    await pick(file('a.pdf'), file('big.pdf', '', 'too long'))
    await press('{Tab}')
    await calls[0].finish()
    await expect.element(role('button', 'Remove a.pdf')).toHaveFocus()
    await expect.element(page.getByText('“big.pdf” was not added')).toBeVisible()
    binder.discard()
    await expect.element(page.getByText('“big.pdf” was not added')).not.toBeInTheDocument()
  })

  test.each([{}, { readOnly: true }, { view: true }])('links only to the web, with %j', async (props) => {
    const unsafe = [' JaVa\tScript:alert(1)//a.png', 'data:image/png;base64,AAAA', 'blob:a.png']
    const { item } = model([IMAGE, '/missing.png', '/a.pdf', ...unsafe])
    const { host } = mountForm({ item, ...props }, { setup, width: 320 })
    await expect.poll(() => addresses('main a')).toEqual([IMAGE, '/missing.png', '/a.pdf'])
    await expect.poll(() => addresses('main img')).toEqual([IMAGE])
    for (const text of unsafe) expect(host.textContent).toContain(text)
    expect(host.querySelectorAll('li button')).toHaveLength(Object.keys(props).length ? 0 : 6)
    expect(host.scrollWidth).toBe(320)
    expect(await violations()).toEqual([])
  })

  test('shows the address in a File property as a link, until a file takes its place', async () => {
    const { item } = model('/media/scan.pdf', { upload: undefined })
    const { binder } = await showWith(setup, item)
    await expect.element(role('link', 'scan.pdf')).toHaveAttribute('href', '/media/scan.pdf')
    await pick(file('new.pdf'))
    expect([addresses('main a'), binder.changes.scan.name]).toEqual([[], 'new.pdf'])
  })

  test('an upload goes on while its widget is off the page', async () => {
    const { item, calls } = model(null)
    const { props } = mountForm({ item }, { setup })
    await pick(file('a.pdf'))
    props.view = true
    await settle()
    calls[0].onProgress(0.5)
    props.view = false
    await expect.element(role('progressbar', 'Uploading a.pdf')).toHaveAttribute('value', '0.5')
    expect([calls.length, calls[0].signal.aborted]).toEqual([1, false])
  })

  test("a dialog's OK waits for its upload", async () => {
    const { Model, calls } = model(null)
    class Outer {
      @CustomField({ type: () => Model }) @DialogForm() inner = new Model()
    }
    const { binder } = await showWith(setup, new Outer())
    await role('button', 'Edit Inner').click()
    await pick(file('a.pdf'))
    await role('button', 'OK').click()
    expect(binder.getField('inner').dialog.isOpen).toBe(true)
    await calls[0].finish()
    expect(binder.changes).toEqual({ inner: { scan: '/files/a.pdf' } })
  })

  test("a table's cell shows a link, and its editor uploads or cancels", async () => {
    const { Model, item, calls } = model(IMAGE)
    const binder = createListBinder(Model, [item])
    mount({ render: () => h(AutoTable, { binder }) }, { setup })
    await expect.poll(() => addresses('[role=gridcell] :is(a, img)')).toEqual([IMAGE, IMAGE])
    expect(await violations()).toEqual([])
    async function edit(button) {
      await expect.poll(input).toBeNull()
      document.querySelector('[role=gridcell] a').closest<HTMLElement>('[role=gridcell]').focus()
      await press('{Enter}')
      await pick(file('a.pdf'))
      await role('button', button, page.getByRole('dialog')).click()
    }
    await edit('Cancel')
    await edit('OK')
    await calls[1].finish()
    await expect.poll(() => addresses('main a')).toEqual(['/files/a.pdf'])
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false])
  })
})

test('a table copies, pastes and searches stored values as text', async () => {
  const { Model, item } = model(['/w_1,h_2/a.pdf', '/b.pdf'])
  const binder = createListBinder(Model, [item, { name: 'B', scan: [] }, { name: 'C', scan: ['/c.pdf'] }])
  mount({ render: () => h(AutoTable, { binder }) })
  await expect.poll(() => addresses('main a')).toEqual(['/w_1,h_2/a.pdf', '/c.pdf'])
  document.querySelector('main a').closest<HTMLElement>('[role=gridcell]').focus()
  await userEvent.copy()
  await press('{ArrowDown}')
  await userEvent.paste()
  await expect.poll(() => binder.rows[1].getField('scan').value).toEqual(item.scan)
  await page.getByRole('searchbox').fill('h_2')
  await expect.poll(() => addresses('main a')).toEqual(['/w_1,h_2/a.pdf', '/w_1,h_2/a.pdf'])
})
