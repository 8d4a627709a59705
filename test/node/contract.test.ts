import { IsOptional, MinLength } from 'class-validator'
import { expect, test } from 'vitest'
import { CommitError, createBinder, DialogForm, EnabledBy, FieldBuilder, NullifyCheckbox } from 'fieldwright'

class DateInterval {
  @FieldBuilder.DatePicker({ label: 'Start date' }) startDate: Date | null = null
  @FieldBuilder.DatePicker({ label: 'End date' }) endDate: Date | null = null

  validateBean() {
    if (this.startDate && this.endDate && this.startDate > this.endDate) return 'Dates are out of order'
  }
}

class Contract {
  @FieldBuilder.TextField @MinLength(3) title = ''
  @FieldBuilder.CheckBox({ label: 'Approved?' }) approved = false
  @FieldBuilder.TextField @EnabledBy('approved') @IsOptional() approvedBy: string | null = null

  @FieldBuilder.CustomField({ label: 'Term', type: () => DateInterval })
  @NullifyCheckbox('Fixed term')
  @DialogForm({ windowTitle: 'Contract term' })
  term: DateInterval | null = null
}

test('a contract is edited through its dialog, and changes only on commit', async () => {
  const contract = new Contract()
  const binder = createBinder(Contract, contract)
  expect(binder.getField('title').errors).toEqual(['Title is required'])
  await expect(binder.commit()).rejects.toBeInstanceOf(CommitError)

  binder.getField('title').setText('Lease')
  binder.getField('approved').value = true
  binder.getField('approvedBy').setText('Ann')
  binder.getField('approved').value = false
  expect(binder.getField('approvedBy').value).toBeNull()
  expect(binder.valid).toBe(true)

  const term = binder.getField('term')
  term.present = true
  expect(binder.valid).toBe(false)
  term.dialog!.open()
  binder.getField('term.startDate').setText('2024-03-10')
  binder.getField('term.endDate').setText('2024-03-01')
  expect(await term.dialog!.submit()).toBe(false)
  expect(term.errors).toEqual(['Dates are out of order'])
  expect(binder.snapshot().term!.startDate).toBeNull()
  binder.getField('term.endDate').setText('2024-03-11')
  expect(await term.dialog!.submit()).toBe(true)
  expect(binder.valid).toBe(true)
  expect(contract).toEqual(new Contract())

  await binder.commit()
  expect(contract.title).toBe('Lease')
  expect(contract.term).toBeInstanceOf(DateInterval)
  expect(contract.term!.endDate).toEqual(new Date('2024-03-11'))
  expect(binder.modified).toBe(false)
})
