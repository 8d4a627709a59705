import { problem } from '../../convert/problem.js'
import type { Parsed, TextConverter } from '../../convert/text-converter.js'
import { isObject } from '../../values.js'
import { among, inputFor, valuesIn } from './identity.js'
import type { Choice } from './choices.js'
import type { Field } from '../field.js'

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

function read(field: Field, text: string): Parsed<unknown> {
  const { all, multiple } = field.choices
  const labels = bySpelling(all, ({ label }) => label)
  const values = bySpelling(all, ({ value }) => (isObject(value) ? '' : String(value)))
  const named = (name: string) => labels.get(spelling(name)) ?? values.get(spelling(name))
  const held = among(
    field.options,
    [field.loadedInput, field.inputValue].flatMap((input) => valuesIn(input, multiple)),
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
  return { value: inputFor(field, chosen) }
}

/** Choices read as their labels, joined by commas. */
export function choicesConverter(field: Field): TextConverter<unknown> {
  const format = (input: unknown) =>
    field.choices
      .in(input)
      .map(({ label }) => label)
      .join(', ')
  return {
    format,
    parse: (text, _, loaded) => (text === format(loaded) ? { value: loaded } : read(field, text)),
  }
}
