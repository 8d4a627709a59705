import { Type } from 'class-transformer'
import { describe, expect, test, vi } from 'vitest'
import {
  Binder,
  BindError,
  createBinder,
  DialogForm,
  EnabledBy,
  FieldBuilder,
  NullifyCheckbox,
} from 'fieldwright'

const { TextField, TextArea, CheckBox, CustomField, FormLayout } = FieldBuilder
const names = (builder) => [...builder.getScannedProperties().keys()]

class Address {
  @TextField city = ''
}

describe('order and labels', () => {
  class Base {
    @TextField zebra = ''
    @TextField @FormLayout({ order: 1 }) last = ''
    @TextField mole = ''
  }
  class Derived extends Base {
    @TextField ant = ''
    @TextField @FormLayout({ order: -1, colspan: 2 }) top = ''
    undecorated = ''
  }

  test('fields sort by order, then as declared with the base class first', () => {
    expect(names(new FieldBuilder(Derived))).toEqual(['top', 'zebra', 'mole', 'ant', 'last'])
    expect(createBinder(Derived).boundPropertyIds).toEqual(['top', 'zebra', 'mole', 'ant', 'last'])
    expect(createBinder(Derived).getField('top').info.formLayout.colspan).toBe(2)
  })

  test('ties break by name on request, in nested objects too', () => {
    class Outer {
      @CustomField inner = new Derived()
    }
    const byName = ['top', 'ant', 'mole', 'zebra', 'last']
    expect(names(new FieldBuilder(Derived, { tieBreak: 'name' }))).toEqual(byName)
    expect(
      createBinder(Outer, new Outer(), { tieBreak: 'name' }).getField('inner').binder.boundPropertyIds,
    ).toEqual(byName)
  })

  test('a label comes from FormLayout, else the widget, else the name', () => {
    class Labels {
      @TextField({ label: 'Widget' }) @FormLayout({ label: 'Layout' }) both = ''
      @TextField({ label: 'Widget' }) @FormLayout one = ''
      @TextField firstName = ''
      @TextField post_code = ''
      @TextField homeURL = ''
      @TextField line2 = ''
    }
    expect(
      createBinder(Labels)
        .getFields()
        .map((field) => field.label),
    ).toEqual(['Layout', 'Widget', 'First name', 'Post code', 'Home URL', 'Line 2'])
  })
})

describe('inheritance', () => {
  class Base {
    @CheckBox on = false
    @CheckBox other = true
    @TextField({ placeholder: 'base' }) @FormLayout({ label: 'Remark' }) @EnabledBy('on') note = ''
    @TextField after = ''
  }
  class Wider extends Base {
    @TextArea note = ''
  }
  class Rewired extends Wider {
    @EnabledBy('other') note = ''
  }
  const facts = (type) => {
    const { widget, label, enabled, options } = createBinder(type).getField('note')
    return [widget, label, enabled, options.placeholder]
  }

  test('a subclass overrides decorator by decorator, and leaves its base as it was', () => {
    expect(facts(Rewired)).toEqual(['TextArea', 'Remark', true, undefined])
    expect(facts(Wider)).toEqual(['TextArea', 'Remark', false, undefined])
    expect(facts(Base)).toEqual(['TextField', 'Remark', false, 'base'])
  })

  test('an overridden property keeps its place', () => {
    expect(names(new FieldBuilder(Rewired))).toEqual(['on', 'other', 'note', 'after'])
  })
})

