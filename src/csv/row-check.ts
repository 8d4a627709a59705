import { forEachBuiltField } from '../access/cell.js'
import { stateOf } from '../access/field.js'
import { editingOf, formOf } from '../access/form.js'
import { builtField } from '../access/list.js'
import { RowsBinder } from '../binder/rows-binder.js'
import { InvalidValueError } from '../errors.js'
import type { AbstractField } from '../fields/abstract-field.js'
import { Field } from '../fields/field.js'
import { fieldIn, type CsvColumn } from './columns.js'
import type { Header } from './header.js'
import { holderOf, type Candidate } from './item-maker.js'
import type { BadCell } from './options.js'
import type { Refuse } from './refuse.js'

function problemOf(field: Field, text: string): string | undefined {
  const { problem } = stateOf(field).parse(text)
  if (!problem || problem.message) return problem?.message
  return formOf(field).text(problem.key, { ...problem.params, label: field.label })
}

/** Judges doubtful rows by real fields, in a binder of its own, so that the user's draft sees none of it. */
export class RowCheck {
  readonly #binder: RowsBinder

  constructor(
    binder: RowsBinder,
    private readonly header: Header,
    private readonly refuse: Refuse,
  ) {
    const options = { ...formOf(binder).options, buffered: true, readOnly: false }
    this.#binder = new RowsBinder(binder.type, options)
  }

  /** The bad cells of each candidate. A typed cell that turns out to have a value moves into the item. */
  async check(candidates: readonly Candidate[]): Promise<BadCell[][]> {
    const binder = this.#binder
    binder.items = []
    const wholes = candidates.map((candidate) => {
      const whole = builtField(binder.add(candidate.item))!
      candidate.typed?.forEach((text, column) => this.#type(candidate, column, fieldIn(whole, column)!, text))
      return whole
    })
    await binder.validate()
    return candidates.map((candidate, i) => this.#verdict(candidate, wholes[i]!))
  }

  /** Withdraws the questions that async rules have yet to answer. */
  end(): void {
    this.#binder.items = []
    editingOf(this.#binder).release()
  }

  #type({ line, item, typed }: Candidate, column: CsvColumn, field: Field, text: string): void {
    let message: string | undefined
    if (field.readOnly) {
      message = problemOf(field, text)
      if (!message) Reflect.set(holderOf(item, column.parents), field.name, stateOf(field).parse(text).value)
      typed!.delete(column)
    } else {
      try {
        field.setText(text)
      } catch (error) {
        if (!(error instanceof InvalidValueError)) throw error
        message = error.errors[0]!.message
      }
    }
    if (message) throw this.refuse('badCell', 'csvBadCell', { line, text, message })
  }

  #verdict({ line, cells, item, typed }: Candidate, whole: AbstractField): BadCell[] {
    const bad: BadCell[] = []
    forEachBuiltField(whole, (field) => {
      // A disabled field has no errors, but text that it cannot hold must not go missing unreported.
      const message =
        field.errors[0] ?? (field instanceof Field && stateOf(field).unparsed && problemOf(field, field.text))
      if (!message) return
      const column = field.path.slice(whole.path.length + 1)
      const text = cells[this.header.columns.findIndex((it) => it?.path === column)] ?? ''
      bad.push({ line, column, text, message })
    })
    for (const column of typed?.keys() ?? []) {
      const field = fieldIn(whole, column)!
      if (stateOf(field).unparsed) continue
      Reflect.set(holderOf(item, column.parents), field.name, field.value)
      typed!.delete(column)
    }
    return bad
  }
}
