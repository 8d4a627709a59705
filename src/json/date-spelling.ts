import type { Class } from '../../decorators/options.js'
import { storedDate } from '../convert/stored-date.js'
import { timeOfDay, wallAt, wallText } from '../convert/wall-clock.js'

/** A day alone, a time with no offset, or an instant. */
type Spelling = 'day' | 'local' | 'instant'

/** How one server writes each `Date` property. One that sends days, or times with no offset, wants them back so. */
export class DateSpellings {
  readonly #seen = new Map<Class, Map<string, Spelling>>()

  note(owner: Class, name: string, text: string): void {
    const stored = storedDate(text)
    const spelling = !stored?.floating ? 'instant' : stored.rewrite ? 'local' : 'day'
    const seen = this.#seen.get(owner) ?? new Map<string, Spelling>()
    this.#seen.set(owner, seen.set(name, (seen.get(name) ?? spelling) === spelling ? spelling : 'instant'))
  }

  of(owner: Class, name: string): Spelling {
    return this.#seen.get(owner)?.get(name) ?? 'instant'
  }

  /** A day stands for its midnight in UTC, so a date with any other time is written in full. */
  write(owner: Class, name: string, date: Date): string {
    const spelling = this.of(owner, name)
    if (spelling === 'local') return wallText(wallAt(+date)).replace(/\.000$/, '')
    return spelling === 'day' && !timeOfDay(+date) ? date.toJSON().split('T')[0]! : date.toJSON()
  }
}
