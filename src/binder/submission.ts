import type { GroupNode } from '../fields/group/group-node.js'
import type { Container, FieldNode } from '../fields/node.js'
import { segmentsOf } from '../fields/path.js'
import { forEachBuilt, inDraft } from '../fields/tree.js'
import type { RowNode } from '../kinds/list/row.js'
import type { Rows } from '../kinds/list/rows.js'
import { inference } from '../scan/inference.js'
import type { PathMessage } from '../rules/server-errors.js'

/** How class-validator's messages start, after the path of the parent that NestJS puts in front. */
const SUBJECT =
  /^((?:[^\s.]+\.)*)((?:each value in )?(?:nested property |All |m\w+ allowed date for )?)([^\s.']+)(?=[\s'])/

const isRows = (container?: Container): container is Rows => !!container && 'arrange' in container

// A server may send an empty path, or one with a stray dot.
const namesIn = (path: string) => segmentsOf(path).filter(Boolean)

/** Where a server's messages go. */
export interface Placement {
  /** In the order of the form. */
  readonly fields: Map<FieldNode, string[]>
  readonly general: string[]
  /** About values that the draft no longer holds. */
  readonly outdated: string[]
}

/** The draft as a server saw it, so that its answer finds the right fields after further edits. */
export class Submission {
  readonly #clock: number
  readonly #orders = new Map<Rows, readonly RowNode[] | undefined>()

  constructor(private readonly root: Container) {
    this.#clock = root.form.clock
    for (const top of root.built()) {
      if (top.inner) forEachBuilt(top, ({ inner }) => isRows(inner) && this.#orders.set(inner, inner.order))
    }
  }

  /** Whether a path starts at one of the form's fields. */
  readonly isField = (path: string): boolean => this.#follow(namesIn(path)).length > 0

  place(messages: readonly PathMessage[]): Placement {
    const found = new Map<FieldNode, string[]>()
    const general: string[] = []
    const outdated: string[] = []
    for (const entry of messages) {
      const { trail, field, message, located } = this.#read(entry)
      if (this.#isOutdated(trail, field)) outdated.push(located)
      else if (!field?.face.visible || !inDraft(field)) general.push(located)
      else found.set(field, [...new Set(found.get(field)).add(message)])
    }
    const fields = new Map<FieldNode, string[]>()
    const collect = (container: Container) => {
      const members = [...container.built()]
      if (isRows(container)) members.sort((a, b) => +a.key - +b.key)
      for (const member of members) {
        if (found.has(member)) fields.set(member, found.get(member)!)
        if (member.inner) collect(member.inner)
      }
    }
    collect(this.root)
    return { fields, general: [...new Set(general)], outdated }
  }

  #read({ path, message: given }: PathMessage) {
    // NestJS's ParseArrayPipe starts with the index in brackets.
    let message = this.root.form.translate(given).replace(/^\[(\d+)\] /, '$1.')
    const [start = '', parents = '', lead = '', subject = ''] = SUBJECT.exec(message) ?? []
    const names = namesIn(path ?? parents + subject)
    const trail = this.#follow(names)
    const last = trail.at(-1)
    // A field with one input, such as a multiple choice, answers for its parts.
    const field = trail.length === names.length || (path && !last?.buildInner?.()) ? last : undefined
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
  #follow(names: readonly string[]): FieldNode[] {
    const trail: FieldNode[] = []
    let container: Container | undefined = (this.root as { list?: FieldNode }).list?.inner ?? this.root
    for (const name of names) {
      const field: FieldNode | undefined = container && this.#member(container, name)
      if (!field) break
      trail.push(field)
      if (trail.length < names.length) container = field.buildInner?.()
    }
    return trail
  }

  #member(container: Container, name: string): FieldNode | undefined {
    if (isRows(container)) {
      const row = /^\d+$/.test(name) ? (this.#orders.get(container) ?? container.loaded)[+name] : undefined
      return row && container.fieldOf(row)
    }
    const { type } = container as GroupNode
    return (
      container.member(name) ??
      [...container.built()].find((field) => inference.wireName?.(type, field.key) === name)
    )
  }

  #isOutdated(trail: readonly FieldNode[], field?: FieldNode): boolean {
    const edited = ({ editedAt }: FieldNode) => editedAt > this.#clock
    // An edit to a list only rearranges its rows, whereas one to an object replaces what is below it.
    let outdated = trail.some((at) => at.parent!.lacks?.(at) || (!isRows(at.inner) && edited(at)))
    if (field) forEachBuilt(field, (at) => (outdated ||= edited(at)))
    return outdated
  }
}
