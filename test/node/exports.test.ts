import { expect, test } from 'vitest'
import * as everything from 'fieldwright'
import * as model from 'fieldwright/model'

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

test('fieldwright/model exports the decorators and the builder, and nothing else', () => {
  expect(Object.keys(model).sort()).toEqual(MODEL)
})

test('fieldwright adds binders, fields and components to those', () => {
  expect(Object.keys(everything).sort()).toEqual([...MODEL, ...WITH_VUE].sort())
  for (const name of MODEL) expect(everything[name]).toBe(model[name])
})

test('the reference spellings of a decorator are the same decorator', () => {
  const { FieldBuilder, FieldBuilderCustomField } = everything
  expect(FieldBuilder.EnabledBy).toBe(model.EnabledBy)
  expect(FieldBuilder.NullifyCheckbox).toBe(model.NullifyCheckbox)
  expect(FieldBuilderCustomField.DialogForm).toBe(model.DialogForm)
  expect(FieldBuilder.Checkbox).toBe(FieldBuilder.CheckBox)
})
