import { expect, test } from 'vitest'
import * as everything from 'fieldwright'
import * as core from 'fieldwright/core'
import * as model from 'fieldwright/model'
import { OPTIONAL } from './core/fresh-app.js'

const MODEL = [
  'AbstractFieldBuilder',
  'BindError',
  'DialogForm',
  'EnabledBy',
  'FieldBuilder',
  'FieldBuilderContext',
  'NullifyCheckbox',
  'PropertyId',
  'VisibleWhen',
  'defineWidget',
]
const WITH_VUE = [
  'AbstractField',
  'AutoCrud',
  'AutoForm',
  'AutoTable',
  'Binder',
  'BinderCustomField',
  'CommitError',
  'DataSourceError',
  'CsvError',
  'Field',
  'FieldBuilderCustomField',
  'Fieldwright',
  'FormField',
  'FormLayout',
  'InvalidValueError',
  'SourceError',
  'changesToJson',
  'createBinder',
  'createListBinder',
  'createMemorySource',
  'createRestSource',
  'dialects',
  'fromJson',
  'provideFieldwright',
  'registerMessages',
  'toJson',
  'useBinder',
  'useField',
  'useUnsavedGuard',
]
const CORE = [
  'AbstractField',
  'AutoForm',
  'Binder',
  'CommitError',
  'Field',
  'Fieldwright',
  'FormField',
  'FormLayout',
  'InvalidValueError',
  'SourceError',
  'createBinder',
  'provideFieldwright',
  'registerMessages',
  'useBinder',
  'useField',
  'useUnsavedGuard',
]

test('fieldwright/model exports the decorators and the builder, and nothing else', () => {
  expect(Object.keys(model).sort()).toEqual(MODEL)
})

test('fieldwright adds binders, fields and components to those', () => {
  expect(Object.keys(everything).sort()).toEqual([...MODEL, ...WITH_VUE].sort())
  for (const name of MODEL) expect(everything[name]).toBe(model[name])
})

test('fieldwright/core adds only the binder and the form, which are those of fieldwright', () => {
  expect(Object.keys(core).sort()).toEqual([...MODEL, ...CORE].sort())
  for (const name of Object.keys(core)) expect(core[name], name).toBe(everything[name])
})

test('of the optional entry points, only that for nested objects exports anything', async () => {
  const { BinderCustomField, FieldBuilderCustomField } = everything
  for (const [entry, load] of Object.entries(OPTIONAL)) {
    const expected = entry === 'kinds/object' ? { BinderCustomField, FieldBuilderCustomField } : {}
    expect({ ...(await load()) }, entry).toEqual(expected)
  }
})

test('no class that users get stands more than three deep in its prototype chain', () => {
  const { createBinder, createListBinder, FieldBuilder } = everything
  class Post {
    @FieldBuilder.List({ type: () => String }) tags = []
  }
  // These two are exported as types, and made by the library.
  const made = [createListBinder(Post, []), createBinder(Post, new Post()).getField('tags')]
  const classes = [...Object.values(everything), ...made.map(({ constructor }) => constructor)].filter(
    (value) => typeof value === 'function' && /^class\b/.test(String(value)),
  )
  const chainOf = (type) =>
    type === Function.prototype || type === Error ? [] : [type.name, ...chainOf(Object.getPrototypeOf(type))]
  const chains = classes.map(chainOf)
  expect(chains).toEqual(expect.arrayContaining([['BindError'], ['Field', 'AbstractField']]))
  expect(chains.filter((chain) => chain.length > 3)).toEqual([])
})

test('the reference spellings of a decorator are the same decorator', () => {
  const { FieldBuilder, FieldBuilderCustomField } = everything
  expect(FieldBuilder.EnabledBy).toBe(model.EnabledBy)
  expect(FieldBuilder.NullifyCheckbox).toBe(model.NullifyCheckbox)
  expect(FieldBuilderCustomField.DialogForm).toBe(model.DialogForm)
  expect(FieldBuilder.Checkbox).toBe(FieldBuilder.CheckBox)
})
