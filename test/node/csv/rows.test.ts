import { IsNotEmpty, registerDecorator } from 'class-validator'
import { createListBinder, EnabledBy, Field, FieldBuilder } from 'fieldwright'
import { expect, test, vi } from 'vitest'
import { imported, product, Product } from './models.js'

const lines = (count, line = 'Tea,1') => `name,unitPrice\n${`${line}\n`.repeat(count)}`

const asyncRule = (validate) => (target, propertyName) =>
  registerDecorator({
    target: target.constructor,
    propertyName,
    async: true,
    validator: { validate, defaultMessage: () => 'Taken' },
  })

test('an import joins the draft as one step to undo, and reaches the array on commit', async () => {
  const items = [product({ name: 'Old' })]
  const binder = createListBinder(Product, items)
  await binder.importCsv('name,unitPrice\nTea,1\nCocoa,lots')
  expect([items.length, binder.rows.length, binder.valid]).toEqual([1, 3, false])
  binder.undo()
  expect([binder.rows.length, binder.modified, binder.canUndo, binder.valid]).toEqual([1, false, false, true])
  binder.redo()
  expect(binder.getField('2.unitPrice').text).toBe('lots')
  await expect(binder.commit()).rejects.toThrow('Unit price')
  binder.getField('2.unitPrice').setText('3')
  await binder.commit()
  expect(items.slice(1)).toStrictEqual([
    product({ name: 'Tea', unitPrice: 1 }),
    product({ name: 'Cocoa', unitPrice: 3 }),
  ])
})

test('each bad cell is reported by its line, keeps its text and shows its error', async () => {
  const { binder, report } = await imported('name,unitPrice,due\n"Two\nlines",1,\n\n,-1,31.02.2024')
  expect(report.badCells.map(({ line, column, text }) => [line, column, text])).toEqual([
    [5, 'name', ''],
    [5, 'unitPrice', '-1'],
    [5, 'due', '31.02.2024'],
  ])
  for (const { column, text, message } of report.badCells) {
    const field = binder.rows[1].getField(column)
    expect([field.text, field.shownErrors[0]]).toEqual([text, message])
  }
})

test('a bad number is not made good by the locale of the form', async () => {
  class Stock {
    @FieldBuilder.IntegerField count = 0
  }
  const { binder, report } = await imported('count\n1,234', { type: Stock, locale: 'en-US', decimal: ',' })
  expect(report.badCells).toMatchObject([{ text: '1,234' }])
  expect(binder.valid).toBe(false)
})

test('valid rows build no fields, on import, export or commit', async () => {
  let built = 0
  class Counted extends Field {
    serial2 = built++
  }
  class Item {
    @FieldBuilder.TextField({ implementation: Counted }) @IsNotEmpty() name = ''
  }
  const { binder } = await imported(lines(300), { type: Item })
  binder.toCsv()
  await binder.commit()
  expect([binder.items.length, built]).toEqual([300, 1])
})

test('rules on the whole row, async rules, conditions and choices that depend on the row all apply', async () => {
  class Stay {
    @FieldBuilder.TextField @asyncRule(async (code) => code !== 'X') code = ''
    @FieldBuilder.Select({ items: (stay: any) => (stay.code === 'A' ? [1, 2] : [3]) }) room: number | null =
      null
    @FieldBuilder.CheckBox paid = false
    @FieldBuilder.TextField @EnabledBy('paid') @IsNotEmpty() payer = ''

    validateBean() {
      return this.payer === this.code ? 'Nobody pays for themselves' : undefined
    }
  }
  const text = 'room,code,paid,payer\n2,A,no,\n2,B,no,\n,X,no,\n,C,yes,\n,D,yes,D'
  const { report, items } = await imported(text, { type: Stay })
  expect(report.badCells.map(({ line, column }) => `${line} ${column}`)).toEqual([
    '3 room',
    '4 code',
    '5 payer',
    '6 ',
  ])
  expect(items[0].room).toBe(2)
})

test('a read-only column fills the new item, a computed one is passed over, and neither can hold a bad cell', async () => {
  class Entry {
    @FieldBuilder.IntegerField({ readOnly: true }) id = 0
    @FieldBuilder.IntegerField get next() {
      return this.id + 1
    }
  }
  const { binder, items, report } = await imported('id,next\n7,junk', { type: Entry })
  expect([items[0].id, report.unknownColumns, binder.toCsv()]).toEqual([7, [], '\ufeffid,next\r\n7,8\r\n'])
  await expect(imported('id\n1\nx', { type: Entry })).rejects.toMatchObject({ kind: 'badCell', line: 3 })
})

test('too many bad rows refuse the file, and name the first', async () => {
  await expect(imported(lines(4, 'Tea,x'), { maxBadRows: 3 })).rejects.toThrow(
    /More than 3 rows.*line 2: Unit price/,
  )
  expect((await imported(lines(3, 'Tea,x'), { maxBadRows: 3 })).report.badCells).toHaveLength(3)
})

test('a long file reports progress, and lets other tasks run, which may stop it', async () => {
  const seen = []
  await imported(lines(2500), { onProgress: (done) => seen.push(done) })
  expect(seen).toEqual(seen.toSorted((a, b) => a - b))
  expect([seen.length, seen.at(-1)]).toEqual([6, 1])

  const binder = createListBinder(Product, [])
  const stop = new AbortController()
  const onProgress = () => void setImmediate(() => stop.abort())
  await expect(binder.importCsv(lines(5000), { signal: stop.signal, onProgress })).rejects.toMatchObject({
    name: 'AbortError',
  })
  expect(binder.modified).toBe(false)
})

test('stopping does not wait for an async rule', async () => {
  const stop = new AbortController()
  const never = vi.fn(() => new Promise(() => setImmediate(() => stop.abort())))
  class Slow {
    @FieldBuilder.TextField @asyncRule(never) name = ''
  }
  await expect(imported(lines(1), { type: Slow, signal: stop.signal })).rejects.toMatchObject({
    name: 'AbortError',
  })
  expect(never).toHaveBeenCalledOnce()
})
