import { beforeAll, describe, expect, test, vi } from 'vitest'
import { askingFor, coreWith, OPTIONAL, refusal, render } from './fresh-app.js'

interface Sample {
  readonly loaded: unknown
  readonly typed: string
  readonly saved: unknown
  /** Part of the form's HTML. */
  readonly html: string
  readonly options?: (core) => object
  /** The input, where that is below the property. */
  readonly path?: string
}

const sample = (loaded, typed, saved, html, options?, path?): Sample => ({
  loaded,
  typed,
  saved,
  html,
  options,
  path,
})

function itemOf({ FieldBuilder }) {
  class Item {
    @FieldBuilder.TextField name = 'Oslo'
  }
  return Item
}

const sizes = () => ({ items: ['Small', 'Large'] })
const one = (html) => sample('Small', 'Large', 'Large', html, sizes)
const many = (html) => sample(['Small'], 'Large', ['Large'], html, sizes)
const grid = (core) => ({
  itemType: () => itemOf(core),
  items: [{ name: 'Oslo' }, { name: 'Rome' }],
  itemValue: ({ name }) => name,
})
const nested = (core) => {
  const Item = itemOf(core)
  return { type: () => Item }
}

const BUILT_IN: Record<string, Sample> = {
  TextField: sample('a', 'b', 'b', 'value="a"'),
  TextArea: sample('a', 'b', 'b', '<textarea'),
  EmailField: sample('a@b.co', 'c@d.co', 'c@d.co', 'type="email"'),
  PasswordField: sample('a', 'b', 'b', 'type="password"'),
  Input: sample('1', '2', '2', 'type="tel"', () => ({ inputType: 'tel' })),
  CheckBox: sample(false, 'Yes', true, 'type="checkbox"'),
  Checkbox: sample(true, 'No', false, ' checked'),
}

const BY_ENTRY: Record<string, Record<string, Sample>> = {
  'kinds/number': {
    IntegerField: sample(1200, '2,400', 2400, 'inputmode="numeric"'),
    NumberField: sample(1.5, '2.5', 2.5, 'value="1.5"'),
    BigDecimalField: sample('1.50', '2.50', '2.50', 'value="1.50"'),
    Slider: sample(10, '20', 20, 'type="range"'),
  },
  'kinds/date': {
    DatePicker: sample(new Date('2024-03-01'), '2024-03-02', new Date('2024-03-02'), 'value="2024-03-01"'),
    TimePicker: sample('09:30', '10:45', '10:45', 'type="time"'),
    DateTimePicker: sample(null, '2024-03-02T10:45', new Date('2024-03-02T10:45Z'), 'datetime-local', () => ({
      timeZone: 'UTC',
    })),
  },
  'kinds/choice': {
    Select: one('<select'),
    RadioButtonGroup: one('type="radio"'),
    ListBox: one('Small'),
    ComboBox: one('fw-combo'),
    CheckboxGroup: many('type="checkbox"'),
    MultiSelectListBox: many('Small'),
    MultiSelectComboBox: many('fw-combo'),
    TwinColSelect: many('Small'),
    GridSingleSelect: sample('Oslo', 'Rome', 'Rome', 'Oslo', grid),
    GridMultiSelect: sample(['Oslo'], 'Rome', ['Rome'], 'Oslo', grid),
  },
  'kinds/file': {
    FileField: sample('/a.png', '/b.png', '/b.png', 'fw-files', () => ({ upload: vi.fn() })),
  },
  'kinds/object': {
    CustomField: sample({ name: 'Oslo' }, 'Rome', { name: 'Rome' }, 'value="Oslo"', nested, 'value.name'),
  },
  'kinds/list': {
    List: sample([{ name: 'Oslo' }], 'Rome', [{ name: 'Rome' }], 'value="Oslo"', nested, 'value.0.name'),
  },
}

function itemFor(core, widget: string, { loaded, options }: Sample) {
  const decorator = core.FieldBuilder[widget](options?.(core))
  class Model {
    @decorator value = structuredClone(loaded)
  }
  return new Model()
}

async function expectWorking(core, widget: string, sample: Sample) {
  const item = itemFor(core, widget, sample)
  expect(await render(core, { item })).toContain(sample.html)
  const binder = core.createBinder(item.constructor, item, { locale: 'en-US' })
  binder.getField(sample.path ?? 'value').setText(sample.typed)
  await binder.commit()
  expect(item.value).toEqual(sample.saved)
}

function withApp(load: () => Promise<unknown>) {
  const app: { core?: any } = {}
  beforeAll(async () => void (app.core = await load()))
  return app
}

const ALL = Object.assign({}, BUILT_IN, ...Object.values(BY_ENTRY)) as Record<string, Sample>

describe('with fieldwright/core alone', () => {
  const app = withApp(coreWith)

  test('every decorator of FieldBuilder is either a widget that these tests try, or no widget', () => {
    expect(Object.keys(app.core.FieldBuilder).filter((name) => !ALL[name])).toEqual([
      'FormLayout',
      'Column',
      'EnabledBy',
      'NullifyCheckbox',
      'Binding',
      'ProvidesField',
      'FieldDefault',
    ])
  })

  test.each(Object.entries(BUILT_IN))('%s is shown, edited and saved', (widget, sample) =>
    expectWorking(app.core, widget, sample),
  )

  describe.each(Object.entries(BY_ENTRY))('the error names fieldwright/%s', (entry, samples) => {
    test.each(Object.entries(samples))('for a binder and a form with %s', async (widget, sample) => {
      const item = itemFor(app.core, widget, sample)
      expect(await refusal(() => app.core.createBinder(item.constructor, item))).toEqual(askingFor(entry))
      expect(await refusal(() => render(app.core, { item }))).toEqual(askingFor(entry))
    })
  })
})

describe.each(Object.entries(BY_ENTRY))('with fieldwright/%s as the only other import', (entry, samples) => {
  const app = withApp(() => coreWith(entry))

  test.each(Object.entries(samples))('%s is shown, edited and saved', (widget, sample) =>
    expectWorking(app.core, widget, sample),
  )
})

describe.each(Object.entries(BY_ENTRY))('with every import but fieldwright/%s', (entry, samples) => {
  // The rows of a list are nested objects, so it brings those along.
  const without = entry === 'kinds/object' ? [entry, 'kinds/list'] : [entry]
  const app = withApp(() => coreWith(...Object.keys(OPTIONAL).filter((other) => !without.includes(other))))

  test.each(Object.entries(samples))('%s is still missing', async (widget, sample) => {
    const item = itemFor(app.core, widget, sample)
    expect(await refusal(() => render(app.core, { item }))).toEqual(askingFor(entry))
  })
})

describe('with fieldwright itself, and no set-up', () => {
  const app = withApp(() => (vi.resetModules(), import('fieldwright')))

  test.each(Object.entries(ALL))('%s is shown, edited and saved', (widget, sample) =>
    expectWorking(app.core, widget, sample),
  )
})
