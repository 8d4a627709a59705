import { computed, markRaw, shallowRef, type ComputedRef } from 'vue'
import { sectionIn, type SectionOptions } from '../../decorators/form-layout.js'
import { groupOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import type { FieldGroup } from '../../src/fields/group/field-group.js'
import { liveSum, shownErrorCount } from './error-counts.js'

type Members = ReadonlyMap<string, readonly AbstractField[]>

// Only its order matters, so forms can share it.
let lastShown = 0

const optionsOf = (field: AbstractField) => sectionIn(field.info?.formLayout)

/** The state of one section of one group's fields. */
export class Section {
  readonly #open = shallowRef<boolean>()
  readonly #shownAt = shallowRef(0)
  readonly #options: ComputedRef<Partial<SectionOptions>>
  readonly #visible: ComputedRef<boolean>
  readonly #errors: ComputedRef<number>

  constructor(
    readonly group: FieldGroup,
    private readonly key: string,
    members: ComputedRef<Members>,
  ) {
    markRaw(this)
    const fields = () => members.value.get(key) ?? []
    const shown = liveSum(fields, (field) => Number(field.visible))
    this.#visible = computed(() => shown.value > 0)
    this.#errors = liveSum(fields, shownErrorCount)
    this.#options = computed(() => {
      const all = fields().map((field) => optionsOf(field)!)
      return { as: all.find((it) => it.as)?.as, description: all.find((it) => it.description)?.description }
    })
  }

  get title(): string {
    return formOf(this.group).translate(this.key)
  }

  get description(): string {
    return formOf(this.group).translate(this.#options.value.description ?? '')
  }

  get as(): SectionOptions['as'] {
    return this.#options.value.as
  }

  /** Whether any of its fields is. */
  get visible(): boolean {
    return this.#visible.value
  }

  /** How many of its fields, and of those below them, show an error. */
  get errorCount(): number {
    return this.#errors.value
  }

  /** For a section that collapses. */
  get open(): boolean {
    return this.#open.value ?? this.as !== 'collapsed'
  }

  toggle(open = !this.open): void {
    this.#open.value = open
  }

  /** Opens it, or selects its tab. */
  show(): void {
    this.toggle(true)
    this.#shownAt.value = ++lastShown
  }

  /** The one shown last, or else the first. So the state holds however a layout groups the tabs. */
  static selected(tabs: readonly Section[]): Section | undefined {
    return tabs.reduce((a, b) => (b.#shownAt.value > a!.#shownAt.value ? b : a), tabs[0])
  }
}

// Beside the groups, so that one with no sections holds nothing for them.
const states = new WeakMap<FieldGroup, { members: ComputedRef<Members>; all: Map<string, Section> }>()

function sectionMembers(group: FieldGroup): Members {
  const members = new Map<string, AbstractField[]>()
  for (const field of group.getFields()) {
    const title = optionsOf(field)?.title
    if (title && !members.get(title)?.push(field)) members.set(title, [field])
  }
  return members
}

/** The section that a bound field is in, if any. */
export function sectionOf(field: AbstractField): Section | undefined {
  const title = optionsOf(field)?.title
  const group = groupOf(field)
  if (!title || !group) return undefined
  let state = states.get(group)
  if (!state) states.set(group, (state = { members: computed(() => sectionMembers(group)), all: new Map() }))
  if (!state.all.has(title)) state.all.set(title, new Section(group, title, state.members))
  return state.all.get(title)
}
