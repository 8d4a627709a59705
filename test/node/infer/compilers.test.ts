import { readFileSync } from 'node:fs'
import { compileFunction } from 'node:vm'
import * as mappedTypes from '@nestjs/mapped-types'
import * as transformer from 'class-transformer'
import * as validator from 'class-validator'
import ts from 'typescript'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { changesToJson, createBinder, fromJson } from 'fieldwright'

const MODULES = {
  '@nestjs/mapped-types': mappedTypes,
  'class-transformer': transformer,
  'class-validator': validator,
}

function compile(options) {
  const source = readFileSync(new URL('dtos.ts', import.meta.url), 'utf8')
  const compilerOptions = { module: 'commonjs', target: 'es2022', experimentalDecorators: true, ...options }
  const exports: any = {}
  const { outputText } = ts.transpileModule(source, { compilerOptions })
  compileFunction(outputText, ['exports', 'require'])(exports, (name) => MODULES[name])
  return exports
}

const widgets = (type, item = undefined) =>
  createBinder(type, item)
    .getFields()
    .map((field) => [field.name, field.widget])

const USER = Object.entries({
  name: 'TextField',
  email: 'EmailField',
  site: 'Input',
  age: 'IntegerField',
  score: 'NumberField',
  active: 'CheckBox',
  born: 'DatePicker',
  since: 'DatePicker',
  level: 'Select',
  size: 'Select',
  levels: 'CheckboxGroup',
  copies: 'List',
  home: 'CustomField',
  others: 'List',
})

describe.each([
  { emitDecoratorMetadata: true, useDefineForClassFields: true },
  { emitDecoratorMetadata: true, useDefineForClassFields: false },
  { emitDecoratorMetadata: false, useDefineForClassFields: true },
  { emitDecoratorMetadata: false, useDefineForClassFields: false },
])('compiled with %o', (options) => {
  const { CreateUser, UpdateUser, Login, Anonymous, Address, Level, Vague } = compile(options)

  test('a DTO and its mapped types get their widgets in the order declared', () => {
    expect(widgets(CreateUser)).toEqual(USER)
    expect(widgets(UpdateUser)).toEqual(USER)
    expect(widgets(Anonymous)).toEqual(USER.slice(2))
    expect(widgets(Login)).toEqual([USER[1], USER[3], ['password', 'PasswordField']])
  })

  test('typed text becomes values of the types that class-validator accepts', async () => {
    const binder = createBinder(CreateUser)
    binder.getField('copies').add()
    binder.getField('others').add()
    const typed = {
      name: 'Ada',
      email: 'a@example.com',
      age: '36',
      active: 'yes',
      born: '1990-02-03',
      since: '2020-01-02',
      level: 'Very high',
      size: '20',
      levels: 'Low',
      'copies.0': 'b@example.com',
      'others.0.street': 'Main',
    }
    for (const [path, text] of Object.entries(typed)) binder.getField(path).setText(text)
    await binder.commit()
    expect(validator.validateSync(binder.item)).toEqual([])
    expect(binder.item).toEqual({
      name: 'Ada',
      email: 'a@example.com',
      age: 36,
      score: 1.5,
      active: true,
      born: new Date('1990-02-03'),
      since: '2020-01-02',
      level: Level.VeryHigh,
      size: 20,
      levels: [Level.Low],
      copies: ['b@example.com'],
      others: [{ street: 'Main', country: 'DE' }],
    })
    expect(binder.item.others[0]).toBeInstanceOf(Address)
  })

  test('a PartialType sends only what was edited, and its absent nested object stays absent', async () => {
    const binder = createBinder(UpdateUser, fromJson(UpdateUser, { age: 3 }))
    expect(binder.getField('home.country').value).toBe('DE')
    binder.getField('name').setText('Ada')
    let body
    await binder.commit((snapshot, changes) => void (body = changesToJson(snapshot, changes)))
    expect(body).toEqual({ full_name: 'Ada' })
    expect('home' in binder.item).toBe(false)
  })

  test('where no rule tells the type, the compiler or a loaded value does, or a warning says so', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    expect(widgets(Vague, { count: 2 })).toEqual([['count', 'NumberField']])
    expect(warn).not.toHaveBeenCalled()
    expect(widgets(Vague)).toEqual(options.emitDecoratorMetadata ? [['count', 'NumberField']] : [])
    expect(warn).toHaveBeenCalledTimes(options.emitDecoratorMetadata ? 0 : 1)
  })
})
