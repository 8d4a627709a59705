import { AutoForm, createBinder, createListBinder, useUnsavedGuard } from 'fieldwright'
import { expect, onTestFinished, test, vi } from 'vitest'
import { h, KeepAlive, ref } from 'vue'
import { createMemoryHistory, createRouter, RouterView } from 'vue-router'
import { Contract, Person, Supplier } from './models.js'
import { button, click, mount, settle, type } from './page.js'

const holdsTab = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }))

async function show(source, options = undefined, { binder = undefined, keepAlive = false } = {}) {
  const Edit = {
    setup() {
      useUnsavedGuard(source, options)
      return () => (binder ? h(AutoForm, { binder }) : h('p'))
    },
  }
  const routes = [
    { path: '/edit/:id', component: Edit },
    { path: '/:other', component: { render: () => h('p') } },
  ]
  const router = createRouter({ history: createMemoryHistory(), routes })
  await router.push('/edit/1')
  const kept = ({ Component }) => h(KeepAlive, Component)
  mount(
    { render: () => h(RouterView, null, keepAlive ? kept : undefined) },
    { setup: (app) => app.use(router) },
  )
  async function go(path) {
    await router.push(path)
    await settle()
    return router.currentRoute.value.fullPath
  }
  return { router, go }
}

test('edits hold the tab and the route until the person agrees to leave', async () => {
  const confirm = vi.spyOn(window, 'confirm').mockReturnValueOnce(false).mockReturnValueOnce(true)
  onTestFinished(() => confirm.mockRestore())
  const binder = createBinder(Person, new Person(), { locale: 'en' })
  const { go } = await show(binder, undefined, { binder })
  expect([holdsTab(), await go('/edit/2')]).toEqual([false, '/edit/2'])
  await type('Name', 'Bea')
  expect([holdsTab(), await go('/list'), await go('/list')]).toEqual([true, '/edit/2', '/list'])
  expect([holdsTab(), await go('/help')]).toEqual([false, '/help'])
  expect(confirm.mock.calls).toEqual(Array(2).fill(['Leave this page? Your changes have not been saved.']))
})

test('another record is leaving, and a query is not, unless `leaves` says so', async () => {
  const confirm = () => false
  const { go } = await show(() => true, { confirm })
  expect([await go('/edit/2'), await go('/edit/1?tab=2')]).toEqual(['/edit/1', '/edit/1?tab=2'])
  const strict = await show(() => true, { confirm, leaves: (to, from) => to.fullPath !== from.fullPath })
  expect(await strict.go('/edit/1?tab=2')).toBe('/edit/1')
})

test('a commit lets go of the tab at once', async () => {
  const binder = createListBinder(Person, [new Person()])
  await show(binder)
  binder.add()
  expect(holdsTab()).toBe(true)
  await binder.commit()
  expect(holdsTab()).toBe(false)
})

test('edits in an open dialog count, and merely opening one does not', async () => {
  const binder = createBinder(Supplier)
  await show(() => binder, undefined, { binder })
  await click(button('Edit Address'))
  await click(button('Edit Region'))
  expect(holdsTab()).toBe(false)
  await type('Country', 'Chile')
  expect([binder.modified, holdsTab()]).toEqual([false, true])
  await type('Country', 'Norway')
  expect(holdsTab()).toBe(false)
  await type('Country', 'Peru{Enter}')
  expect(holdsTab()).toBe(true)
  await click(button('Cancel'))
  expect(holdsTab()).toBe(false)

  const contract = createBinder(Contract)
  await show(contract)
  contract.getField('term').dialog.open()
  expect(holdsTab()).toBe(false)
})

test('a slow question is asked once, through further clicks and a redirect', async () => {
  let answer
  const confirm = vi.fn(() => new Promise((resolve) => (answer = resolve)))
  const { router, go } = await show({ modified: true }, { confirm })
  router.beforeEach((to) => (to.path === '/admin' ? '/login' : true))
  void go('/list')
  await settle()
  const arrived = go('/admin')
  await settle()
  answer(true)
  expect(await arrived).toBe('/login')
  expect(confirm).toHaveBeenCalledOnce()
})

test('a page that is kept alive guards the tab, and no route but its own', async () => {
  const confirm = vi.fn(() => true)
  const { go } = await show(ref(true), { confirm }, { keepAlive: true })
  await go('/list')
  await go('/help')
  expect([confirm.mock.calls.length, holdsTab()]).toEqual([1, true])
})

test('it needs no router, but does need a component', () => {
  mount({ setup: () => (useUnsavedGuard({ modified: true }), () => null) })
  expect(holdsTab()).toBe(true)
  expect(() => useUnsavedGuard({ modified: true })).toThrow("in a component's setup")
})
