import { IsEmail, IsInt, IsNotEmpty } from 'class-validator'
import { describe, expect, test, vi } from 'vitest'
import { h, ref } from 'vue'
import { askingFor, coreWith, refusal, render } from './fresh-app.js'

/** Each gives the props of a form, and has a part of that form's HTML. */
const FEATURES = [
  {
    name: 'a color input',
    entry: 'kinds/color',
    html: 'type="color"',
    props({ FieldBuilder }) {
      class Theme {
        @FieldBuilder.Input({ inputType: 'color' }) accent = '#336699'
      }
      return { item: new Theme() }
    },
  },
  {
    name: 'a class with rules and no widget',
    entry: 'infer',
    html: 'type="email"',
    props() {
      class Login {
        @IsEmail() email = ''
      }
      return { item: new Login() }
    },
  },
  {
    name: 'the infer option',
    entry: 'infer',
    html: 'type="email"',
    props({ FieldBuilder }) {
      class Login {
        @FieldBuilder.TextField name = ''
        @IsEmail() email = ''
      }
      return { item: new Login(), infer: true }
    },
  },
  {
    name: 'an included property with no widget',
    entry: 'infer',
    html: 'value="Ada"',
    props({ FieldBuilder }) {
      class Login {
        @FieldBuilder.CheckBox remember = false
        name = 'Ada'
      }
      return { item: new Login(), options: { include: ['name'] } }
    },
  },
  {
    name: 'a section',
    entry: 'sections',
    html: 'About you',
    props({ FieldBuilder }) {
      class Profile {
        @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: 'About you' }) name = ''
      }
      return { item: new Profile() }
    },
  },
  {
    name: 'a tab',
    entry: 'sections',
    html: 'role="tab"',
    props({ FieldBuilder }) {
      class Profile {
        @FieldBuilder.TextField @FieldBuilder.FormLayout({ section: { title: 'You', as: 'tab' } }) name = ''
      }
      return { item: new Profile() }
    },
  },
  {
    name: 'the view',
    entry: 'view',
    html: '<dt>Note</dt><dd>Not set</dd>',
    props({ FieldBuilder }) {
      class Profile {
        @FieldBuilder.TextField name = 'Ada'
        @FieldBuilder.TextField note = ''
      }
      return { item: new Profile(), view: true }
    },
  },
  {
    name: 'a dialog',
    entry: 'kinds/object',
    html: 'Oslo',
    props({ FieldBuilder, DialogForm }) {
      class Place {
        @FieldBuilder.TextField city = 'Oslo'
      }
      class Trip {
        @FieldBuilder.CustomField({ type: () => Place }) @DialogForm({}) to = new Place()
      }
      return { item: new Trip() }
    },
  },
  {
    name: 'a list of texts',
    entry: 'kinds/list',
    html: 'value="new"',
    props({ FieldBuilder }) {
      class Post {
        @FieldBuilder.List({ type: () => String }) tags = ['new']
      }
      return { item: new Post() }
    },
  },
  {
    name: 'an own widget that is based on a number',
    entry: 'kinds/number',
    html: 'value="€2.00"',
    props({ FieldBuilder, defineWidget }) {
      const format = { style: 'currency', currency: 'EUR' }
      const Price = defineWidget({ base: FieldBuilder.NumberField, format })
      class Offer {
        @Price price = 2
      }
      return { item: new Offer() }
    },
  },
  {
    name: 'a widget with a kind of its own',
    entry: 'kinds/own',
    html: 'value="https://example.com/a"',
    props({ defineWidget }) {
      const Link = defineWidget({ kind: { parse: (text) => new URL(text) } })
      class Pin {
        @Link link = new URL('https://example.com/a')
      }
      return { item: new Pin() }
    },
  },
]

