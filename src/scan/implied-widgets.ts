import type { Items, WidgetOptions } from '../../decorators/options.js'
import { PLAIN_WIDGETS, type Implied } from './inference.js'
import type { RuleMetadata } from './rules.js'

const text = (widget: string, options?: WidgetOptions): Implied => ({ widget, type: String, options })

const [TEXT, NUMBER, BOOLEAN, DATE] = [String, Number, Boolean, Date].map((type) =>
  PLAIN_WIDGETS.get(type)!,
) as [Implied, Implied, Implied, Implied]
const INTEGER = { widget: 'IntegerField', type: Number }

/** class-validator's rules that accept one type only. */
const BY_RULE: readonly (readonly [RegExp, Implied])[] = [
  [/^isEmail$/, text('EmailField')],
  [/^isUrl$/, text('Input', { inputType: 'url' })],
  [/^is(PhoneNumber|MobilePhone)$/, text('Input', { inputType: 'tel' })],
  [/^isStrongPassword$/, text('PasswordField')],
  [/^is(DateString|Iso8601)$/, text('DatePicker', { as: 'string' })],
  [/^isRFC3339$/, text('DateTimePicker', { as: 'string' })],
  [/^isMilitaryTime$/, text('TimePicker')],
  [/^isInt$/, INTEGER],
  [/^(min|max|is(Number|Positive|Negative|DivisibleBy))$/, NUMBER],
  [/^isBoolean$/, BOOLEAN],
  [/^(is|min|max)Date$/, DATE],
  [/^(matches|(not)?contains|(min|max|is|isByte)Length|is(|Number|Boolean)String)$/i, TEXT],
  [
    /^is(Alpha(numeric)?|Ascii|Base\d\d|BIC|CreditCard|Currency|Decimal|EAN|Fqdn|Hash|Hexadecimal|(Hex|Rgb)Color|IBAN|Ip|Isbn|Isin|ISO\d\w+|Json|Jwt|Locale|(Lower|Upper)case|MacAddress|MongoId|PassportNumber|Port|PostalCode|SemVer|TimeZone|Uuid)$/,
    TEXT,
  ],
]

/** What one rule says about the value that it accepts. */
export function impliedBy({ name = '', constraints }: RuleMetadata): Implied | undefined {
  const first: unknown = constraints?.[0]
  if (name === 'isEnum' || name === 'isIn')
    return { widget: 'Select', options: { items: first as Items<unknown> } }
  if (name === 'equals' && typeof first === 'boolean') return BOOLEAN
  return BY_RULE.find(([pattern]) => pattern.test(name))?.[1]
}

const breadth = (implied: Implied) =>
  implied.options?.items ? 0 : implied === TEXT || implied === NUMBER ? 2 : 1

/** What the narrowest of the rules implies. Null if they disagree about the type, as those of a union may. */
export function impliedByAll(rules: readonly RuleMetadata[]): Implied | null | undefined {
  const all = rules.flatMap((rule) => impliedBy(rule) ?? []).sort((a, b) => breadth(a) - breadth(b))
  const types = new Set(all.flatMap(({ type }) => type ?? []))
  return types.size > 1 ? null : all[0]
}
