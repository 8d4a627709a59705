import { Exclude, Type } from 'class-transformer'
import * as is from 'class-validator'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  createBinder,
  createListBinder,
  DialogForm,
  EnabledBy,
  FieldBuilder,
  NullifyCheckbox,
  VisibleWhen,
} from 'fieldwright'

const { TextArea, CustomField, FormLayout, Binding, Slider } = FieldBuilder
const widgets = (binder) =>
  binder
    .getFields()
    .map((field) => `${field.name}:${field.widget}`)
    .join(' ')

let warnings
beforeEach(() => {
  warnings = []
  vi.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text))
})
afterEach(() => void vi.restoreAllMocks())

class Place {
  @is.IsString() city = ''
  @is.IsString() zip = ''
}
class Note {
  @TextArea text = ''
  @is.IsInt() stars = 0
}
class Trip {
  @is.IsString() title = ''
  @CustomField({ type: () => Place }) from = new Place()
  @CustomField({ type: () => Note }) note = new Note()
  @is.ValidateNested({ each: true }) @Type(() => Place) stops = [new Place()]
}

describe('options', () => {
  test('a decorated class is inferred only when asked, and a nested class with no widget always', () => {
    const binder = createBinder(Trip)
    expect(binder.boundPropertyIds).toEqual(['from', 'note'])
    expect(binder.getField('from').binder.boundPropertyIds).toEqual(['city', 'zip'])
    expect(binder.findField('note.stars')).toBeUndefined()
    expect(createBinder(Place, undefined, { infer: false }).getFields()).toEqual([])
  })

  test('infer reaches nested classes', () => {
    const binder = createBinder(Trip, undefined, { infer: true })
    expect(widgets(binder)).toBe('title:TextField from:CustomField note:CustomField stops:List')
    expect(binder.getField('note.stars').widget).toBe('IntegerField')
  })

  test('include picks and orders, exclude leaves out, and a misspelt name is an error', () => {
    expect(createBinder(Trip, undefined, { include: ['note', 'title'] }).boundPropertyIds).toEqual([
      'note',
      'title',
    ])
    expect(createBinder(Trip, undefined, { exclude: ['from'] }).boundPropertyIds).toEqual(['note'])
    expect(() => createBinder(Trip, undefined, { include: ['titel'] })).toThrow(/no property "titel"/)
    expect(() => createBinder(Trip, undefined, { exclude: 'from' })).toThrow(/"exclude" needs an array/)
  })

  test('per-property options refine fields at any depth, and leave the class as it was', () => {
    const binder = createBinder(Trip, undefined, {
      properties: {
        title: { widget: 'TextArea', label: 'Name', order: 1, colspan: 2, rows: 5 },
        from: { properties: { city: { items: ['Bonn', 'Graz'] } } },
        stops: { exclude: ['zip'] },
      },
    })
    expect(widgets(binder)).toBe('from:CustomField note:CustomField stops:List title:TextArea')
    expect(binder.getField('title')).toMatchObject({
      label: 'Name',
      options: { rows: 5 },
      info: { formLayout: { colspan: 2 } },
    })
    expect(binder.getField('from.city').widget).toBe('Select')
    expect(binder.getField('stops.0').binder.boundPropertyIds).toEqual(['city'])
    expect(createBinder(Trip).getField('from.city').widget).toBe('TextField')
  })

  test("a list binder's options are about its rows", () => {
    const options = { infer: true, exclude: ['text'], properties: { stars: { label: 'Rating' } } }
    const binder = createListBinder(Note, [new Note()], options)
    expect(
      binder
        .getField('0')
        .binder.getFields()
        .map((field) => field.label),
    ).toEqual(['Rating'])
  })
})

