import { expect, test } from 'vitest'
import { button, click, press, settle, violations } from '../page.js'
import { cell, doubleClick, mountTable, products } from './table-page.js'

test.each([
  ['light', 'ltr', 960],
  ['dark', 'rtl', 960],
  ['light', 'ltr', 375],
])(
  'axe finds nothing in any state of a %s, %s table %i pixels wide',
  { timeout: 60_000 },
  async (scheme, dir, width) => {
    const { binder, props, host } = await mountTable(products(9), { pageSize: 8 }, { scheme, dir, width })
    const found = []
    async function check(state) {
      await settle()
      found.push(...(await violations()).map((line) => `${state}: ${line}`))
      expect(host.scrollWidth).toBe(width)
    }

    binder.getField('0.stock').setText('12')
    binder.getField('0.due').setText('2024-05-06')
    binder.getField('4.stock').setText('-1')
    binder.remove(binder.rows[2])
    binder.add(products(20)[19], 5)
    await click(cell(5, 'Kind'))
    await press('{Shift>}{ArrowDown}{ArrowDown}{Home}{/Shift}')
    await check('edited')
    await click(button('1 row has errors'))
    await check('editor')
    await click(button('Cancel'))
    props.mode = 'row'
    await doubleClick(cell(1, 'Name'))
    await press('Chai')
    await check('row')
    await doubleClick(cell(3, 'Name'))
    await check('question')
    await click(button('Discard'))
    Object.assign(props, { editing: false, selection: 'multiple', selected: [{ id: 2 }], current: { id: 4 } })
    await check('viewing')
    binder.items = []
    await check('empty')
    expect(found).toEqual([])
  },
)
