import { MinLength } from 'class-validator'
import { DialogForm, FieldBuilder, NullifyCheckbox } from 'fieldwright'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { press } from '../page.js'
import { cell, mountTable, products } from '../table/table-page.js'
import { choose, combo, RENDERERS, role, showWith, violations } from './kit-page.js'

vi.setConfig({ expect: { poll: { timeout: 5000 } } })

class Stop {
  @FieldBuilder.TextField @MinLength(2) town = 'Rome'
  @FieldBuilder.Select({ items: ['Short', 'Long'] }) stay = 'Short'
}
class Leg {
  @FieldBuilder.TextField code = 'A'
  @FieldBuilder.CustomField({ type: () => Stop }) @DialogForm({ windowTitle: 'Stop' }) stop = new Stop()
}
class Route {
  @FieldBuilder.CustomField({ type: () => Leg }) @DialogForm({ windowTitle: 'Leg' }) leg = new Leg()
}
class Plan {
  @FieldBuilder.List({ type: () => Stop }) stops = [new Stop()]
  @FieldBuilder.TextField @NullifyCheckbox() remark: string | null = 'None'
}

describe.each(RENDERERS)('the $name renderer', ({ setup }) => {
  const show = (item) => showWith(setup, item)
  const focused = (locator) => expect.element(locator).toHaveFocus()

  test('Escape closes the top dialog only, Enter submits only that, and focus returns', async () => {
    const { binder, save } = await show(new Route())
    const [leg, stop] = [role('dialog', 'Leg'), role('dialog', 'Stop')]
    await role('button', 'Edit Leg').click()
    await focused(role('textbox', 'Code'))
    await role('button', 'Edit Stop').click()
    await focused(role('textbox', 'Town'))
    await press('X{Escape}')
    await expect.element(stop).not.toBeInTheDocument()
    await focused(role('button', 'Edit Stop', leg))

    await press('{Enter}')
    await choose('Stay', 'Long')
    await role('textbox', 'Town').fill('Pisa')
    expect(await violations()).toEqual([])
    await press('{Enter}')
    await expect.element(stop).not.toBeInTheDocument()
    await role('button', 'OK', leg).click()
    await focused(role('button', 'Edit Leg'))
    expect(binder.snapshot().leg.stop).toEqual({ town: 'Pisa', stay: 'Long' })
    expect(save).not.toHaveBeenCalled()
  })

  test('Tab stays in a dialog, and Escape in its open menu closes only the menu', async () => {
    class Booking {
      @FieldBuilder.ComboBox({ items: ['Inn', 'Tent'] }) bed = 'Inn'
    }
    class Stay {
      @FieldBuilder.CustomField({ type: () => Booking }) @DialogForm() booking = new Booking()
      @FieldBuilder.TextField after = ''
    }
    await show(new Stay())
    await role('button', 'Edit Booking').click()
    await expect.poll(() => document.activeElement.role).toBe('combobox')
    await combo('Bed').click()
    await expect.element(role('option', 'Tent')).toBeVisible()
    await press('{Escape}')
    await expect.element(combo('Bed')).toHaveAttribute('aria-expanded', 'false')
    await press('{Tab}{Tab}')
    await focused(role('button', 'OK'))
    await press('{Tab}')
    await expect.element(role('textbox', 'After')).not.toHaveFocus()
    role('button', 'OK').element().focus()
    await press('{Escape}')
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument()
  })

  test('focus() opens the dialogs around a field', async () => {
    const { binder } = await show(new Route())
    binder.getField('leg.stop.stay').focus()
    await expect.element(role('dialog', 'Stop')).toBeVisible()
    await focused(combo('Stay'))
    await press('{Escape}')
    await expect.element(role('dialog', 'Stop')).not.toBeInTheDocument()
    await focused(role('button', 'Edit Stop'))
  })

  test('rows are added, edited and removed', async () => {
    const { binder } = await show(new Plan())
    await page.getByRole('button', { name: /^Add/ }).click()
    await focused(role('textbox', 'Town').nth(1))
    await role('textbox', 'Town').nth(1).fill('Pisa')
    await page
      .getByRole('button', { name: /^Remove/ })
      .first()
      .click()
    expect(binder.snapshot().stops).toEqual([{ town: 'Pisa', stay: 'Short' }])
    expect(await violations()).toEqual([])
  })

  test('a bare @NullifyCheckbox stands in for the label', async () => {
    const { binder } = await show(new Plan())
    const seen = page.getByText('Remark', { exact: true }).elements()
    expect(seen.filter((label) => label.getBoundingClientRect().width > 1)).toHaveLength(1)
    await role('checkbox', 'Remark').click()
    await expect.element(role('textbox', 'Remark')).toBeDisabled()
    expect(binder.changes).toEqual({ remark: null })
  })

  test("a table's cell is edited in place, within its row", async () => {
    const { binder } = await mountTable(products(3), {}, { setup })
    await userEvent.click(cell(0, 'Stock'))
    await press('-7')
    const editor = role('textbox', 'Stock')
    await expect.element(editor).toHaveValue('-7')
    const [box, row] = [editor.element(), cell(0, 'Name')].map((it) => it.getBoundingClientRect())
    expect(box.bottom).toBeLessThanOrEqual(row.bottom + 1)
    await press('{Enter}{ArrowUp}{Enter}')
    await expect.element(editor).toHaveAccessibleDescription(/at least 0/)
    expect(await violations()).toEqual([])
    await press('8{Enter}')
    await userEvent.dblClick(cell(1, 'Kind'))
    await choose('Kind', 'Cocoa')
    await userEvent.click(cell(2, 'Name'))
    await press('Gone{Escape}')
    await focused(cell(2, 'Name'))
    expect(binder.snapshot().map(({ name, stock, kind }) => [name, stock, kind])).toEqual([
      ['Item 1', 8, 'Tea'],
      ['Item 2', 2, 'Cocoa'],
      ['Item 3', 3, 'Tea'],
    ])
  })
})