describe('the builder', () => {
  test('a class is scanned once, into frozen info', () => {
    const type = vi.fn(() => Address)
    class Person {
      @CustomField({ type }) home = null
    }
    const info = new FieldBuilder(Person).getScannedProperties().get('home')
    createBinder(Person)
    expect(new FieldBuilder(Person).getScannedProperties().get('home')).toBe(info)
    expect(type).toHaveBeenCalledTimes(1)
    expect([info, info.options].every(Object.isFrozen)).toBe(true)
  })

  test('it binds its fields before or after the item is set, and hands them to a layout', () => {
    const builder = new FieldBuilder(Address)
    const binder = new Binder(Address)
    builder.bindFields(binder)
    binder.item = { city: 'Lima' }
    const layout = []
    builder.addFieldComponents(layout)
    expect(layout).toHaveLength(1)
    expect(layout[0]).toBe(binder.getField('city'))
    expect(builder.getFieldComponents().get('city').value).toBe('Lima')
  })

  test('a nested class comes from the type option, from @Type, or from the value', () => {
    class Person {
      @CustomField({ type: () => Address }) stated = null
      @CustomField @Type(() => Address) transformed = null
      @CustomField initialised = new Address()
    }
    for (const field of createBinder(Person, {}).getFields()) expect(field.type).toBe(Address)
  })
})

describe('mistakes', () => {
  class Unknown {
    @TextField @EnabledBy('nope') a = ''
  }
  class Cycle {
    @TextField @EnabledBy('b') a = ''
    @TextField @EnabledBy('a') b = ''
  }
  class Itself {
    @TextField @EnabledBy('a') a = ''
  }
  class Twice {
    @TextField @TextArea a = ''
  }
  class NoWidget {
    @NullifyCheckbox('A') a = ''
    @TextField b = ''
  }
  class TextDialog {
    @TextField @DialogForm a = ''
  }
  class Untyped {
    @CustomField a = null
  }
  class BareType {
    @CustomField({ type: Address }) a = null
  }
  class Span {
    @TextField @FormLayout({ colspan: 0 }) a = ''
  }
  class Method {
    @TextField a() {}
  }
  class Holder {
    @CustomField({ type: () => Unknown }) inner = null
  }

  test.each([
    [Unknown, /Unknown\.a is enabled by "nope"/],
    [Cycle, /Cycle\.a .*a -> b -> a/],
    [Itself, /Itself\.a .*a -> a/],
    [Twice, /Twice\.a has more than one widget/],
    [NoWidget, /NoWidget\.a has @NullifyCheckbox but no field/],
    [TextDialog, /TextDialog\.a .*Use @FieldBuilder\.CustomField/],
    [Untyped, /Untyped\.a needs the class/],
    [BareType, /BareType\.a.*\(\) => Address/],
    [Span, /Span\.a has colspan 0/],
    [Method, /Method\.a is a method/],
    [Holder, /Unknown\.a/],
    [undefined, /Expected a model class/],
  ])('a BindError names the class, the property and the fix (%#)', (type, message) => {
    expect(() => createBinder(type)).toThrow(BindError)
    expect(() => createBinder(type)).toThrow(message)
  })

  const DECORATORS = [
    TextField,
    TextField(),
    FormLayout,
    FormLayout({ order: 1 }),
    EnabledBy('a'),
    NullifyCheckbox,
    NullifyCheckbox('A'),
    DialogForm,
    DialogForm(),
  ]

  test('called as a standard decorator, each names the compiler flag', () => {
    const context = (kind) => ({ kind, name: 'a', addInitializer() {} })
    for (const decorator of DECORATORS) {
      expect(() => decorator(undefined, context('field'))).toThrow('"experimentalDecorators": true')
      expect(() => decorator(() => '', context('getter'))).toThrow('"experimentalDecorators": true')
    }
  })

  test('each refuses a static property', () => {
    for (const decorator of DECORATORS)
      expect(() => decorator(Address, 'count')).toThrow('Address.count is static')
  })

  test('getField throws for an unknown path, where findField answers nothing', () => {
    const binder = createBinder(Address)
    for (const path of ['town', 'city.length', '']) {
      expect(() => binder.getField(path)).toThrow(`Address has no field at "${path}"`)
      expect(binder.findField(path)).toBeUndefined()
    }
  })

  test('an item must be one object', () => {
    for (const item of ['Lima', [new Address()]]) expect(() => createBinder(Address, item)).toThrow(BindError)
  })
})
