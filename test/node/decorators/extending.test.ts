import { describe, expect, test, vi } from 'vitest'
import {
  Binder,
  BinderCustomField,
  BindError,
  createBinder,
  defineWidget,
  Field,
  FieldBuilder,
  FieldBuilderContext,
  FieldBuilderCustomField,
} from 'fieldwright'

const { TextField, NumberField, CustomField, DatePicker, FieldDefault, ProvidesField } = FieldBuilder
const Stars = { props: ['modelValue', 'stars'], render: () => null }

class Money {
  @FieldDefault('prefix') static prefix() {
    return '¤'
  }
  @FieldDefault('helperText') static help() {
    return 'An amount'
  }
}
class Euros extends Money {
  @FieldDefault('prefix') static euro() {
    return '€'
  }
}

describe('@FieldDefault', () => {
  const Priced = defineWidget({ base: TextField, prefix: '?', suffix: 'net' })
  class Bill {
    @TextField({ type: () => Money }) any = null
    @TextField({ type: () => Euros }) euros = null
    @TextField({ type: () => Euros, prefix: 'EUR' }) explicit = null
    @Priced({ type: () => Euros }) defined = null
    @TextField note = ''
  }

  test('an explicit option wins, then the narrowest class, then the widget', () => {
    const options = createBinder(Bill)
      .getFields()
      .map((field) => field.options)
    expect(options.map(({ prefix }) => prefix)).toEqual(['¤', '€', 'EUR', '€', undefined])
    expect(options[3]).toMatchObject({ helperText: 'An amount', suffix: 'net' })
  })

  test('the scanned defaults are listed by class, read-only', () => {
    const defaults = new FieldBuilder(Bill).getScannedFieldDefaults()
    expect([...defaults.keys()]).toEqual([Money, Euros])
    expect(defaults.get(Euros).get('helperText').owner).toBe(Money)
    expect(() => defaults.get(Euros).clear()).toThrow('read-only')
  })

  test('an instance method, or two methods for one option, is a mistake', () => {
    class NotStatic {
      @FieldDefault('label') label() {}
    }
    class Twice {
      @FieldDefault('label') static a() {}
      @FieldDefault('label') static b() {}
    }
    const use = (type) => () => {
      class Model {
        @TextField({ type: () => type }) a = null
      }
      createBinder(Model)
    }
    expect(use(NotStatic)).toThrow('must be a static method')
    expect(use(Twice)).toThrow('Keep one')
  })
})

describe('@ProvidesField', () => {
  class Account {
    name = 'Ann'
    @FieldBuilder.FormLayout({ label: 'PIN' }) code = ''
    @ProvidesField('name') nameField(context) {
      return new Field({ label: `${context.info.name} of ${this.name}` })
    }
    @ProvidesField('code') static codeField() {
      return new Field({ widget: 'PasswordField' })
    }
  }

  test.each([new Account(), { name: 'Ann' }])('a static or instance method makes the field (%#)', (item) => {
    const binder = createBinder(Account, item)
    expect(binder.getField('name')).toMatchObject({ label: 'name of Ann', value: 'Ann' })
    expect(binder.getField('code')).toMatchObject({ label: 'PIN', widget: 'PasswordField' })
  })

  test('an instance method needs an item, and nothing is bound without', () => {
    const binder = new Binder(Account)
    expect(() => new FieldBuilder(Account).bindFields(binder)).toThrow('needs an item')
    expect(binder.getFields()).toEqual([])
    expect(binder.buildAndBind('name', { widget: 'TextArea' }).widget).toBe('TextArea')
  })
})

describe('implementation and defineWidget', () => {
  class Shouting extends Field {
    constructor(context) {
      super({ placeholder: context.info.name, label: 'Own' })
    }
    setText(text) {
      super.setText(text.toUpperCase())
    }
  }

  function fieldOf(decorator, value = null) {
    class Model {
      @decorator a = value
    }
    return createBinder(Model, undefined, { locale: 'de-DE' }).getField('a')
  }

  test('a field subclass gets a context, and the options of the decorator win over its own', () => {
    const field = fieldOf(TextField({ implementation: Shouting, label: 'Given' }))
    field.setText('hi')
    expect([field.value, field.label, field.options.placeholder]).toEqual(['HI', 'Given', 'a'])
  })

  test.each([class Plain {}, 'input'])(
    'anything but a field class or a component is refused (%#)',
    (wrong) => {
      expect(() => fieldOf(TextField({ implementation: wrong }))).toThrow('Model.a: "implementation" must be')
    },
  )

  test('a defined widget parses as its base does, and may be a base itself', () => {
    const Weight = defineWidget({ base: NumberField, suffix: 'kg', label: 'Weight' })
    const Load = defineWidget({ base: Weight, label: 'Load' })
    const field = fieldOf(Load({ suffix: undefined }))
    field.setText('3,5')
    expect([field.value, field.label, field.options.suffix]).toEqual([3.5, 'Load', 'kg'])
    expect(fieldOf(Weight({ suffix: 't' })).options.suffix).toBe('t')
  })

  test('a component holds any value, and gets the options named as props', () => {
    const Rating = defineWidget({ implementation: Stars, props: ['stars'], stars: 5 })
    const field = fieldOf(Rating({ stars: 10, attrs: { title: 'Rate' } }), 2)
    field.inputValue = 4
    expect([field.value, field.options.attrs]).toEqual([4, { stars: 10, title: 'Rate' }])
    expect(fieldOf(Rating).options).toMatchObject({ implementation: Stars, attrs: { stars: 5 } })
  })

  test.each([undefined, {}, { base: FieldBuilder.FormLayout }])('the definition %o is refused', (wrong) => {
    expect(() => defineWidget(wrong)).toThrow('needs an implementation, or a widget decorator')
  })
})

