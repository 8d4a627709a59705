import * as is from 'class-validator'
import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { FieldBuilder } from 'fieldwright'
import { mountForm, settle } from './page.js'

const input = (name) => document.querySelector<HTMLInputElement>(`[name="${name}"]`)

class Booking {
  @FieldBuilder.TextField @is.Length(2, 4) code = ''
  @is.IsInt() @is.Min(1) @is.Max(9) guests = 1
  @is.MinDate(new Date('2020-01-02')) @is.MaxDate(() => new Date('2030-03-04')) day = null
  @is.ValidateIf((booking) => booking.guests > 5) @is.MinLength(3) group = ''
}

test('the infer prop adds the undecorated fields, also later on', async () => {
  const { props } = mountForm({ item: new Booking() })
  expect(input('guests')).toBeNull()
  props.infer = true
  await settle()
  expect(input('guests').value).toBe('1')
})

test('bounds and lengths reach the inputs, and cut nothing short', async () => {
  mountForm({ item: new Booking(), infer: true })
  expect([input('code').minLength, input('code').dataset.maxlength]).toEqual([2, '4'])
  expect({ ...input('guests').dataset }).toEqual({ min: '1', max: '9' })
  expect([input('day').min, input('day').max]).toEqual(['2020-01-02', '2030-03-04'])
  expect(input('group').hasAttribute('minlength')).toBe(false)
  await userEvent.type(input('code'), 'abcdef')
  expect(input('code').value).toBe('abcdef')
})
