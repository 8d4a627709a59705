import { IsOptional, Min, MinLength } from 'class-validator'
import { FieldBuilder } from 'fieldwright'
import { describe, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { press, settle } from '../page.js'
import { choose, combo, dateBox, RENDERERS, role, showWith, violations } from './kit-page.js'

vi.setConfig({ expect: { poll: { timeout: 5000 } } })

const PORTS = Array.from({ length: 120 }, (_, i) => ({ id: i + 1, name: `Port ${i + 1}` }))
const search = async ({ query, offset, limit }) => {
  const found = PORTS.filter(({ name }) => name.includes(query))
  return { items: found.slice(offset, offset + limit), hasMore: offset + limit < found.length }
}

class Trip {
  @FieldBuilder.TextField({ helperText: 'As on the ticket' }) @MinLength(3) title = 'Tour'
  @FieldBuilder.IntegerField @Min(0) seats = 1
  @FieldBuilder.TextArea @FieldBuilder.FormLayout({ colspan: 2 }) notes = ''
  @FieldBuilder.DatePicker({ as: 'string' }) @IsOptional() day: string | null = null
  @FieldBuilder.CheckBox paid = false
  @FieldBuilder.Select({ items: ['Bus', 'Train'] }) vehicle = 'Bus'
  @FieldBuilder.RadioButtonGroup({ items: ['First', 'Second'] }) fare = 'Second'
  @FieldBuilder.CheckboxGroup({ items: ['Lunch', 'Dinner'] }) meals = ['Lunch']
  @FieldBuilder.Slider({ max: 10 }) @IsOptional() bags: number | null = null
  @FieldBuilder.ComboBox({ search, itemValue: (port: any) => port.id }) port: number | null = null
  @FieldBuilder.MultiSelectComboBox({ items: ['Art', 'Food', 'Wine'] }) themes = ['Art']
  @FieldBuilder.FileField({ accept: '.txt' }) @IsOptional() ticket: File | null = null
}

describe.each(RENDERERS)('the $name renderer', ({ setup }) => {
  const show = (item) => showWith(setup, item)
  const focused = (locator) => expect.element(locator).toHaveFocus()
  const file = () => document.querySelector<HTMLInputElement>('[type=file]')

  test('every widget edits the draft, and Save writes it', async () => {
    const { item } = await show(new Trip())
    const ticket = new File(['x'], 'ticket.txt')
    await role('textbox', 'Title').fill('Coast')
    await role('textbox', 'Seats').fill('1,200')
    await role('textbox', 'Notes').fill('Early')
    await userEvent.fill(dateBox('Day'), '2027-03-04')
    await role('checkbox', 'Paid').click()
    await choose('Vehicle', 'Train')
    await role('radio', 'First', role('radiogroup', 'Fare')).click()
    await role('checkbox', 'Dinner', role('group', 'Meals')).click()
    await role('checkbox', 'Lunch').click()
    role('slider', 'Bags').element().focus()
    await press('{End}{ArrowLeft}')
    await combo('Port').fill('Port 117')
    await role('option', 'Port 117').click()
    await combo('Themes').fill('Wi')
    await role('option', 'Wine').click()
    await press('{Escape}')
    await userEvent.upload(file(), ticket)
    expect(item).toEqual(new Trip())

    await role('button', 'Save').click()
    await expect.poll(() => item.ticket?.name).toBe('ticket.txt')
    expect({ ...item, ticket: null }).toEqual({
      ...{ title: 'Coast', seats: 1200, notes: 'Early', day: '2027-03-04', paid: true, vehicle: 'Train' },
      ...{ fare: 'First', meals: ['Dinner'], bags: 9, port: 117, themes: ['Art', 'Wine'], ticket: null },
    })
  })

  test('an error shows on leaving, describes its input, and a failed save focuses it', async () => {
    const { save } = await show(new Trip())
    const title = role('textbox', 'Title')
    await expect.element(title).toHaveAccessibleDescription('As on the ticket')
    await title.fill('A')
    await expect.element(title).not.toHaveAttribute('aria-invalid')
    await press('{Tab}')
    await expect.element(title).toHaveAccessibleDescription(/at least 3/)
    await expect.element(title).toHaveAttribute('aria-invalid', 'true')
    await role('button', 'Save').click()
    await focused(title)
    expect(save).not.toHaveBeenCalled()
    expect(await violations()).toEqual([])
  })

  test('focus() reaches the input of each widget', async () => {
    const { binder } = await show(new Trip())
    const inputs = {
      ...{ notes: role('textbox', 'Notes'), paid: role('checkbox', 'Paid'), vehicle: combo('Vehicle') },
      ...{ fare: role('radio', 'Second'), meals: role('checkbox', 'Lunch'), bags: role('slider', 'Bags') },
      ...{ port: combo('Port'), themes: combo('Themes'), ticket: file(), day: dateBox('Day') },
    }
    for (const [path, input] of Object.entries(inputs)) {
      binder.getField(path).focus()
      await focused(input)
    }
    expect(binder.modified).toBe(false)
  })

  test('colspan widens a field', async () => {
    await show(new Trip())
    const width = (name) => role('textbox', name).element().getBoundingClientRect().width
    expect(width('Notes')).toBeGreaterThan(width('Title') * 2)
  })

  test('half a date is an error, and Discard empties it', async () => {
    const { binder } = await show(new Trip())
    dateBox('Day').focus()
    await press('03')
    expect(binder.getField('day').valid).toBe(false)
    await role('button', 'Discard').click()
    await expect.poll(() => dateBox('Day').validity.badInput).toBe(false)
    expect(binder.modified).toBe(false)
  })

  test("autofill's lone change is an edit", async () => {
    const { binder } = await show(new Trip())
    const input = role('textbox', 'Title').element()
    input.value = 'Filled'
    input.dispatchEvent(new Event('change', { bubbles: true }))
    expect(binder.changes).toEqual({ title: 'Filled' })
  })

  test('a refused edit leaves the input as it was', async () => {
    const { binder } = await show(new Trip())
    binder.getField('seats').configure({ invalidAllowed: false })
    await role('textbox', 'Seats').fill('-5')
    await expect.element(role('textbox', 'Seats')).toHaveValue('1')
    await userEvent.upload(file(), new File(['x'], 'photo.png'))
    await expect.element(page.getByText(/photo\.png/)).toBeVisible()
    binder.readOnly = true
    await settle()
    for (const box of [role('checkbox', 'Paid'), role('checkbox', 'Dinner'), role('radio', 'First')]) {
      await box.click({ force: true })
      await expect.element(box).not.toBeChecked()
    }
    await expect.element(role('radio', 'Second')).toBeChecked()
    expect(binder.modified).toBe(false)
  })

  test('the undo keys go back through the fields', async () => {
    const { binder } = await show(new Trip())
    await role('textbox', 'Title').fill('Coast')
    await combo('Port').fill('Port 117')
    await role('option', 'Port 117').click()
    await role('checkbox', 'Paid').click()
    for (const left of [{ title: 'Coast', port: 117 }, { title: 'Coast' }, {}]) {
      await press('{Control>}z{/Control}')
      expect(binder.changes).toEqual(left)
    }
    await expect.element(combo('Port')).toHaveValue('')
    await expect.element(role('textbox', 'Title')).toHaveValue('Tour')
    await focused(role('textbox', 'Title'))
  })

  test('a search loads its next page at the end of the list, and text that is no choice is an error', async () => {
    const { binder } = await show(new Trip())
    const port = binder.getField('port')
    await combo('Port').click()
    await expect.element(role('option', 'Port 1')).toBeVisible()
    const first = port.choices.matches.length
    await expect
      .poll(() => (role('listbox', 'Port').element().scrollBy(0, 2000), port.choices.matches.length))
      .toBeGreaterThan(first)
    await combo('Port').fill('Nowhere')
    await role('textbox', 'Title').click()
    await expect.element(combo('Port')).toHaveAttribute('aria-invalid', 'true')
    await expect.element(combo('Port')).toHaveValue('Nowhere')
  })

  test('a search that fails says so, and can be tried again', async () => {
    const flaky = vi.fn(search).mockRejectedValueOnce(new Error('Offline'))
    class Crossing {
      @FieldBuilder.ComboBox({ search: flaky }) port: object | null = null
    }
    await show(new Crossing())
    await combo('Port').click()
    await role('button', 'Try again').click()
    await expect.element(role('option', 'Port 1')).toBeVisible()
  })

  test('Delete clears a slider that may be empty', async () => {
    const { binder } = await show(Object.assign(new Trip(), { bags: 3 }))
    role('slider', 'Bags').element().focus()
    await press('{Delete}')
    expect(binder.changes).toEqual({ bags: null })
  })

  test('a conflict is shown at its field, and can be settled there', async () => {
    const { binder } = await show(new Trip())
    await role('textbox', 'Title').fill('Mine')
    binder.refresh(Object.assign(new Trip(), { title: 'Other' }))
    await page
      .getByRole('button', { name: /theirs/i })
      .first()
      .click()
    await expect.element(role('textbox', 'Title')).toHaveValue('Other')
    expect(binder.conflicts).toEqual([])
  })
})
