import { AutoCrud, createMemorySource } from 'fieldwright'
import { describe, expect, test } from 'vitest'
import { page } from 'vitest/browser'
import { h } from 'vue'
import { KINDLESS_VARIANTS } from '../../kindless.js'
import { button, click, dialogs, mount, mountForm, press } from '../page.js'
import { cell, column, copy, header, mountTable, paste } from '../table/table-page.js'

const soon = (read) => expect.poll(read, { timeout: 20_000 })
const words = (element) => element.innerText.replace(/\s+/g, ' ').trim()

describe.each(KINDLESS_VARIANTS)('A widget with no kind, for $name', ({ size, text, Poster, poster }) => {
  test("a form's summary and conflict show its value in words", async () => {
    const { host, binder } = mountForm({ item: poster(1, 30) })
    await click(host.querySelector('.fw-own button'))
    binder.refresh(poster(1, 50))
    await soon(() => words(host)).toContain(`${text(99)} Keep mine ${text(50)} Take theirs`)
    expect(words(host)).toContain(text(5))
    expect(host.innerHTML).not.toContain('[object')
  })

  test('the view shows it in words', async () => {
    const { host } = mountForm({ item: poster(1, 30), view: true })
    await soon(() => words(host)).toBe(`Size ${text(30)} Frame Size ${text(5)} Margins ${text(1)}`)
  })

  test('a table shows, sorts and copies it in words', async () => {
    const { host } = await mountTable([poster(1, 100), poster(2, 30)], {}, { type: Poster })
    await click(header('Size'))
    expect([column('Size'), column('Frame')]).toEqual([
      [text(30), text(100)],
      [text(5), text(5)],
    ])
    await click(cell(0, 'Size'))
    expect(copy()).toBe(text(30))
    expect(host.innerHTML).not.toContain('[object')
  })

  test('pasted text never takes the place of the object', async () => {
    const { binder } = await mountTable([poster(1, 30)], {}, { type: Poster })
    await click(cell(0, 'Size'))
    await paste('wide')
    expect([cell(0, 'Size').ariaInvalid, JSON.stringify(binder.snapshot()[0].size)]).toEqual([
      'true',
      JSON.stringify(size(30)),
    ])
    await press('{Control>}z{/Control}')
    expect(column('Size')).toEqual([text(30)])
  })

  test('an admin screen lists, sorts and names its records in words', async () => {
    const source = createMemorySource(Poster, [poster(1, 100), poster(2, 30)])
    const host = mount({ render: () => h(AutoCrud, { type: Poster, source }) }, { width: 990 })
    await soon(() => column('Size')).toEqual([text(100), text(30)])
    await click(header('Size'))
    await soon(() => column('Size')).toEqual([text(30), text(100)])
    await page.getByRole('gridcell', { name: text(30), exact: true }).click()
    await click(button(`Delete ${text(30)}`))
    expect(words(dialogs()[0])).toContain(text(30))
    expect(host.innerHTML).not.toContain('[object')
  })
})
