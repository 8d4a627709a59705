import { join } from 'node:path'
import { openBuiltApp } from '../../../test/package/built-app.js'
import type { Api } from './shop.js'

const root = join(import.meta.dirname, '../..')

/** Opens the built admin screen on an API. `params` join the page's address. */
export async function openAdminPage(api: Api, params: Record<string, string> = {}) {
  const { origin } = new URL(api.orders)
  const reach = (url: string) => (api.proxied ? url.slice(origin.length) : url)
  const query = {
    dialect: api.dialect,
    orders: reach(api.orders),
    customers: reach(api.customers),
    ...params,
  }
  const { page, complaints } = await openBuiltApp(join(root, 'app'), {
    search: `?${new URLSearchParams(query)}`,
    ...(api.proxied ? { proxy: { '/api': { target: origin } } } : { connect: origin }),
    // Chromium logs every 4xx reply, also one that the screen handles.
    expected: /responded with a status of 4\d\d/,
    // West of Greenwich, where a day that is read as midnight UTC shows as the day before.
    pageOptions: { timezoneId: 'America/Los_Angeles', viewport: { width: 1800, height: 1200 } },
  })
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const column = (index: number) => page.locator(`.fw-table__body [data-column="${index}"]`).allTextContents()
  const form = page.locator('form')
  const field = (name: string) => form.getByRole('textbox', { name, exact: true })

  return {
    page,
    form,
    button,
    filters: page.getByRole('group', { name: 'Filters' }),
    field,
    /** What a screen reader would read out with the field. */
    errorOf: (name: string) =>
      field(name).evaluate(
        (input) => input.ariaDescribedByElements?.map((each) => each.textContent).join() ?? '',
      ),
    names: () => column(0),
    customers: () => column(1),
    range: () => page.locator('.fw-crud__footer [role=status]').first().textContent(),
    search: (text: string) => page.getByRole('searchbox').fill(text),
    open: (name: string) => page.getByRole('gridcell', { name, exact: true }).click(),
    async remove(name: string) {
      await button(`Delete ${name}`).click()
      await page
        .getByRole('alertdialog')
        .or(page.getByRole('dialog'))
        .getByRole('button', { name: 'Delete' })
        .click()
      await page.getByText(`“${name}” was deleted`).waitFor()
    },
    screenshot: () =>
      page.screenshot({ path: join(root, '__screenshots__', `${api.name.replace(/\W+/g, '-')}.png`) }),
    complaints,
  }
}
