import type { AbstractField } from '../fields/abstract-field.js'
import type { FieldContainer } from '../fields/group/field-container.js'
import type { FieldGroup } from '../fields/group/field-group.js'
import type { Row } from '../fields/list/row.js'
import type { Rows } from '../fields/list/rows.js'
import { segmentsOf } from '../fields/path.js'
import { forEachBuilt } from '../fields/walk.js'
import { wireName } from '../scan/wire-name.js'
import type { ListRoot } from './list-root.js'
import type { PathMessage } from './server-errors.js'

/** How class-validator's messages start, after the path of the parent that NestJS puts in front. */
const SUBJECT =
  /^((?:[^\s.]+\.)*)((?:each value in )?(?:nested property |All |m\w+ allowed date for )?)([^\s.']+)(?=[\s'])/

const isRows = (container?: FieldContainer): container is Rows => !!container && 'arrange' in container

// A server may send an empty path, or one with a stray dot.
const namesIn = (path: string) => segmentsOf(path).filter(Boolean)

/** Where a server's messages go. */
export interface Placement {
  /** In the order of the form. */
  readonly fields: Map<AbstractField, string[]>
  readonly general: string[]
  /** About values that the draft no longer holds. */
  readonly outdated: string[]
}

/** The draft as a server saw it, so that its answer finds the right fields after further edits. */
export class Submission {
  readonly #clock: number
  readonly #orders = new Map<Rows, readonly Row[] | undefined>()

  constructor(private readonly form: FieldContainer) {
    this.#clock = form.context.clock
    for (const top of form.built()) {
      if (top.inner) forEachBuilt(top, ({ inner }) => isRows(inner) && this.#orders.set(inner, inner.order))
    }
  }

  /** Whether a path starts at one of the form's fields. */
  readonly isField = (path: string): boolean => this.#follow(namesIn(path)).length > 0

  place(messages: readonly PathMessage[]): Placement {
    const found = new Map<AbstractField, string[]>()
    const general: string[] = []
    const outdated: string[] = []
    for (const entry of messages) {
      const { trail, field, message, located } = this.#read(entry)
      if (this.#isOutdated(trail, field)) outdated.push(located)
      else if (!field?.visible || !field.inDraft) general.push(located)
      else found.set(field, [...new Set(found.get(field)).add(message)])
    }
    const fields = new Map<AbstractField, string[]>()
    const collect = (container: FieldContainer) => {
      const members = [...container.built()]
      if (isRows(container)) members.sort((a, b) => +a.name - +b.name)
      for (const member of members) {
        if (found.has(member)) fields.set(member, found.get(member)!)
        if (member.inner) collect(member.inner)
      }
    }
    collect(this.form)
    return { fields, general: [...new Set(general)], outdated }
  }

  #read({ path, message: given }: PathMessage) {
    // NestJS's ParseArrayPipe starts with the index in brackets.
    let message = this.form.context.translate(given).replace(/^\[(\d+)\] /, '$1.')
    const [start = '', parents = '', lead = '', subject = ''] = SUBJECT.exec(message) ?? []
    const names = namesIn(path ?? parents + subject)
    const trail = this.#follow(names)
    const last = trail.at(-1)
    // A field with one input, such as a multiple choice, answers for its parts.
    const field = trail.length === names.length || (path && !last?.buildInner()) ? last : undefined
    if (field && subject === names[trail.length - 1]) {
      const worded = lead + field.label + message.slice(start.length)
      message = lead ? worded[0]!.toUpperCase() + worded.slice(1) : worded
    } else if (path === undefined) message = message.split('.').slice(trail.length).join('.')
    const unknown = field || path === undefined ? [] : [names.slice(trail.length).join('.')]
    const places = [...trail.map(({ label }) => label), ...unknown].filter(Boolean)
    if (places.length && message.startsWith(`${places.at(-1)} `)) places.pop()
    return { trail, field, message, located: places.length ? `${places.join(' › ')}: ${message}` : message }
  }

  /** The fields along a path, as far as there are any. */
  #follow(names: readonly string[]): AbstractField[] {
    const trail: AbstractField[] = []
    let container: FieldContainer | undefined =
      (this.form as Partial<Pick<ListRoot<object>, 'list'>>).list?.inner ?? this.form
    for (const name of names) {
      const field: AbstractField | undefined = container && this.#member(container, name)
      if (!field) break
      trail.push(field)
      if (trail.length < names.length) container = field.buildInner()
    }
    return trail
  }

  #member(container: FieldContainer, name: string): AbstractField | undefined {
    if (isRows(container)) {
      const row = /^\d+$/.test(name) ? (this.#orders.get(container) ?? container.loaded)[+name] : undefined
      return row && container.fieldOf(row)
    }
    const { type } = container as FieldGroup
    return (
      container.member(name) ?? [...container.built()].find((field) => wireName(type, field.name) === name)
    )
  }

  #isOutdated(trail: readonly AbstractField[], field?: AbstractField): boolean {
    const edited = ({ editedAt }: AbstractField) => editedAt > this.#clock
    // An edit to a list only rearranges its rows, whereas one to an object replaces what is below it.
    let outdated = trail.some(
      (at) => (isRows(at.parent) && at.parent.rowOf(at).removed) || (!isRows(at.inner) && edited(at)),
    )
    if (field) forEachBuilt(field, (at) => (outdated ||= edited(at)))
    return outdated
  }
}
