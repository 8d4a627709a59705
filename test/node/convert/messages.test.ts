import * as classValidator from 'class-validator'
import { expect, test } from 'vitest'
import en from '../../../src/messages/locales/en.js'

test('every message under a rule has the name that class-validator reports', () => {
  const names = Object.values(classValidator).filter((value) => typeof value === 'string')
  const ours =
    /^(required|invalid|isLengthExact|not(Number|Integer|Date|DateTime|Time)|(number|date|time)[A-Z].*)$/
  expect(Object.keys(en).filter((key) => !ours.test(key) && !names.includes(key))).toEqual([])
})

test('every message names its field', () => {
  const templates = Object.values(en).flatMap((entry) =>
    typeof entry === 'string' ? entry : Object.values(entry),
  )
  expect(templates.filter((template) => !template.includes('{label}'))).toEqual([])
})
