import { shallowRef } from 'vue'
import type { DataSourceEvent } from '../sources/data-source.js'
import { kindOf } from '../sources/data-source-error.js'
import { describeFailure } from './failure.js'
import type { Schema } from './schema.js'

/** The question whether to delete one record, until it is answered and the source has agreed. */
export class Removal<T extends object> {
  readonly name: string
  readonly busy = shallowRef(false)
  readonly failure = shallowRef('')

  constructor(
    private readonly schema: Schema<T>,
    /** The version that was on screen, so that a change made since is not deleted unseen. */
    private item: T,
    private readonly tell: (event: DataSourceEvent<T>) => void,
    private readonly onRemoved: () => void,
  ) {
    this.name = schema.nameOf(item)
  }

  async confirm(): Promise<void> {
    if (this.busy.value) return
    const { records } = this.schema
    this.busy.value = true
    this.failure.value = ''
    try {
      await this.#remove()
    } catch (error) {
      // Someone else has done it, or an earlier try whose reply was lost.
      if (kindOf(error) !== 'notFound') this.failure.value = describeFailure(error, this.schema.context)
    }
    this.busy.value = false
    if (this.failure.value) return
    this.onRemoved()
    this.tell({ type: 'removed', id: records.idOf(this.item) })
  }

  async #remove(): Promise<void> {
    const { schema } = this
    const { records } = schema
    if (!schema.allows('remove', this.item)) throw new Error(schema.text('failedForbidden'))
    try {
      await records.source.remove(this.item)
    } catch (error) {
      if (kindOf(error) !== 'conflict') throw error
      const item = await records.source.get(records.idOf(this.item))
      // A record that others refer to is refused in the same way.
      if (!records.hasMovedOn(this.item, item, error)) throw error
      this.item = item
      this.tell({ type: 'updated', item })
      throw new Error(schema.text('deleteOutdated'), { cause: error })
    }
  }
}