describe('with fieldwright/core alone', () => {
  test.each(FEATURES)('$name is an error that names fieldwright/$entry', async ({ entry, props }) => {
    const core = await coreWith()
    expect(await refusal(() => render(core, props(core)))).toEqual(askingFor(entry))
  })

  test('rules, conditions, converters and provided fields work', async () => {
    const core = await coreWith()
    const { createBinder, EnabledBy, Field, FieldBuilder, NullifyCheckbox, VisibleWhen } = core
    const converter = { toModel: Number, toPresentation: String }
    class Contract {
      @FieldBuilder.TextField @FieldBuilder.Column({ width: 80 }) @IsNotEmpty() title = ''
      @FieldBuilder.CheckBox @FieldBuilder.FormLayout({ order: -1 }) approved = false
      @FieldBuilder.TextField @EnabledBy('approved') approver = ''
      @FieldBuilder.TextField @VisibleWhen(({ approved }) => approved) remark = ''
      @FieldBuilder.TextField @NullifyCheckbox('Has a note') note = null
      @FieldBuilder.TextField @FieldBuilder.Binding({ converter }) copies = 1
      code = ''

      @FieldBuilder.ProvidesField('code') static codeField() {
        return new Field({ label: 'Short code' })
      }
    }
    const item = new Contract()
    const binder = createBinder(Contract, item, { locale: 'en-US' })
    const html = await render(core, { binder })
    expect(['Has a note', 'Short code', 'Remark'].filter((text) => html.includes(text))).toEqual([
      'Has a note',
      'Short code',
    ])
    expect(binder.getField('approver').enabled).toBe(false)
    await expect(binder.commit()).rejects.toThrow('Title is required')
    binder.getField('title').setText('Lease')
    binder.getField('copies').setText('3')
    await binder.commit()
    expect(item).toMatchObject({ title: 'Lease', copies: 3, note: null })
  })

  test('a widget with a component of its own works', async () => {
    const core = await coreWith()
    const Point = core.defineWidget({ implementation: ({ modelValue }) => h('output', modelValue.x) })
    class Pin {
      @Point point = { x: 7 }
    }
    expect(await render(core, { item: new Pin() })).toContain('>7</output>')
  })

  test('a field made by hand names the import for its widget, its choices or its files', async () => {
    const { Field } = await coreWith()
    expect(await refusal(() => new Field({ widget: 'DatePicker' }))).toEqual(askingFor('kinds/date'))
    expect(await refusal(() => new Field().choices)).toEqual(askingFor('kinds/choice'))
    expect(await refusal(() => new Field().getFiles())).toEqual(askingFor('kinds/file'))
  })

  test('a field that names no widget never writes text over a number', async () => {
    const { Field } = await coreWith('hand-binding')
    const source = ref(1)
    expect(await refusal(() => new Field({ source }).setText('2'))).toEqual(askingFor('kinds/number'))
  })

  test('an import that comes after the error cures it', async () => {
    const { createBinder, FieldBuilder } = await coreWith()
    class Stock {
      @FieldBuilder.IntegerField count = 1200
    }
    const open = () => createBinder(Stock, new Stock(), { locale: 'en-US' })
    expect(await refusal(open)).toEqual(askingFor('kinds/number'))
    await import('fieldwright/kinds/number')
    expect(open().getField('count').text).toBe('1200')
  })
})

test.each(FEATURES)('$name needs no import but fieldwright/$entry', async ({ entry, props, html }) => {
  const core = await coreWith(entry)
  expect(await render(core, props(core))).toContain(html)
})

test('fieldwright itself brings all of these', async () => {
  vi.resetModules()
  const all = await import('fieldwright')
  for (const { props, html } of FEATURES) expect(await render(all, props(all))).toContain(html)
})

test('a kind that is imported before the core works too', async () => {
  vi.resetModules()
  await import('fieldwright/kinds/color')
  const core = await import('fieldwright/core')
  expect(await render(core, FEATURES[0].props(core))).toContain('type="color"')
})

test('an inferred field names the import for its own kind', async () => {
  const { createBinder } = await coreWith('infer')
  class Stock {
    @IsInt() count = 0
  }
  expect(await refusal(() => createBinder(Stock, new Stock()))).toEqual(askingFor('kinds/number'))
})

test('a list of numbers names the import for its items', async () => {
  const core = await coreWith('kinds/list')
  class Draw {
    @core.FieldBuilder.List({ type: () => Number }) numbers = [7]
  }
  expect(await refusal(() => render(core, { item: new Draw() }))).toEqual(askingFor('kinds/number'))
})
