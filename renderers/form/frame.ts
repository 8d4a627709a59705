import { createElementVNode, h, type VNode, type VNodeChild } from 'vue'
import { showsMessages, stateOf } from '../../src/access/field.js'
import { formOf } from '../../src/access/form.js'
import type { AbstractField } from '../../src/fields/abstract-field.js'
import { Field } from '../../src/fields/field.js'
import { addHints } from './hint-attrs.js'

export type Attrs = Record<string, unknown>

/** `h` without its checks, as compiled templates call it. The class must be a string. */
export const element: (tag: string, attrs: Attrs, children?: string | VNode[]) => VNode = createElementVNode

/** The ids of a field's helper text and of its message, where it has them. */
export function describedBy(field: AbstractField, id: string): string | undefined {
  const { helperText, prefix, suffix } = field.options
  // Once a message may show it stays linked, so that typing in and out of an error changes fewer attributes.
  const hasMessage = showsMessages(field) || field.shownErrors.length
  if (!helperText && !prefix && !suffix) return hasMessage ? `${id}-message` : undefined
  const parts = { prefix, suffix, helper: helperText, message: hasMessage }
  return Object.entries(parts)
    .flatMap(([part, present]) => (present ? `${id}-${part}` : []))
    .join(' ')
}

/** What the input of any widget needs. Absent attributes are left out, since each one costs time in a long form. */
export function inputAttrs(field: AbstractField, id: string, all: Attrs = {}): Attrs {
  const { placeholder, autocomplete, autofocus, tabIndex, attrs } = field.options
  all.id = id
  all.name = field.path
  const description = describedBy(field, id)
  if (description) all['aria-describedby'] = description
  if (description && field.shownErrors.length) all['aria-invalid'] = 'true'
  const { inputEnabled, readOnly } = field
  if (!inputEnabled) all.disabled = true
  if (readOnly) all.readonly = true
  if (isMarkedRequired(field, inputEnabled && !readOnly)) all['aria-required'] = 'true'
  if (placeholder) all.placeholder = formOf(field).translate(placeholder)
  if (autocomplete) all.autocomplete = autocomplete
  if (autofocus) all.autofocus = true
  if (tabIndex !== undefined) all.tabindex = tabIndex
  addHints(field, all)
  return attrs ? Object.assign(all, attrs) : all
}

/** Only a field that someone can fill in is asked to be. */
export const isMarkedRequired = (
  field: AbstractField,
  editable = field.inputEnabled && !field.readOnly,
): boolean => editable && (stateOf(field).nullable || field.required)

/** The helper text, then the line for a message. That line is there without one, so that a message moves nothing. */
export function notes(field: AbstractField, id: string, quiet?: boolean): VNode[] {
  const { helperText } = field.options
  const shows = showsMessages(field)
  const error = quiet ? undefined : field.shownErrors[0]
  const warning = error ? undefined : field.shownWarnings[0]
  // A field whose value is still on its way, as in an upload, shows that itself.
  const checking =
    !error && !warning && shows && field instanceof Field && field.pending && !stateOf(field).unparsed
  const kind = error ? ' fw-message--error' : warning ? ' fw-message--warning' : ''
  const text = error ?? warning ?? (checking ? formOf(field).text('checking') : undefined)
  const message = element(
    'div',
    // After a failed commit the summary speaks for all the fields.
    {
      key: 'message',
      id: `${id}-message`,
      class: `fw-message${kind}`,
      role: (text || shows) && !formOf(field).attempted ? 'alert' : undefined,
    },
    text,
  )
  if (!helperText) return [message]
  return [
    h('div', { key: 'helper', id: `${id}-helper`, class: 'fw-helper' }, formOf(field).translate(helperText)),
    message,
  ]
}

/** The classes of a field's outer element. */
export function frameClass(field: AbstractField, base = 'fw-field'): string {
  let names = base
  if (!field.inputEnabled) names += ' fw-field--disabled'
  if (field.modified) names += ' fw-field--modified'
  return names
}

const labelClass = (required: unknown): string => (required ? 'fw-label fw-label--required' : 'fw-label')

/** Puts `content` between the field's prefix and suffix, if it has either. */
export function affixed<C extends VNodeChild>(
  field: AbstractField,
  id: string,
  content: C,
  name = 'fw-affixed',
): C | VNode {
  const { prefix, suffix } = field.options
  if (!prefix && !suffix) return content
  const affix = (part: string, text?: string) =>
    text ? h('span', { id: `${id}-${part}`, class: 'fw-affix' }, formOf(field).translate(text)) : null
  return h('div', { class: name }, [affix('prefix', prefix), content, affix('suffix', suffix)])
}

/** A label above one input, and its notes below. `attrs` are the input's. */
export function frame(field: AbstractField, id: string, attrs: Attrs, input: VNode): VNode {
  const label = element('label', { class: labelClass(attrs['aria-required']), for: attrs.id }, field.label)
  // Most fields of a long form never get a message, and until then padding holds its line.
  if (!attrs['aria-describedby'] && !showsMessages(field) && !stateOf(field).nullable) {
    return element('div', { class: frameClass(field, 'fw-field fw-field--quiet') }, [label, input])
  }
  const box = affixed(field, id, input, 'fw-box')
  return element('div', { class: frameClass(field) }, [
    label,
    box,
    ...notes(field, id, !('aria-invalid' in attrs)),
  ])
}

/** The same around a control that is no box of text. It may be no `<input>` either, so `attrs` get its name. */
export function controlFrame(field: AbstractField, id: string, control: (attrs: Attrs) => VNode): VNode {
  const attrs = inputAttrs(field, id, { 'aria-labelledby': `${id}-label` })
  const onClick = () => document.getElementById(attrs.id as string)?.focus()
  return h('div', { class: frameClass(field) }, [
    h(
      'label',
      { id: `${id}-label`, class: labelClass(attrs['aria-required']), for: attrs.id, onClick },
      field.label,
    ),
    affixed(field, id, control(attrs)),
    ...notes(field, id),
  ])
}

interface GroupOptions {
  /** Takes the place of the label. */
  legend?: VNode
  /** Leaves the message out, because the content shows it. */
  quiet?: boolean
}

/** The same around several controls, which a legend names together. */
export function groupFrame(
  field: AbstractField,
  id: string,
  attrs: Attrs,
  content: VNodeChild,
  { legend, quiet }: GroupOptions = {},
): VNode {
  return h(
    'fieldset',
    {
      'aria-describedby': describedBy(field, id),
      ...attrs,
      class: [frameClass(field, 'fw-field fw-group'), attrs.class],
    },
    [
      h(
        'legend',
        { id: `${id}-label`, class: labelClass(!stateOf(field).nullable && isMarkedRequired(field)) },
        legend ?? field.label,
      ),
      affixed(field, id, content),
      ...notes(field, id, quiet),
    ],
  )
}
