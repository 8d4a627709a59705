import { sectionIn } from '../../decorators/form-layout.js'
import { BindError } from '../errors.js'
import type { BindingInfo } from './binding-info.js'

const KINDS = [undefined, 'collapsible', 'collapsed', 'tab']

/** Rejects a section with no title, and fields that disagree about the one that they share. */
export function checkSections(infos: readonly BindingInfo[]): void {
  const given = new Map<string, readonly [name: string, value: string]>()
  for (const { owner, name, formLayout } of infos) {
    const section = sectionIn(formLayout)
    if (!section) continue
    const mistake = (text: string) => new BindError(`${owner.name}.${name} ${text}`)
    const { title, as } = section
    if (typeof title !== 'string' || !title.trim())
      throw mistake('is in a section with no title. Give it one.')
    if (!KINDS.includes(as)) throw mistake(`shows its section as "${as}". Use ${KINDS.slice(1).join(', ')}.`)
    for (const setting of ['as', 'description'] as const) {
      const value = section[setting]
      if (!value) continue
      const [other, earlier] = given.get(setting + title) ?? [name, value]
      if (earlier !== value)
        throw mistake(`gives the section "${title}" another "${setting}" than ${other} does. Keep one.`)
      given.set(setting + title, [other, value])
    }
  }
}
