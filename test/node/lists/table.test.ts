import { AutoTable, createListBinder, FieldBuilder, VisibleWhen } from 'fieldwright'
import { expect, test } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Line, line } from './models.js'

async function render(props) {
  const app = createSSRApp({ render: () => h(AutoTable as any, props) })
  let failure
  app.config.errorHandler = (error) => (failure ??= error)
  app.config.warnHandler = () => {}
  const html = await renderToString(app)
  if (failure) throw failure
  return html
}

async function texts(type, items, props = {}) {
  const html = await render({ binder: createListBinder(type, items, { locale: 'en-US' }), ...props })
  return [...html.matchAll(/<bdi>(.*?)<\/bdi>/g)].map(([, text]) => text)
}

test('a server renders only the first rows of a long table', async () => {
  const shown = await texts(
    Line,
    Array.from({ length: 5000 }, (_, i) => line(`L${i}`)),
  )
  expect([shown.slice(0, 4), shown.length < 60]).toEqual([['L0', '1', 'L1', '1'], true])
})

test('numbers sort by value and text by the locale, with empty cells last', async () => {
  const items = [
    line('b10', { quantity: 9 }),
    line('', { quantity: null }),
    line('Ä', { quantity: 100 }),
    line('b9', { quantity: -1 }),
  ]
  const by = (property, descending) => texts(Line, items, { sort: { property, descending } })
  expect(await by('name', false)).toEqual(['Ä', '100', 'b9', '-1', 'b10', '9'])
  expect(await by('quantity', true)).toEqual(['Ä', '100', 'b10', '9', 'b9', '-1'])
})

test('a row with no fields shows its own choices, summaries and conditions', async () => {
  const CITIES = { no: [{ id: 1, name: 'Oslo' }], pe: [{ id: 1, name: 'Lima' }] }
  class Stop {
    country = 'no'
    @FieldBuilder.Select({
      items: (stop: Stop) => CITIES[stop.country] as { id: number }[],
      itemValue: ({ id }) => id,
    })
    city = 1
    @FieldBuilder.TextField @VisibleWhen((stop: Stop) => stop.country === 'no') note = 'Cold'
    @FieldBuilder.List({ type: () => Line }) lines = [line('A'), line('B')]
    @FieldBuilder.CustomField({ type: () => Line }) main = line('Tea')
  }
  expect(await texts(Stop, [{ ...new Stop(), country: 'pe' }])).toEqual(['Lima', '2 rows', 'Tea · 1'])
})

test.each([
  [{ binder: undefined }, 'AutoTable needs a binder from createListBinder'],
  [{ columns: { nmae: {} } }, 'A table of Line has no column "nmae". Name one of: name, quantity.'],
  [{ pageSize: 0 }, 'pageSize must be a whole number from 1, not 0'],
])('a mistake in the props names its cause: %j', async (props, message) => {
  await expect(texts(Line, [line('A')], props)).rejects.toThrow(message)
})
