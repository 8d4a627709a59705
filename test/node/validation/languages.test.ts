import { IsEmail, Min, MinLength } from 'class-validator'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { createApp, ref } from 'vue'
import { createI18n } from 'vue-i18n'
import { createBinder, FieldBuilder, Fieldwright, registerMessages } from 'fieldwright'
import de from 'fieldwright/locales/de'
import es from 'fieldwright/locales/es'
import fr from 'fieldwright/locales/fr'

const { TextField, NumberField } = FieldBuilder

const groups = import.meta.glob('../../../src/messages/en/*.ts', { eager: true })
const english = Object.assign({}, ...Object.values(groups).flatMap(Object.values))

const placeholders = (template) => [
  ...new Set(
    (typeof template === 'string' ? [template] : Object.values(template)).map((text) =>
      String([...new Set(text.match(/\{\w+\}/g))].sort()),
    ),
  ),
]
const outline = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([key, it]) => [key, placeholders(it)]))

test.each(Object.entries({ de, es, fr }))(
  '%s has every English text, with the same placeholders',
  (_, texts) => {
    expect(outline(texts)).toEqual(outline(english))
  },
)

class Product {
  @TextField @MinLength(3) name = 'a'
  @NumberField @Min(0.5) price = 1
}
const nameError = (options) => createBinder(Product, undefined, options).getField('name').errors[0]

test.each([
  ['de-AT', 'Name muss mindestens 3 Zeichen haben'],
  ['fr', 'Name doit contenir au moins 3 caractères'],
  ['es-419', 'Name debe tener al menos 3 caracteres'],
  ['ja', 'Name must have at least 3 characters'],
])('in %s a message reads "%s"', (locale, message) => expect(nameError({ locale })).toBe(message))

test('a change of locale rewrites messages and numbers, and keeps the draft', () => {
  const locale = ref('en-US')
  const binder = createBinder(Product, undefined, { locale })
  const price = binder.getField('price')
  price.setText('0.25')
  expect(price.errors).toEqual(['Price must be at least 0.5'])
  locale.value = 'de-DE'
  expect([price.text, price.errors]).toEqual(['0,25', ['Price muss mindestens 0,5 sein']])
  binder.locale = 'es'
  expect([price.errors, binder.changes]).toEqual([['Price debe ser como mínimo 0,5'], { price: 0.25 }])
})

test('texts registered later reach an open form, and join those of their language', () => {
  const binder = createBinder(Product, { name: 'a', price: 0 }, { locale: 'sr-Latn-RS' })
  const errors = () => binder.getFields().flatMap((field) => field.errors)
  expect(errors()[0]).toBe('Name must have at least 3 characters')
  registerMessages('sr-Latn', { minLength: { few: '{0} znaka', other: '{0} znakova' } })
  registerMessages('sr-Latn', { min: 'Najmanje {0}' })
  expect(errors()).toEqual(['3 znaka', 'Najmanje 0,5'])
})

test('the plugin sets options for a whole app, and a form may differ', () => {
  const app = createApp({}).use(Fieldwright, { locale: ref('de') })
  expect(app.runWithContext(() => nameError())).toBe('Name muss mindestens 3 Zeichen haben')
  expect(app.runWithContext(() => nameError({ messages: { minLength: 'Zu kurz' } }))).toBe('Zu kurz')
})

describe.each([
  ['t', {}, ({ t }) => ({ t })],
  ['t and te, with fallbackFormat', { fallbackFormat: true }, ({ t, te }) => ({ t, te })],
])("through vue-i18n's %s", (_, settings, pick) => {
  afterEach(() => void vi.restoreAllMocks())

  class Account {
    @TextField({ label: 'account.name' }) @MinLength(3) name = 'a'
    @TextField({ label: 'Mail @ {work} | home' }) @IsEmail({}, { message: '$value' }) mail = ''
    @TextField @MinLength(30, { message: 'account.short' }) code = ''
  }

  function open() {
    const complaints = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
    const { global } = createI18n({
      legacy: false,
      locale: 'en',
      fallbackLocale: 'en',
      ...settings,
      messages: {
        en: {
          account: { name: 'Name', short: '{label}: “{value}” is under {0}' },
          fieldwright: { minLength: '{label} needs a letter | {label} needs {0} letters' },
        },
        de: { account: { name: 'Benutzer' }, fieldwright: { minLength: '{label} braucht {0} Zeichen' } },
      },
    })
    const binder = createBinder(Account, undefined, { locale: global.locale, ...pick(global) })
    return { binder, locale: global.locale, complaints: () => complaints.flatMap((spy) => spy.mock.calls) }
  }

  test('labels and messages are translated, live', () => {
    const { binder, locale, complaints } = open()
    const name = binder.getField('name')
    name.setText('ab')
    expect(name.errors).toEqual(['Name needs 3 letters'])
    locale.value = 'de'
    expect([name.errors, name.text]).toEqual([['Benutzer braucht 3 Zeichen'], 'ab'])
    expect(complaints()).toEqual([])
  })

  test.each(['account.name', '@:account.name', '{a} | b', '{', 'toString'])(
    'a literal label and the typed text %j stay as they are',
    (typed) => {
      const { binder, complaints } = open()
      const [mail, code] = [binder.getField('mail'), binder.getField('code')]
      mail.setText(typed)
      code.setText(typed)
      expect([mail.label, mail.errors]).toEqual(['Mail @ {work} | home', [typed]])
      expect(code.errors).toEqual([`Code: “${typed}” is under 30`])
      expect(complaints()).toEqual([])
    },
  )
})
