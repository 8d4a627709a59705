// An order: a title, a customer with an address, and N lines of 10 text fields.
import { assert, el, errorIn, keyStep, layoutStep, rowOf, typeInto, until } from '../src/page.js'
import { COLUMNS, makeRow, newRow } from '../src/rows.js'

const ROW_BUTTONS = 4 // up, down, duplicate and remove

/** Every text in an object, in the order of the form's inputs. */
const textsOf = (value) => (typeof value === 'string' ? [value] : Object.values(value).flatMap(textsOf))

export function steps({ mount }, n) {
  const expected = {
    title: 'Spring order',
    customer: { name: 'Tea shop', phone: '555 0100', address: { street: 'High Street', city: 'Leeds' } },
    lines: Array.from({ length: n }, (_, i) => makeRow(i)),
  }
  const record = structuredClone(expected)
  const count = textsOf(expected).length
  const inputs = el.getElementsByTagName('input')
  const buttons = el.getElementsByTagName('button')
  const middle = n >> 1
  const submitted = []
  let input, row, addButton

  function verifyDom() {
    const texts = textsOf(expected)
    assert(inputs.length === texts.length, `${texts.length} inputs`)
    texts.forEach((text, i) => {
      assert(inputs[i].value === text && !errorIn(rowOf(inputs[i])), `value and error of input ${i}`)
    })
  }
  function findInput() {
    input = inputs[count - (n - middle) * COLUMNS.length]
    row = rowOf(input)
  }
  const type = (value) => typeInto(input, row, (expected.lines[middle][COLUMNS[0]] = value))

  return {
    mount: {
      async run() {
        mount(el, { record, onSubmit: (values) => submitted.push(values) })
        // The buttons too, so that code which is fetched on demand is charged to the mount.
        await until(() => inputs.length === count && buttons.length > n * ROW_BUTTONS)
      },
      verify: verifyDom,
    },

    layout: layoutStep(n),
    key: keyStep(type, verifyDom, findInput),

    add: {
      prepare() {
        addButton = [...buttons].find((button) => button.textContent.trim() === 'Add Line')
        expected.lines.push(newRow())
      },
      async run() {
        addButton.click()
        await until(() => inputs.length > count)
      },
      verify: verifyDom,
    },

    submit: {
      async run() {
        el.querySelector('form').requestSubmit()
        await until(() => submitted.length)
      },
      verify() {
        assert(submitted.length === 1, 'handler called once')
        assert(JSON.stringify(submitted[0]) === JSON.stringify(expected), 'the whole order submitted')
        verifyDom()
      },
    },
  }
}
