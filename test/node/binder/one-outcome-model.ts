// A class with each kind of field whose draft may differ from what a commit writes, and its rules a second time.
import { IsNotEmpty, IsOptional, Max, MinLength, Validate, ValidatorConstraint } from 'class-validator'
import { EnabledBy, FieldBuilder, NullifyCheckbox, VisibleWhen } from 'fieldwright'
import { json, make } from '../commits.js'

const { TextField, IntegerField, CheckBox, CustomField, List } = FieldBuilder
const WhileOn = EnabledBy('on', { resetOnDisable: false })
const Words = List({ type: () => String })

/** What `Plan`'s `validateBean` has judged, oldest first. */
export const judged = []

@ValidatorConstraint({ async: true })
class Free {
  async validate(code) {
    return code !== 'taken'
  }
}

@ValidatorConstraint({ async: true })
class Seated {
  async validate(seats, { object }) {
    await Promise.resolve()
    return seats <= object.main.high
  }
}

class Range {
  id = 0
  @TextField @IsNotEmpty() name = ''
  @IntegerField low = 1
  @IntegerField high = 50
  validateBean() {
    if (this.low > this.high) return 'Out of order'
  }
}

export class Plan {
  version = 1
  @CheckBox on = true
  @CheckBox shown = true
  @IntegerField @WhileOn @Max(100) cap = 50
  @IntegerField @VisibleWhen((plan) => plan.shown) bonus = 1
  @IntegerField amount = 5
  @IntegerField @Validate(Seated) seats = 1
  @TextField @WhileOn @Validate(Free) code = 'aa'
  @Words @MinLength(2, { each: true }) tags = ['aa']
  @Words @NullifyCheckbox @IsOptional() notes = []
  @Words @WhileOn @MinLength(2, { each: true }) labels = ['aa']
  @CustomField({ type: () => Range }) main = range(1)
  @List({ type: () => Range }) ranges = [range(2), range(3)]
  @List({ type: () => Range }) @WhileOn spares = [range(4)]

  @IntegerField get room() {
    return this.cap + this.bonus - this.amount
  }

  async validateBean() {
    await Promise.resolve()
    judged.push(json(this))
    if (this.room < 0) return 'Over the cap'
  }
}

export const range = (id, name = 'aa') => make(Range, { id, name })

/** A new plan that holds `data`. Ranges with one id are one object. */
export function planOf(data) {
  const made = new Map()
  const one = (values) => made.get(values.id) ?? made.set(values.id, make(Range, values)).get(values.id)
  const { main, ranges, spares, ...rest } = json(data)
  return make(Plan, { ...rest, main: one(main), ranges: ranges.map(one), spares: spares.map(one) })
}

/** The rules that plain data breaks, found with no help from the library. */
export function brokenRules({ cap, bonus, amount, seats, code, tags, labels, main, ranges, spares }) {
  const all = [main, ...ranges, ...spares]
  const rules = {
    cap: cap <= 100,
    room: amount <= cap + bonus,
    seats: seats <= main.high,
    code: code !== 'taken',
    words: [...tags, ...labels].every((word) => word?.length >= 2),
    ranges: all.every(({ name, low, high }) => name && low <= high),
    shared: all.every((a) =>
      all.every((b) => a.id !== b.id || (a.name === b.name && a.low === b.low && a.high === b.high)),
    ),
  }
  return Object.keys(rules).filter((name) => !rules[name])
}
