// A table of N rows of 10 text columns. It stays visible, since it draws only the rows in view.
import { assert, el, keyStep, typeInto, until } from '../src/page.js'
import { COLUMNS, makeRow } from '../src/rows.js'

const EDITED = 10
const [FIRST, SECOND] = COLUMNS
const frame = () => new Promise((resolve) => requestAnimationFrame(resolve))

export function steps({ Model, mount }, n) {
  // Made before the first measurement, so that neither time nor heap counts the data.
  const items = Array.from({ length: n }, (_, i) => Object.assign(new Model(), makeRow(i)))
  const edited = Array.from({ length: EDITED }, (_, i) => Math.floor((i * n) / EDITED))
  const drawn = () => el.querySelectorAll('[role=row][data-index]:has([role=gridcell] bdi)')
  const cellAt = (column) => el.querySelector(`[data-index='0'] [role=gridcell][data-column='${column}']`)
  const saved = []
  let table, cell, input, saveButton, rows

  async function openCell() {
    cell = cellAt(0)
    cell.dispatchEvent(new MouseEvent('dblclick', { bubbles: true }))
    await until(() => (input = cell.querySelector('input')))
  }
  function verifyDraft() {
    assert(table.binder.getField(`0.${FIRST}`).value === 'abc', 'the draft holds what was typed')
    assert(items[0][FIRST] === makeRow(0)[FIRST], 'the item does not')
  }

  const commitStep = (text, save) => ({
    prepare() {
      table.setSave(save)
      for (const i of edited) table.binder.getField(`${i}.${SECOND}`).setText(text)
      saveButton = [...el.querySelectorAll('button')].find((button) => button.textContent === 'Save')
    },
    async run() {
      saveButton.click()
      await until(() => !table.binder.modified && !table.binder.committing)
    },
    verify() {
      items.forEach((item, i) => {
        assert(
          item[SECOND] === (edited.includes(i) ? text : makeRow(i)[SECOND]),
          `item ${i} after the commit`,
        )
      })
      assert(cellAt(1).textContent.includes(text), 'the saved text shown')
      if (save) assert(String(saved) === `${n},${EDITED}`, 'save called once, with all rows and the changes')
    },
  })

  return {
    mount: {
      prepare: () => (el.hidden = false),
      async run() {
        table = mount(el, { items })
        await until(() => cellAt(0))
        // The second frame starts once the first is laid out and painted.
        await frame()
        await frame()
      },
      verify() {
        assert(el.querySelector('[role=grid]').ariaRowCount === String(n + 1), `${n} rows and a header`)
        assert(drawn().length >= 10 && drawn().length < 100, 'the rows in view drawn, and no others')
        COLUMNS.forEach((name, i) => assert(cellAt(i).textContent === items[0][name], `cell ${name}`))
      },
    },

    key: keyStep((value) => typeInto(input, cell, value), verifyDraft, openCell),
    commit: commitStep('committed'),
    save: commitStep('saved', (all, { changed }) => void saved.push(all.length, changed.length)),

    // Last, since it makes an object for every row.
    rows: {
      run: () => void (rows = table.binder.rows),
      verify() {
        assert(rows.length === n, `${n} rows`)
        // `built` is internal: asking a row for its field in the public way would build it.
        const built = rows.filter((row) => row.built).map((row) => row.index)
        assert(String(built) === String(edited), `fields for the edited rows alone, not ${built.length}`)
        return { rowsWithFields: built.length }
      },
    },
  }
}
