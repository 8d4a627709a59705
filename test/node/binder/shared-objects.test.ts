import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import { BindError, createBinder, createListBinder, DialogForm, FieldBuilder } from 'fieldwright'
import { expectOutcome, json, make } from '../commits.js'

const { IntegerField, CustomField, List } = FieldBuilder

class Range {
  @IntegerField low = 1
  @IntegerField high = 9
  validateBean() {
    if (this.low > this.high) return 'Out of order'
  }
}
class Pair {
  @CustomField({ type: () => Range }) a = null
  @CustomField({ type: () => Range }) b = null
}
class Chart {
  @CustomField({ type: () => Range }) main = null
  @List({ type: () => Range }) ranges = []
}

const PLACES = [
  ['two properties', 'a', 'b', (it) => ({ a: it, b: it }), Pair],
  ['two properties of a reactive item', 'a', 'b', (it) => reactive({ a: it, b: it }), Pair],
  ['two rows', 'ranges.0', 'ranges.1', (it) => ({ main: null, ranges: [it, it] }), Chart],
  ['a property and a row', 'main', 'ranges.0', (it) => ({ main: it, ranges: [it] }), Chart],
  ["a list binder's two rows", '0', '1', (it) => [it, it]],
]

describe.each(
  PLACES.flatMap(([name, one, other, ...rest]) => [
    [name, one, other, ...rest],
    [name, other, one, ...rest],
  ]),
)('one object in %s, edited at %s', (_, first, second, around, type) => {
  function edited() {
    const range = new Range()
    const binder = type ? createBinder(type, around(range)) : createListBinder(Range, around(range))
    binder.getField(`${first}.low`).value = 8
    const other = (name) => binder.getField(`${second}.${name}`)
    return { binder, range, other }
  }

  test('shows the same draft in the other place', () => {
    const { binder, other } = edited()
    expect(other('low').value).toBe(8)
    binder.getField(`${first}.low`).setText('7')
    expect(other('low').text).toBe('7')
  })

  test('is judged with the edits of both places', async () => {
    const { binder, range, other } = edited()
    other('high').value = 2
    await expect(binder.commit()).rejects.toThrow('Out of order')
    expect(json(range)).toEqual({ low: 1, high: 9 })
    other('high').value = 20
    await expectOutcome(binder, json(around({ low: 8, high: 20 })))
  })

  test('goes back to the loaded value when that is typed in the other place', () => {
    const { binder, other } = edited()
    other('low').setText('1')
    expect([binder.getField(`${first}.low`).text, binder.modified]).toEqual(['1', false])
  })

  test('has that draft in both places of the snapshot, and stays one object', async () => {
    const { binder, range } = edited()
    await expectOutcome(binder, json(around({ low: 8, high: 9 })))
    const at = (path) => path.split('.').reduce((value, key) => value[key], binder.item)
    expect([range.low, at(first) === at(second)]).toEqual([8, true])
  })

  test.each([
    ['a commit', (binder) => binder.commit(), 8],
    ['a discard', (binder) => binder.discard(), 1],
    ['an undo', (binder) => binder.undo(), 1],
    ['typing the loaded value', (binder) => binder.getField(`${first}.low`).setText('1'), 1],
  ])('can be edited in the other place after %s', async (_, end, low) => {
    const { binder, other } = edited()
    await end(binder)
    expect(other('low').value).toBe(low)
    other('high').value = 20
    expect(binder.getField(`${first}.high`).value).toBe(20)
    await expectOutcome(binder, json(around({ low, high: 20 })))
  })
})

test('the other place shows the draft after a failed commit, and again after a redo', async () => {
  const range = new Range()
  const binder = createBinder(Pair, { a: range, b: range })
  binder.getField('a.low').value = 8
  await expect(binder.commit(() => Promise.reject(new Error('Offline')))).rejects.toThrow('Offline')
  expect(binder.getField('b.low').value).toBe(8)
  binder.undo()
  binder.redo()
  expect(binder.getField('b.low').value).toBe(8)
})

test('objects that are only equal, and the same object in two binders, have a draft each', () => {
  const binder = createBinder(Pair, { a: new Range(), b: new Range() })
  const twin = createBinder(Pair, binder.item)
  binder.getField('a.low').value = 8
  binder.getField('b.high').value = 2
  twin.getField('a.high').value = 3
  expect(json(binder.snapshot())).toEqual({ a: { low: 8, high: 9 }, b: { low: 1, high: 2 } })
  expect(json(twin.snapshot().a)).toEqual({ low: 1, high: 3 })
})

test('an object that two rows hold in a property has one draft', async () => {
  const range = new Range()
  const binder = createListBinder(Chart, [make(Chart, { main: range }), make(Chart, { main: range })])
  binder.getField('1.main.low').value = 8
  const chart = { main: { low: 8, high: 9 }, ranges: [] }
  expect(json(binder.snapshot())).toEqual([chart, chart])
  expect(binder.getField('0.main.low').value).toBe(8)
  await expectOutcome(binder, [chart, chart])
})

test("a dialog's OK shows in the other place, and its Cancel does not", async () => {
  class Form {
    @CustomField({ type: () => Range }) @DialogForm popup = null
    @CustomField({ type: () => Range }) inline = null
  }
  const range = new Range()
  const binder = createBinder(Form, { popup: range, inline: range })
  const { dialog } = binder.getField('popup')
  const low = binder.getField('inline.low')
  dialog.open()
  binder.getField('popup.low').value = 8
  dialog.cancel()
  expect(low.value).toBe(1)
  dialog.open()
  binder.getField('popup.low').value = 7
  await dialog.submit()
  expect(low.value).toBe(7)
})

test('under write-through, each place shows what the other wrote and is judged with it', () => {
  const range = new Range()
  const binder = createBinder(Pair, { a: range, b: range }, { buffered: false })
  binder.getField('a.low').value = 8
  expect(binder.getField('b.low').value).toBe(8)
  binder.getField('b.high').value = 2
  expect(json(range)).toEqual({ low: 8, high: 9 })
})

describe.each([
  ['to', 'cc'],
  ['cc', 'to'],
])('one array in two properties, edited at %s', (first, second) => {
  class Mail {
    @List({ type: () => String }) to = []
    @List({ type: () => String }) cc = []
  }
  function open() {
    const names = ['a']
    const binder = createBinder(Mail, { to: names, cc: names })
    return { binder, names, other: binder.getField(second) }
  }

  test('locks the other place until the commit, and has the same rows in both places of the snapshot', async () => {
    const { binder, names, other } = open()
    binder.getField(first).add('b')
    expect(other.readOnly).toBe(true)
    expect(() => other.add('c')).toThrow(BindError)
    await expectOutcome(binder, { to: ['a', 'b'], cc: ['a', 'b'] })
    other.add('c')
    await binder.commit()
    expect(names).toEqual(['a', 'b', 'c'])
  })

  test("locks the other place for a row's edit, until an undo", () => {
    const { binder, other } = open()
    binder.getField(`${first}.0`).setText('b')
    expect(json(binder.snapshot())).toEqual({ to: ['b'], cc: ['b'] })
    expect(() => other.rows[0].field.setText('c')).toThrow(BindError)
    binder.undo()
    expect([other.rows[0].field.text, other.readOnly]).toEqual(['a', false])
  })
})