describe('a builder', () => {
  class Inner {
    @TextField secret = ''
    @TextField city = ''
  }
  class Outer {
    @TextField secret = ''
    @CustomField inner = new Inner()
  }
  class Discreet extends FieldBuilder {
    createBindingInfo(info) {
      return info.name === 'secret' ? null : { ...info, options: { ...info.options, label: '*' } }
    }
  }

  test('can drop and change properties, in nested objects too', () => {
    const binder = new Binder(Outer)
    new Discreet(Outer).bindFields(binder)
    expect([binder.boundPropertyIds, binder.getField('inner').binder.boundPropertyIds]).toEqual([
      ['inner'],
      ['city'],
    ])
    expect(binder.getField('inner.city').label).toBe('*')
  })

  test('cannot drop a field that enables another', () => {
    class Gated extends Outer {
      @TextField @FieldBuilder.EnabledBy('secret') more = ''
    }
    expect(() => new Discreet(Gated).getScannedProperties()).toThrow('enabled by "secret"')
  })

  test('is copied with its scan and without its fields', () => {
    const original = new Discreet(Outer)
    const copy = new FieldBuilder(original)
    original.bindFields(new Binder(Outer))
    expect(copy.getScannedProperties().get('inner')).toBe(original.getScannedProperties().get('inner'))
    expect(() => copy.getFieldComponents()).toThrow('Call bindFields first')
  })

  test('builds through its hooks', () => {
    class Context extends FieldBuilderContext {}
    const made = vi.fn()
    class Injecting extends FieldBuilder {
      newFieldBuilderContext(info) {
        return new Context(this, info, info.type)
      }
      instantiate(type, info) {
        return super.instantiate(
          class extends type {
            constructor(context) {
              super(context)
              made(context.constructor)
            }
          },
          info,
        )
      }
      scanFieldDefaults() {
        return new Map([['suffix', { value: () => '!' }]])
      }
      buildDeclarativeField(info) {
        return Object.assign(super.buildDeclarativeField(info), { tabIndex: 2 })
      }
    }
    const builder = new Injecting(Inner)
    builder.bindFields(new Binder(Inner))
    expect(builder.getFieldComponents().get('city').options).toMatchObject({ suffix: '!', tabIndex: 2 })
    expect(made.mock.calls).toEqual([[Context], [Context]])
  })

  test('names each misuse', () => {
    const builder = new FieldBuilder(Inner)
    expect(() => new FieldBuilder(null)).toThrow(BindError)
    expect(() => builder.bindFields(null)).toThrow('needs a Binder')
    expect(() => builder.addFieldComponents([])).toThrow('Call bindFields first')
    builder.bindFields(new Binder(Inner))
    expect(() => builder.addFieldComponents(null)).toThrow('needs the array')
    builder.addFieldComponents([])
    expect(() => builder.addFieldComponents([])).toThrow('in a layout already')
  })
})

describe('custom field subclasses', () => {
  class Interval {
    @DatePicker({ as: 'string' }) start = null
    @DatePicker({ as: 'string' }) end = null
  }
  class IntervalField extends FieldBuilderCustomField {
    constructor() {
      super(Interval)
    }
    createNewBean() {
      return Object.assign(new Interval(), { start: '2024-05-01' })
    }
    validate({ start, end }) {
      if (start > end) return 'Dates out of order'
    }
  }
  class ByHand extends BinderCustomField {
    bindFields(binder) {
      binder.bind(new Field({ required: true }), 'end')
    }
  }
  class Contract {
    @CustomField({ implementation: IntervalField }) term = null
    @CustomField({ implementation: ByHand }) trial = Object.assign(new Interval(), { end: '2024-01-01' })
  }

  test('validate judges the whole, and a null value starts from createNewBean', async () => {
    const binder = createBinder(Contract)
    const term = binder.getField('term')
    term.getField('end').value = '2024-04-01'
    expect([term.errors, binder.valid]).toEqual([['Dates out of order'], false])
    term.getField('end').value = '2024-06-01'
    await binder.commit()
    expect(binder.item.term).toEqual({ start: '2024-05-01', end: '2024-06-01' })
  })

  test('a BinderCustomField has only the fields that it binds', () => {
    const binder = createBinder(Contract)
    binder.getField('trial.end').clear()
    expect([binder.findField('trial.start'), binder.valid]).toEqual([undefined, false])
  })
})