test('each of our other decorators works alone on an inferred property', () => {
  class Order {
    @is.IsBoolean() gift = false
    @EnabledBy('gift') @is.IsString() message = ''
    @VisibleWhen((order) => order.gift) @is.IsString() paper = ''
    @NullifyCheckbox @is.IsOptional() @is.IsDate() due = null
    @DialogForm @is.ValidateNested() @Type(() => Place) to = new Place()
    @Binding({ converter: { toModel: (text) => parseInt(text, 16), toPresentation: (n) => n.toString(16) } })
    @is.IsInt()
    code = 255
    @FormLayout({ order: -1 }) @is.IsInt() count = 1
  }
  const binder = createBinder(Order)
  expect(binder.boundPropertyIds[0]).toBe('count')
  expect(binder.getField('message').enabled).toBe(false)
  expect(binder.getField('paper').visible).toBe(false)
  expect(binder.getField('due').present).toBe(false)
  expect(binder.getField('to').dialog).toBeDefined()
  binder.getField('code').setText('1f')
  expect(binder.changes).toEqual({ code: 31 })
  expect(() => createBinder(Order, undefined, { infer: false })).toThrow(
    /has @EnabledBy but no field.*infer: true/,
  )
})

test('a property whose type is in doubt gets no field, and one warning that names it', () => {
  class Decimal {
    digits = [1]
  }
  class Doubtful {
    @is.IsOptional() anything
    @is.IsString() @is.IsInt() union
    @is.IsArray() things = []
    @is.IsString({ each: true }) tags = new Set()
    @Type(() => Decimal) price = new Decimal()
    @Exclude() secret = 's'
    _cache = ''
    greet = () => ''
  }
  expect(createBinder(Doubtful).getFields()).toEqual([])
  createBinder(Doubtful)
  expect(warnings.map((text) => /Doubtful\.(\w+) has no field/.exec(text)[1])).toEqual([
    'anything',
    'union',
    'things',
    'tags',
    'price',
  ])
})

test('a loaded array tells a list from one nested object, and the snapshot shares neither', () => {
  class Route {
    @is.ValidateNested() @Type(() => Place) places
  }
  class Plan {
    @is.ValidateNested() @Type(() => Route) route
  }
  expect(widgets(createBinder(Route, { places: [{ city: 'Bonn' }] }))).toBe('places:List')
  const route = Object.assign(new Route(), { places: new Place() })
  const copy = createBinder(Plan, { route }).snapshot()
  expect(copy.route).toEqual(route)
  expect(copy.route.places).not.toBe(route.places)
})

test("a slider's ends come from its rules unless it names them", () => {
  class Volume {
    @Slider({ max: 8 }) @is.Min(2) @is.Max(11) level = 3
  }
  expect(createBinder(Volume).getField('level').options).toMatchObject({ min: 2, max: 8 })
})

describe('development warnings', () => {
  class Base {
    @is.IsEmail() contact = 'x'
  }

  test("a subclass's rule that drops its base's is reported once, and we agree with class-validator", () => {
    class Lossy extends Base {
      @is.MinLength(1) contact = 'x'
    }
    class Careful extends Base {
      @is.MinLength(1) @is.IsEmail() contact = 'x'
    }
    expect(is.validateSync(new Lossy())).toEqual([])
    expect([Lossy, Lossy, Careful].map((type) => createBinder(type).valid)).toEqual([true, true, false])
    expect(warnings).toEqual([expect.stringMatching(/Lossy\.contact .*Base: isEmail.*repeat them/)])
  })

  test("@IsOptional on a property that starts as '' is reported if a rule rejects that", () => {
    class Contact {
      @is.IsOptional() @is.IsEmail() email = ''
      @is.IsOptional() @is.MaxLength(5) short = ''
      @is.IsOptional() @is.IsEmail() other = null
    }
    createBinder(Contact)
    expect(warnings).toEqual([expect.stringMatching(/Contact\.email starts as ''.*null/)])
  })

  test('production logs none', () => {
    class Lossy extends Base {
      @is.MinLength(1) contact = 'x'
      @is.IsOptional() anything
    }
    vi.stubEnv('NODE_ENV', 'production')
    createBinder(Lossy)
    vi.unstubAllEnvs()
    expect(warnings).toEqual([])
    createBinder(Lossy)
    expect(warnings).toHaveLength(2)
  })
})
