import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { createSSRApp, h, markRaw, reactive, readonly, ref, shallowReadonly, toRefs } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { AutoForm, createBinder, createListBinder, FieldBuilder } from 'fieldwright'
import { json } from '../commits.js'

const { TextField, CustomField } = FieldBuilder

/** A new class each time, since a warning is given once. */
function profileClass() {
  class Profile {
    @TextField name = 'Ann'
  }
  return Profile
}

describe('a read-only item', () => {
  let warn
  beforeEach(() => void (warn = vi.spyOn(console, 'warn').mockImplementation(() => {})))
  afterEach(() => warn.mockRestore())

  test.each([
    ['readonly', (item) => readonly(reactive(item))],
    ['shallowReadonly', shallowReadonly],
    ['frozen', Object.freeze],
  ])('makes the binder read-only, with one warning (%s)', (_, lock) => {
    const Profile = profileClass()
    const binder = createBinder(Profile, lock(new Profile()))
    binder.discard()
    binder.refresh()
    expect([binder.readOnly, binder.getField('name').readOnly]).toEqual([true, true])
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/read-?only/i)]])
  })

  test('makes a list binder read-only, with one warning for all its rows', () => {
    const Profile = profileClass()
    const binder = createListBinder(Profile, readonly([new Profile(), new Profile()]))
    expect(binder.rows.map((row) => row.getField('name').readOnly)).toEqual([true, true])
    expect([binder.readOnly, warn.mock.calls.length]).toEqual([true, 1])
  })

  test('leaves the binder writable again once a writable item follows it', async () => {
    const Profile = profileClass()
    const binder = createBinder(Profile, readonly(new Profile()))
    expect(binder.readOnly).toBe(true)
    binder.item = new Profile()
    expect(binder.readOnly).toBe(false)
    binder.getField('name').setText('Bea')
    await binder.commit()
    expect(binder.item.name).toBe('Bea')
  })

  test('has a form with no Save to press', async () => {
    const Profile = profileClass()
    async function canSave(item) {
      const binder = createBinder(Profile, item)
      const html = await renderToString(createSSRApp(() => h(AutoForm, { binder })))
      return (html.match(/<button[^>]*type="submit"[^>]*>/g) ?? []).some((tag) => !/ disabled/.test(tag))
    }
    expect([await canSave(new Profile()), await canSave(readonly(new Profile()))]).toEqual([true, false])
  })

  test('is not what a writable item with a frozen nested object is', () => {
    const Profile = profileClass()
    class Account {
      @CustomField profile = Object.freeze(new Profile())
    }
    const binder = createBinder(Account)
    binder.getField('profile.name').setText('Bea')
    expect([binder.readOnly, warn.mock.calls]).toEqual([false, []])
  })
})

describe('a Pinia store', () => {
  /** Built as Pinia builds one: its own members, the state as refs, and the actions, in one reactive object. */
  function createStore() {
    const pinia = markRaw({ state: ref({ profile: { name: 'Ann', visits: 3 } }), _s: new Map() })
    const state = pinia.state.value.profile
    const store = reactive({
      _p: pinia,
      $id: 'profile',
      $patch: (values) => Object.assign(state, values),
      $subscribe: () => () => {},
      ...toRefs(state),
      rename: (name) => (store.name = name),
    })
    Object.defineProperty(store, '$state', { get: () => state, set: store.$patch })
    pinia._s.set('profile', store)
    return store
  }

  test("has a snapshot with its state, and none of Pinia's own keys", () => {
    const store = createStore()
    const binder = createBinder(profileClass(), store)
    binder.getField('name').setText('Bea')
    const snapshot = binder.snapshot()
    expect(Object.keys(snapshot).filter((key) => /^[$_]/.test(key))).toEqual([])
    expect([json(snapshot), store.name]).toEqual([{ name: 'Bea', visits: 3 }, 'Ann'])
  })

  test('gives save its state, and is written through its refs', async () => {
    const store = createStore()
    const binder = createBinder(profileClass(), store)
    binder.getField('name').setText('Bea')
    let saved
    await binder.commit((snapshot) => void (saved = snapshot))
    expect(json(store.$state)).toEqual({ name: 'Bea', visits: 3 })
    expect(Object.keys(saved)).not.toContain('$id')
    expect(json(saved)).toEqual(json(store.$state))
  })

  test('is not what an object with a $id of its own is', () => {
    const item = { $id: 'doc-1', _rev: 2, name: 'Ann' }
    expect(json(createBinder(profileClass(), reactive(item)).snapshot())).toEqual(item)
  })
})
