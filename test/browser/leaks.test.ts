import { IsNotEmpty, ValidateIf } from 'class-validator'
import { AutoForm, createBinder, EnabledBy, FieldBuilder, useBinder, useUnsavedGuard } from 'fieldwright'
import { expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import { createApp, h, nextTick, reactive, ref } from 'vue'
import { createMemoryHistory, createRouter } from 'vue-router'
import { field, mount, mountForm, settle, type } from './page.js'

class Place {
  @FieldBuilder.TextField @IsNotEmpty() city = 'Oslo'
}
class Trip {
  // It has no field, so rules and conditions read it from the item itself.
  limit = 10
  @FieldBuilder.NumberField nights = 1.5
  @FieldBuilder.CheckBox paid = true
  @FieldBuilder.TextField
  @EnabledBy((trip) => trip.paid && trip.limit > 0)
  @ValidateIf((trip) => trip.nights < trip.limit)
  @IsNotEmpty()
  receipt = 'R1'
  @FieldBuilder.CustomField({ type: () => Place }) place = new Place()

  validateBean() {
    if (this.nights > this.limit) return 'Too long'
  }
}

async function survivors(refs) {
  // A WeakRef holds its target until the task that made it ends.
  await settle()
  await cdp().send('HeapProfiler.collectGarbage')
  return refs.filter((it) => it.deref()).length
}

const locale = ref('de-DE')

test.each([
  ['a plain item', new Trip()],
  ['a reactive item', reactive(new Trip())],
])('1,000 forms over %s leave no binder behind', { timeout: 120_000 }, async (_, item) => {
  // Chromium 147's style engine, unlike 156's, holds on to a removed input whose `:disabled` state it had to restyle.
  const sheets = [...document.styleSheets]
  for (const sheet of sheets) sheet.disabled = true
  onTestFinished(() => sheets.forEach((sheet) => (sheet.disabled = false)))
  const binders = []
  const shown = ref(0)
  const kept = []
  function use(binder) {
    if (!binder || binder.modified) return
    binders.push(new WeakRef(binder))
    // Proves that the count sees a binder that is still held.
    if (binders.length === 500) kept.push(binder)
    binder.getField('nights').setText('20')
    binder.getField('paid').value = false
    binder.getField('place.city').setText('')
    void binder.validate()
  }
  const Own = {
    setup() {
      const binder = useBinder(Trip, item, { locale })
      useUnsavedGuard(binder)
      use(binder)
      return () => h(AutoForm, { binder })
    },
  }
  const given = (key) => h(AutoForm, { key, item, options: { locale }, ref: (form) => use(form?.binder) })
  const router = createRouter({ history: createMemoryHistory(), routes: [{ path: '/', component: {} }] })
  const render = () => (!shown.value ? null : shown.value % 2 ? h(Own) : given(shown.value))
  mount({ render }, { setup: (app) => app.use(router) })
  // For three seconds after it starts, Vue's development build keeps every component for devtools that may come.
  await new Promise((resolve) => setTimeout(resolve, 3100))
  for (let i = 1; i <= 1000; i++) {
    shown.value = i
    await nextTick()
    await nextTick()
  }
  shown.value = 0
  await settle()
  expect(binders).toHaveLength(1000)
  expect(await survivors(binders)).toBe(kept.length)
})

test('a binder that outlives the component that made it keeps working', async () => {
  const item = reactive(new Trip())
  const language = ref('de-DE')
  let binder
  const first = createApp({
    setup() {
      binder = createBinder(Trip, item, { locale: language })
      return () => h(AutoForm, { binder })
    },
  })
  first.mount(document.createElement('div'))
  binder.getField('nights').setText('2,5')
  expect(binder.valid).toBe(true)
  first.unmount()

  item.limit = 2
  expect([binder.valid, binder.errors]).toEqual([false, ['Too long']])
  binder.getField('paid').value = false
  expect(binder.getField('receipt').text).toBe('')
  language.value = 'en-US'
  mountForm({ binder })
  expect(field('Nights')).toHaveValue('2.5')
  await type('Nights', '2')
  await binder.commit()
  expect(item).toMatchObject({ nights: 2, paid: false, receipt: '' })
})
