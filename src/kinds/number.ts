import type { WidgetOptions } from '../../decorators/options.js'
import { decimalDigits } from '../convert/decimal-digits.js'
import { decimalConverter } from '../convert/decimal.js'
import { bigintConverter, numberConverter } from '../convert/number.js'
import { problem } from '../convert/problem.js'
import type { TextConverter } from '../convert/text-converter.js'
import { textOf } from '../convert/text-of.js'
import { kinds, type InputNode, type Kind } from '../fields/kind.js'
import { addEnglishTexts } from '../messages/catalogue.js'
import { parsingTexts } from '../messages/en/parsing.js'
import { widgetTexts } from '../messages/en/widgets.js'
import type { BindingInfo } from '../scan/binding-info.js'
import { hintsOf } from '../scan/hints.js'
import { rulesOf } from '../scan/rules.js'

const NUMBER: Kind = {
  numeric: 'float',
  converter: ({ options }) => numberConverter({ format: options.format }),
  sortKey: (value) => (typeof value === 'bigint' ? value : Number(value)),
  toText(input, { options }) {
    const percent = options.format?.style === 'percent'
    const digits = decimalDigits(String(input), percent ? 2 : 0)
    return digits ? digits + (percent ? '%' : '') : textOf(input)
  },
}

function sliderConverter({ options: { format, min = 0, max = 100 } }: InputNode): TextConverter<number> {
  const number = numberConverter({ format })
  return {
    ...number,
    parse(text, locale, loaded) {
      const parsed = number.parse(text, locale)
      if ('problem' in parsed || parsed.value === loaded) return parsed
      if (parsed.value < min) return problem('min', { 0: min })
      return parsed.value > max ? problem('max', { 0: max }) : parsed
    },
  }
}

/** A slider's options, with the ends that they leave open taken from the rules that hold in every group. */
function withEnds(options: WidgetOptions, { owner, name, binding }: BindingInfo): WidgetOptions {
  const rules = binding ? undefined : rulesOf(owner).get(name)
  const checks = rules?.checks.filter((rule) => rule.always || !rule.groups?.length) ?? []
  const hints = rules && hintsOf({ ...rules, checks, hints: undefined })
  if (!hints) return options
  const { min = hints.min, max = hints.max } = options
  // The default of one end must not pass the other.
  return {
    ...options,
    min: min ?? (max !== undefined && max <= 0 ? max - 100 : 0),
    max: max ?? (min !== undefined && min >= 100 ? min + 100 : 100),
  }
}

addEnglishTexts(parsingTexts)
addEnglishTexts(widgetTexts)
kinds.set('NumberField', NUMBER)
kinds.set('Slider', {
  ...NUMBER,
  converter: sliderConverter,
  complete: withEnds,
  filterWidget: 'NumberField',
})
kinds.set('BigDecimalField', {
  ...NUMBER,
  numeric: 'exact',
  converter: ({ options }) => decimalConverter(options),
})
kinds.set('IntegerField', {
  ...NUMBER,
  numeric: 'whole',
  converter: ({ options, info }) =>
    options.as === 'bigint' || (info?.type as unknown) === BigInt
      ? bigintConverter(options)
      : numberConverter({ ...options, integer: true }),
})
