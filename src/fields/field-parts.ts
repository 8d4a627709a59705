// The public types of what a field offers through modules above it.
import type { AbstractField } from './abstract-field.js'

/** Something that the draft and a newer copy both changed, differently. It blocks a commit until it is resolved. */
export interface Conflict {
  /** The field that shows it. */
  readonly field: AbstractField
  /** The path of its field. */
  readonly path: string
  /** The draft, as text. */
  readonly mine: string
  /** The newer value, as text. */
  readonly theirs: string
  /** Keeps the draft, or takes the newer value. */
  resolve(choice: 'mine' | 'theirs'): void
}

/** The state of a `@DialogForm`. What is edited while it is open joins the parent's draft only on `submit`. */
export interface Dialog {
  /** Whether it is showing. */
  readonly isOpen: boolean
  /** Opens the dialog, and those around it. */
  open(): void
  /** OK. Resolves to false, with focus on the first invalid field, if the dialog must stay open. */
  submit(): Promise<boolean>
  /** Cancel: undoes the edits made since the dialog opened, and no others. */
  cancel(): void
}

/** One thing that can be chosen. */
export interface Choice {
  /** What the property holds for it: the item, or its `itemValue`. */
  readonly value: unknown
  /** The text to show. */
  readonly label: string
  /** Whether it is shown but cannot be picked. */
  readonly disabled: boolean
}

/** What a choice widget offers and holds. All of it is reactive. */
export interface Choices {
  /** Whether the field holds an array or a Set of choices. */
  readonly multiple: boolean
  /** The items, or the last search's results, after any loaded or chosen value that is not among them. */
  readonly all: readonly Choice[]
  /** What the field holds. */
  readonly selected: readonly Choice[]
  /** The choices that fit the text given to `search`. Those that start with it come first. */
  readonly matches: readonly Choice[]
  /** How the `search` option is getting on. Always `'ready'` with `items`. */
  readonly status: 'ready' | 'loading' | 'failed'
  /** What the `search` option threw, while `status` is `'failed'`. */
  readonly error: unknown
  /** Whether `loadMore` has another page to fetch. */
  readonly hasMore: boolean
  /** Whether the field holds this choice. */
  isSelected(choice: Choice): boolean
  /** Adds choices or, in a field that holds one, replaces it. Disabled ones are skipped. */
  select(choices: readonly Choice[]): void
  /** Takes choices out, disabled ones too. */
  deselect(choices: readonly Choice[]): void
  /** Narrows `matches`. The `search` option is called at once for empty text, and otherwise when typing pauses. */
  search(text: string): void
  /** Drops the search text, and any request under way. Call it when the list closes. */
  endSearch(): void
  /** Fetches the next page, or again the one that failed. */
  loadMore(): void
}

/** One file of a `FileField`, as it stands now. */
export interface FieldFile {
  /** For Vue's `:key`. An upload keeps it when it finishes. */
  readonly key: string
  /** `'chosen'` is a `File` that the property itself holds, and `'stored'` a text such as an address. */
  readonly status: 'chosen' | 'uploading' | 'failed' | 'stored'
  /** The file's name, or the end of its address. */
  readonly name: string
  /** In bytes, if the file was chosen in this form. */
  readonly size?: number
  /** From 0 to 1. Undefined unless an upload under way has reported it. */
  readonly progress?: number
  /** Why the upload failed. */
  readonly error?: string
  /** The stored value, if it is an http, https or relative address. */
  readonly href?: string
  /** Whether `href` seems to be an image. */
  readonly image?: boolean
  /** Takes the file out of the field. For an upload under way, this is Cancel. */
  remove(): void
  /** Starts a failed upload again. */
  retry(): void
}

/** The files of a `FileField`. It is reactive. While the field is disabled or read-only, nothing here changes it. */
export interface FieldFiles {
  /** In order. In a field for one file, an upload stands in place of the value that it is to replace. */
  readonly items: readonly FieldFile[]
  /** Takes files within `accept` and `maxSize`, and starts their uploads. Returns a message for each of the others. */
  add(files: Iterable<File>): string[]
}
