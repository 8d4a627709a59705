import { IsNotEmpty, IsOptional, Min } from 'class-validator'
import { AutoTable, createListBinder, FieldBuilder } from 'fieldwright'
import { userEvent } from 'vitest/browser'
import { h, shallowReactive } from 'vue'
import { mount, settle } from '../page.js'

export class Product {
  id?: number
  @FieldBuilder.TextField @IsNotEmpty() name = ''
  @FieldBuilder.Select({ items: ['Tea', 'Coffee', 'Cocoa'] }) kind = 'Tea'
  @FieldBuilder.IntegerField @Min(0) stock = 0
  @FieldBuilder.DatePicker @IsOptional() due: Date | null = null
  @FieldBuilder.CheckBox listed = false

  @FieldBuilder.IntegerField get double() {
    return this.stock * 2
  }
}

export const products = (count) =>
  Array.from({ length: count }, (_, i) =>
    Object.assign(new Product(), { id: i + 1, name: `Item ${i + 1}`, stock: i + 1, listed: i % 3 === 0 }),
  )

/** Shows an `AutoTable`. Assigning to the `props` returned changes the table's, and `shown: false` unmounts it. */
export async function mountTable(
  items,
  given = {},
  { type = Product, slots, locale = 'en-US', ...options }: any = {},
) {
  const binder = createListBinder<any>(type, items, { locale })
  const props: any = shallowReactive({ binder, label: 'Products', ...given })
  const render = () => {
    const { shown = true, ...rest } = props
    return shown ? h(AutoTable as any, rest, slots) : null
  }
  const host = mount({ render }, { width: 960, ...options })
  await settle()
  return { binder, props, host, items }
}

export const grid = () => document.querySelector<HTMLElement>('[role=grid]')
export const rows = () => [...document.querySelectorAll<HTMLElement>('.fw-table__body > [role=row]')]

/** The row at this place in the view, from 0. */
export const row = (index) => rows().find((each) => each.dataset.index === String(index))

export const header = (text) =>
  [...document.querySelectorAll<HTMLElement>('[role=columnheader]')].find((each) => each.textContent === text)

export const cell = (index, text) =>
  row(index).querySelector<HTMLElement>(`[data-column='${header(text).dataset.column}']`)

const textOf = (element) => element.querySelector('.fw-table__text, .fw-table__tick')?.textContent ?? ''

/** What the rows on the page show in one column. */
export const column = (text) => rows().map((each) => textOf(cell(each.dataset.index, text)))

export async function doubleClick(element) {
  await userEvent.dblClick(element)
  await settle()
}

export async function scrollTo(top) {
  grid().scrollTop = top
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)))
  await settle()
}

/** Whether a row is wholly between the header and the table's lower edge. */
export function inView(element) {
  const { top, bottom } = element.getBoundingClientRect()
  const head = document.querySelector('.fw-table__head').getBoundingClientRect()
  return top >= head.bottom - 1 && bottom <= grid().getBoundingClientRect().bottom + 1
}

function clipboardEvent(type, clipboardData) {
  document.activeElement.dispatchEvent(
    new ClipboardEvent(type, { clipboardData, bubbles: true, cancelable: true }),
  )
}

export async function paste(text) {
  const data = new DataTransfer()
  data.setData('text/plain', text)
  clipboardEvent('paste', data)
  await settle()
  await settle()
}

export function copy() {
  const data = new DataTransfer()
  clipboardEvent('copy', data)
  return data.getData('text/plain')
}
