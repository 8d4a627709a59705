// What the public field and binder offer through modules above them. Each module fills in its own when imported.
import type { Class } from '../../decorators/options.js'
import { missingImport } from '../errors.js'
import type { Container, FieldNode } from './node.js'
import type { Rebase } from './rebase.js'

interface Features {
  'hand-binding': {
    bind(group: Container, field: object, path: string): void
    unbind(group: Container, field: object): void
    buildAndBind(group: Container, path: string, options?: object): object
    bindMembers(group: Container, holder: object, build?: boolean): void
    createField(request: object): object
    setSource(node: FieldNode, source: unknown): void
  }
  'write-through': {
    afterEdit(node: FieldNode): void
    commit(node: FieldNode): Promise<void>
    setReadThrough(node: FieldNode, on: boolean): void
    setWriteThrough(node: FieldNode, on: boolean): void
    setBuffered(container: Container, buffered: boolean): void
  }
  refresh(form: FieldNode['form']): Rebase
  'kinds/choice'(field: object): object
  'kinds/file'(field: object): Promise<object>
  /** A field for a nested object that has no fields yet. */
  'kinds/object'(type: Class): object
  sections(field: object): void
}

/** By the entry point that brings each. */
export const features: Partial<Features> = {}

export function need<Entry extends keyof Features>(entry: Entry): Features[Entry] {
  if (!features[entry]) throw missingImport(`This needs ${entry}`, entry)
  return features[entry]
}
