import { computed, markRaw, shallowRef, type ComputedRef } from 'vue'
import { sectionIn, type SectionOptions } from '../../../decorators/form-layout.js'
import type { AbstractField } from '../abstract-field.js'
import type { FieldContainer } from './field-container.js'
import { liveSum, shownErrorCount } from './field-counts.js'

type Members = ReadonlyMap<string, readonly AbstractField[]>

const optionsOf = (field: AbstractField) => sectionIn(field.info?.formLayout)

/** The state of one section of one group's fields. */
export class Section {
  readonly #open = shallowRef<boolean>()
  readonly #shownAt = shallowRef(0)
  readonly #options: ComputedRef<Partial<SectionOptions>>
  readonly #visible: ComputedRef<boolean>
  readonly #errors: ComputedRef<number>

  constructor(
    readonly group: FieldContainer,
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
    return this.group.context.translate(this.key)
  }

  get description(): string {
    return this.group.context.translate(this.#options.value.description ?? '')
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
    this.#shownAt.value = ++this.group.context.sectionClock
  }

  /** The one shown last, or else the first. So the state holds however a layout groups the tabs. */
  static selected(tabs: readonly Section[]): Section | undefined {
    return tabs.reduce((a, b) => (b.#shownAt.value > a!.#shownAt.value ? b : a), tabs[0])
  }
}

// Beside the groups, so that one with no sections holds nothing for them.
const states = new WeakMap<FieldContainer, { members: ComputedRef<Members>; all: Map<string, Section> }>()

function membersOf(group: FieldContainer): Members {
  const members = new Map<string, AbstractField[]>()
  for (const field of group.members()) {
    const title = optionsOf(field)?.title
    if (title && !members.get(title)?.push(field)) members.set(title, [field])
  }
  return members
}

/** The section that a bound field is in, if any. */
export function sectionOf(field: AbstractField): Section | undefined {
  const title = optionsOf(field)?.title
  const group = field.parent
  if (!title || !group) return undefined
  let state = states.get(group)
  if (!state) states.set(group, (state = { members: computed(() => membersOf(group)), all: new Map() }))
  if (!state.all.has(title)) state.all.set(title, new Section(group, title, state.members))
  return state.all.get(title)
}

/** Opens the section or tab that a field is in. */
export function openSectionOf(field: AbstractField): void {
  sectionOf(field)?.show()
}
