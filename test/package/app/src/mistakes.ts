// Compiled, never run. Declarations that had decayed to `any` would accept these mistakes.
import { createBinder, EnabledBy, FieldBuilder } from 'fieldwright'
import { Contract } from './contract.js'

export * as english from 'fieldwright/locales/en'

export class Mistaken {
  @FieldBuilder.CheckBox approved = false

  // @ts-expect-error the sibling's name is misspelt
  @EnabledBy('aproved') note = ''

  // @ts-expect-error a check box cannot edit a string
  @FieldBuilder.CheckBox title = ''
}

const binder = createBinder(Contract, new Contract())
export const title: string | null = binder.getField('title').value
binder.getField('term.startDate')
// @ts-expect-error there is no such path
binder.getField('term.start')
