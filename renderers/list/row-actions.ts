import { nextTick, shallowRef } from 'vue'
import type { Class } from '../../decorators/options.js'
import { focusControl, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import { addInDialog, fieldOf } from '../../src/access/list.js'
import type { Row } from '../../src/fields/field-of.js'
import type { Field } from '../../src/fields/field.js'
import type { ListField } from '../../src/kinds/list/list-field.js'
import { focusInside } from '../form/focus.js'
import { offer } from '../widgets/draw.js'

const LONGEST_NAME = 60

/** What the buttons and keys of a list do: the edit, where focus goes after it, and what is announced. */
export class RowActions {
  /** The serial tells apart two announcements in the same words. */
  readonly announcement = shallowRef({ text: '', serial: 0 })

  constructor(
    readonly list: ListField,
    /** The element around the rows and the Add buttons. */
    readonly body: () => Element,
  ) {}

  /** In the order of the rows. */
  get elements(): Element[] {
    return [...this.body().querySelectorAll(':scope > ol > li')]
  }

  /** The row that an element is in. */
  rowAt(target: EventTarget | null): Row | undefined {
    return this.list.rows[this.elements.findIndex((element) => element.contains(target as Node))]
  }

  /** Its label and its summary, as in "Line 2, Teapot". */
  nameOf(row: Row): string {
    const { label, displayText } = fieldOf(row)
    const name = [...displayText.trim()].slice(0, LONGEST_NAME).join('')
    return name ? formOf(this.list).text('listRowNamed', { row: label, name }) : label
  }

  add(type: Class | undefined, button: HTMLElement): void {
    const { list } = this
    if (!list.info?.dialogForm || stateOf(list).rowTypes.plain)
      return this.#edit(() => this.#enter(list.add(stateOf(list).rowTypes.newItem(type))))
    // The dialog gives focus back to what had it, and not every browser focuses a button on a click.
    button.focus()
    this.#edit(() => addInDialog(list, type))
  }

  duplicate(row: Row): void {
    this.#edit(() => this.#enter(this.list.duplicate(row)))
  }

  remove(row: Row): void {
    const { index } = row
    const name = this.nameOf(row)
    this.#edit(() => {
      this.list.remove(row)
      this.#announce('listRemoved', { row: name })
      void nextTick(() => {
        const neighbour = this.elements[index] ?? this.elements.at(-1)
        // Not its Remove button, where a held Enter would empty the list.
        focusInside(neighbour ?? this.body().lastElementChild!)
      })
    })
  }

  move(row: Row, index: number): void {
    const total = this.list.rows.length
    if (index < 0 || index >= total || index === row.index) return
    const focused = document.activeElement as HTMLElement | null
    this.#edit(() => {
      this.list.move(row, index)
      this.#announce('listMoved', { position: index + 1, total })
      void nextTick(() => {
        // An element that moves in the page loses focus.
        focused?.focus({ preventScroll: true })
        this.elements[row.index]?.scrollIntoView({ block: 'nearest' })
      })
    })
  }

  #enter(row: Row): void {
    this.#announce('listAdded', { row: this.nameOf(row) })
    focusControl(fieldOf(row))
  }

  #edit(action: () => void): void {
    if (this.list.enabled) offer(this.list as unknown as Field, action)
  }

  #announce(key: string, params: Record<string, unknown>): void {
    const serial = this.announcement.value.serial + 1
    this.announcement.value = { text: formOf(this.list).text(key, params), serial }
  }
}
