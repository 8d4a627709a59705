import { afterEach, expect, test, vi } from 'vitest'
import { createBinder, FieldBuilder } from 'fieldwright'

class Person {
  @FieldBuilder.TextField name = ''
}

afterEach(() => vi.unstubAllEnvs())

test('in production, a misused API still throws a BindError that names the mistake, the class and the property', () => {
  const binder = createBinder(Person)
  vi.stubEnv('NODE_ENV', 'production')
  expect(() => binder.getField('nmae')).toThrow(
    expect.objectContaining({ name: 'BindError', message: expect.stringMatching(/^noField\(Person, nmae,/) }),
  )
})
