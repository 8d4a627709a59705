import type { Ref, Slots } from 'vue'
import type { Row } from '../../src/fields/field-of.js'
import type { Commands } from '../../src/table/commands.js'
import type { Editors } from '../../src/table/editors.js'
import type { Table } from '../../src/table/table.js'
import type { Parts } from '../form/parts.js'

/** What all the parts of one table share. It never changes, so passing it renders nothing. */
export interface TableContext {
  readonly id: string
  readonly table: Table
  readonly editors: Editors
  readonly commands: Commands
  /** Draws the editors. A table that nobody can edit needs none. */
  readonly parts: Parts | undefined
  /** Undefined if there are none. */
  readonly slots: Readonly<Ref<Slots | undefined>>
  /** What a click or Enter does to a row that cannot be edited, if anything. */
  activator(): ((row: Row) => void) | undefined
}

/** The props of a part that needs nothing else. */
export interface PartProps {
  context: TableContext
}
