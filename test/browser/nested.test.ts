import { IsNotEmpty, Min } from 'class-validator'
import { DialogForm, FieldBuilder, FieldBuilderCustomField, NullifyCheckbox } from 'fieldwright'
import { expect, test } from 'vitest'
import { Country, Interval, validContract } from './models.js'
import { button, checkbox, click, dialogs, field, message, mountForm, press, summary, type } from './page.js'

function mountNullable(widget, nullify, value = null) {
  class Model {
    @widget @nullify extra = value
  }
  return mountForm({ item: new Model() })
}

/** How many times a text can be seen. */
function sightings(host, text) {
  const leaves = [...host.querySelectorAll('*')].filter(
    (it) => !it.children.length && it.textContent === text,
  )
  return leaves.filter((it) => it.getBoundingClientRect().width > 1).length
}

const country = FieldBuilder.CustomField({ type: () => Country })

test('unticked is null, ticked but empty is an error, and ticked with a value saves it', async () => {
  const { item } = mountNullable(FieldBuilder.IntegerField, NullifyCheckbox('Limited'), 5).binder
  await click(checkbox('Limited'))
  expect(field('Extra')).toBeDisabled()
  await click(button('Save'))
  expect([item.extra, field('Extra').value]).toEqual([null, ''])
  await click(checkbox('Limited'))
  expect(message(field('Extra'))).toBe('')
  await click(button('Save'))
  expect(message(field('Extra'))).toMatch(/untick/)
  expect(field('Extra')).toHaveFocus()
  await press('7{Enter}')
  expect(item.extra).toBe(7)
})

test('unticking a nested object disables its fields, drops their errors and saves null', async () => {
  const { item } = mountNullable(country, NullifyCheckbox('Abroad'), new Country()).binder
  await type('Country', '{Backspace}{Enter}')
  expect(message(field('Country'))).not.toBe('')
  await click(checkbox('Abroad'))
  expect(field('Country')).toBeDisabled()
  expect([message(field('Country')), summary()]).toEqual(['', ''])
  await click(button('Save'))
  expect(item.extra).toBe(null)
})

const inDialog = (...at) => (country(...at), DialogForm(...at))

test.each([
  ['a text', FieldBuilder.TextField],
  ['a checkbox', FieldBuilder.CheckBox],
  ['a group', country],
  ['a dialog', inDialog],
])('a nullify checkbox with no label of its own does not repeat the label of %s', async (_, widget) => {
  const { host, binder } = mountNullable(widget, NullifyCheckbox)
  expect(sightings(host, 'Extra')).toBe(1)
  await click(checkbox('Extra'))
  expect([binder.getField('extra').present, sightings(host, 'Extra')]).toEqual([true, 1])
})

test('an invalid field in a nested object stops the save and gets focus', async () => {
  class Size {
    @FieldBuilder.IntegerField @Min(1) width = 1
  }
  class Box {
    @FieldBuilder.TextField name = 'a'
    @FieldBuilder.CustomField({ type: () => Size }) size = new Size()
  }
  const item = new Box()
  mountForm({ item })
  await type('Width', '0')
  await type('Name', 'b{Enter}')
  expect(item).toEqual(new Box())
  expect(field('Width')).toHaveFocus()
  expect(summary()).toContain('Size: Width')
})

test('dates out of order stop the save, and focus goes to the one that was changed', async () => {
  const item = validContract()
  item.trial = Object.assign(new Interval(), { startDate: new Date(2025, 5, 1) })
  const { binder } = mountForm({ item })
  field('End date').focus()
  await press('01012025')
  await click(button('Save'))
  expect([binder.valid, item.trial.endDate]).toEqual([false, null])
  expect(field('End date')).toHaveFocus()
  expect(message(field('End date').closest('fieldset'))).toBe('The end is before the start')
})

test("a nested field's own layout puts text and inputs on one line, and the inputs keep their names", () => {
  class IntervalField extends FieldBuilderCustomField {
    layoutComponents() {
      return ['From', this.getField('startDate'), 'to', this.getField('endDate')]
    }
  }
  class Trip {
    @FieldBuilder.CustomField({ type: () => Interval, implementation: IntervalField }) dates = new Interval()
  }
  const { host } = mountForm({ item: new Trip() })
  expect([sightings(host, 'From'), sightings(host, 'Start date')]).toEqual([1, 0])
  expect(field('End date').getBoundingClientRect().top).toBe(field('Start date').getBoundingClientRect().top)
})

test('a type that refers to itself shows a level only when it is added', async () => {
  class Employee {
    @FieldBuilder.TextField @IsNotEmpty() name = ''
    @FieldBuilder.CustomField({ type: () => Employee }) manager = null
  }
  const item = Object.assign(new Employee(), { name: 'Ann' })
  const { host } = mountForm({ item })
  expect(host.querySelectorAll('input')).toHaveLength(1)
  await click(button('Add Manager'))
  await press('Bea')
  await click(button('Add Manager'))
  await press('Cyd{Enter}')
  expect(item.manager.manager).toEqual(Object.assign(new Employee(), { name: 'Cyd' }))
  await click([...host.querySelectorAll('[aria-label="Remove Manager"]')].at(-1))
  expect(button('Add Manager')).toHaveFocus()
  await click(button('Save'))
  expect(item.manager).toBe(null)
})

test('a type that refers to itself opens dialog after dialog', async () => {
  class Part {
    @FieldBuilder.TextField name = ''
    @FieldBuilder.CustomField({ type: () => Part }) @DialogForm inner = null
  }
  const item = new Part()
  mountForm({ item })
  for (const name of 'abc') {
    await click(button('Edit Inner'))
    await press(name)
  }
  while (dialogs().length) await click(button('OK'))
  await click(button('Save'))
  expect(item.inner).toMatchObject({ name: 'a', inner: { name: 'b', inner: { name: 'c', inner: null } } })
})

test('an object that contains itself says so, once', async () => {
  class Loop {
    @FieldBuilder.CustomField({ type: () => Loop }) next = this
  }
  const { host } = mountForm({ item: new Loop() })
  const notices = () => host.querySelector('fieldset').innerText.match(/contains itself/g)
  expect(notices()).toHaveLength(1)
  await click(button('Save'))
  expect(notices()).toHaveLength(1)
})
