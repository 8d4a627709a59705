import { h, type VNode } from 'vue'
import type { FormState } from '../../src/access/form.js'
import { plainText } from '../../src/convert/plain-text.js'
import type { CsvError } from '../../src/csv/csv-error.js'
import { NUMBER_BODY } from '../../src/csv/number-shape.js'
import type { CsvOptions } from '../../src/csv/options.js'
import { yearFirst } from '../../src/csv/spelling.js'

/** Each value of the option, with what it makes of the doubtful cell. */
function readings({ kind, text = '' }: CsvError, context: FormState): [value: unknown, label: string][] {
  const { locale } = context
  if (kind === 'padShortRows') return [[true, context.text('csvPad')]]
  if (kind === 'dateOrder') {
    return (['dmy', 'mdy'] as const).map((order) => {
      const day = new Date(yearFirst(text, order, locale).slice(0, 10))
      return [order, day.toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' })]
    })
  }
  const body = NUMBER_BODY.exec(plainText(text))![0]
  return ['.', ','].map((sign) => {
    const number = Number(body.replace(/[.,]/, (mark) => (mark === sign ? '.' : '')))
    return [sign, number.toLocaleString(locale, { useGrouping: false })]
  })
}

/** Asks what an ambiguous cell means. The answer holds for the whole file. */
export function question(
  error: CsvError,
  context: FormState,
  name: string,
  answers: CsvOptions,
  answer: (answer: CsvOptions) => void,
): VNode {
  const { kind, line, text } = error
  return h('fieldset', { key: kind, class: 'fw-csv__question' }, [
    h('legend', context.text(kind === 'padShortRows' ? 'csvShortLine' : 'csvWhich', { line, text })),
    readings(error, context).map(([value, label]) => {
      const checked = answers[kind as keyof CsvOptions] === value
      const onChange = () => answer({ [kind]: value })
      return h('label', [h('input', { type: 'radio', name: `${name}-${kind}`, checked, onChange }), label])
    }),
  ])
}
