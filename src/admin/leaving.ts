import { shallowRef } from 'vue'

/** Edits that leaving would lose. */
export interface Work {
  readonly modified: boolean
  readonly readOnly?: boolean
  readonly saving: Promise<unknown> | undefined
  save(): Promise<boolean>
  discard(): void
}

export type Answer = 'save' | 'discard' | 'keep'

/** Asks what becomes of modified work. Nothing is remembered of a move that was called off. */
export class Leaving {
  readonly question = shallowRef<{ readonly canSave: boolean; answer(answer: Answer): void }>()
  #turn = 0

  constructor(private readonly work: () => Work | undefined) {}

  /** Whether leaving needs no question, and no wait. */
  get free(): boolean {
    const work = this.work()
    return !work?.modified && !work?.saving
  }

  /** Calls off the move that is waiting, if any. */
  cancel(): void {
    this.#turn++
    this.question.value?.answer('keep')
  }

  /** Resolves to true once nothing is left to lose. A later call takes the place of this one. */
  async ask(): Promise<boolean> {
    this.cancel()
    const turn = this.#turn
    const work = this.work()
    if (work?.saving) await work.saving
    if (turn !== this.#turn) return false
    if (!work?.modified) return true
    const answer = await new Promise<Answer>((resolve) => {
      const answer = (given: Answer) => ((this.question.value = undefined), resolve(given))
      this.question.value = { canSave: !work.readOnly, answer }
    })
    if (answer === 'discard') work.discard()
    if (answer === 'keep' || (answer === 'save' && !(await work.save()))) return false
    // Whoever typed on during the save is still at work here.
    return turn === this.#turn && !work.modified
  }
}
