import type { Refuse } from './refuse.js'

interface Sighting {
  readonly line: number
  readonly text: string
}

/** Gathers what a file's cells tell about one habit, such as the order of day and month. */
export class Convention<Way extends string> {
  readonly #telling = new Map<Way, Sighting>()
  #doubtful?: Sighting

  constructor(private readonly option: 'dateOrder' | 'decimal') {}

  see(way: Way | 'either' | undefined, line: number, text: string): void {
    if (way === 'either') this.#doubtful ??= { line, text }
    else if (way && !this.#telling.has(way)) this.#telling.set(way, { line, text })
  }

  /** How to read the cells that could go either way: as chosen, else as the other cells tell, else as is usual. */
  settle(chosen: Way | undefined, usual: Way | undefined, refuse: Refuse): Way | undefined {
    const [first, second] = this.#telling
    if (!this.#doubtful) return second ? undefined : first?.[0]
    if (first && second) {
      const { text: other, line: otherLine } = first[1]
      throw refuse('mixed', 'csvMixed', { ...second[1], other, otherLine, doubtful: this.#doubtful.text })
    }
    if (first && chosen && first[0] !== chosen) throw refuse('mixed', 'csvContrary', { ...first[1] })
    const way = chosen ?? first?.[0] ?? usual
    if (way) return way
    throw refuse(this.option, this.option === 'decimal' ? 'csvDecimal' : 'csvDateOrder', {
      ...this.#doubtful,
    })
  }
}
