import { isObject } from '../../classes.js'
import { problem } from '../../convert/problem.js'
import type { Parsed, TextConverter } from '../../convert/text-converter.js'
import type { Choice } from '../../fields/field-parts.js'
import type { InputNode } from '../../fields/kind.js'
import type { ValueNode } from '../../fields/value/value-node.js'
import { sameValue } from '../../values.js'
import { choicesOf } from './choices.js'
import { among, inputFor, valuesIn } from './identity.js'

const partsOf = (text: string) => text.split(',').map((part) => part.trim())
const spelling = (text: string) => partsOf(text).join().toLowerCase()

function bySpelling(choices: readonly Choice[], textOf: (choice: Choice) => string): Map<string, Choice[]> {
  const map = new Map<string, Choice[]>()
  for (const choice of choices) {
    const key = spelling(textOf(choice))
    if (!map.get(key)?.push(choice)) map.set(key, [choice])
  }
  return map
}

function read(node: InputNode, text: string): Parsed<unknown> {
  const { all, multiple } = choicesOf(node)
  const labels = bySpelling(all, ({ label }) => label)
  const values = bySpelling(all, ({ value }) => (isObject(value) ? '' : String(value)))
  const named = (name: string) => labels.get(spelling(name)) ?? values.get(spelling(name))
  const held = among(
    node.options,
    [node.loadedInput, (node as ValueNode).input].flatMap((input) => valuesIn(input, multiple)),
  )
  // A label may have commas of its own, so the longest run of parts that names a choice wins.
  const longest = all.reduce((most, { label }) => Math.max(most, partsOf(label).length), 1)
  const parts = multiple ? partsOf(text).filter(Boolean) : [text.trim()]
  const chosen: unknown[] = []
  for (let at = 0, count; at < parts.length; at += count) {
    const run = (length: number) => parts.slice(at, at + length).join(', ')
    count = Math.min(longest, parts.length - at)
    while (count > 1 && !named(run(count))) count--
    const params = { text: run(count) }
    const found = named(params.text) ?? []
    const exact = found.filter(({ label }) => label === params.text)
    const candidates = exact.length ? exact : found
    const choice = candidates.length > 1 ? candidates.find(({ value }) => held(value)) : candidates[0]
    if (!choice) return problem(found.length ? 'choiceAmbiguous' : 'notAChoice', params)
    if (choice.disabled && !held(choice.value)) return problem('choiceDisabled', params)
    chosen.push(choice.value)
  }
  return { value: inputFor(node, chosen) }
}

/** Choices read as their labels, joined by commas. */
export function choicesConverter(node: InputNode): TextConverter<unknown> {
  const format = (input: unknown) =>
    choicesOf(node)
      .in(input)
      .map(({ label }) => label)
      .join(', ')
  return {
    format,
    parse: (text, _, loaded) => (text === format(loaded) ? { value: loaded } : read(node, text)),
  }
}

/** Values are the same in every language, so labels serve only where values would not read back. */
export function choicesText(input: unknown, node: InputNode): string {
  const values = valuesIn(input, node.kind.picks === 'many')
  const labels = () => choicesConverter(node).format(input, '')
  if (values.some(isObject)) return labels()
  const text = values.join(', ')
  const back = (node as ValueNode).parse(text)
  return back.problem || sameValue(back.input, input) ? text : labels()
}
