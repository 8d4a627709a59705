import axe from 'axe-core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { page, userEvent } from 'vitest/browser'
import { createApp } from 'vue'
import contractSource from '../../examples/contract/model.ts?raw'
import { examples } from '../../examples/site/catalog.js'
import SiteShell from '../../examples/site/site-shell.vue'

vi.setConfig({ testTimeout: 60_000 })

const SLOW = { timeout: 20_000 }
const region = (name) => page.getByRole('region', { name, exact: true })
const button = (name, within = page) => within.getByRole('button', { name, exact: true })
const textbox = (name, within = page) => within.getByRole('textbox', { name })
const toggle = (name) => page.getByRole('switch', { name }).click()

let app
let problems

async function open(id) {
  history.replaceState(null, '', `#/${id}`)
  app = createApp(SiteShell)
  app.config.warnHandler = app.config.errorHandler = (problem) => problems.push(problem)
  app.mount(document.body.appendChild(document.createElement('div')))
  await expect.element(region('Demo'), SLOW).toBeVisible()
}

async function violations() {
  // Colours are judged once their transitions have ended.
  const ending = document.getAnimations().filter((animation) => animation instanceof CSSTransition)
  await Promise.allSettled(ending.map((transition) => transition.finished))
  const { violations } = await axe.run(document.body)
  return violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`))
}

beforeEach(async () => {
  problems = []
  await page.viewport(1400, 900)
})

afterEach(() => {
  app.unmount()
  document.body.replaceChildren()
  expect(problems).toEqual([])
})

test.each(examples)(
  '$title is accessible in light, and in dark right-to-left on a phone',
  async ({ id, title }) => {
    await open(id)
    await expect.element(page.getByRole('heading', { level: 1 })).toHaveTextContent(title)
    await expect.element(region('Source')).toBeVisible()
    expect(await violations()).toEqual([])

    await toggle('Dark')
    await toggle('RTL')
    await page.viewport(360, 740)
    expect(getComputedStyle(region('Demo').element())).toMatchObject({
      colorScheme: 'dark',
      direction: 'rtl',
    })
    expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(360)
    expect(await violations()).toEqual([])
  },
)

test('the source shown is the file, to the letter', async () => {
  await open('contract')
  expect(region('Source').element().querySelector('pre').textContent).toBe(
    contractSource.replaceAll('\r', ''),
  )
})

test('a link opens its example and moves focus there, and an unknown address says so', async () => {
  await open('contract')
  await page.getByRole('link', { name: 'Sign-up' }).click()
  await expect.element(page.getByRole('heading', { name: 'Sign-up' })).toHaveFocus()
  await expect.element(textbox('Full name'), SLOW).toBeVisible()
  location.hash = '#/missing'
  await expect.element(page.getByRole('heading', { name: 'No such example' })).toBeVisible()
})

test('an edit to the contract shows in the draft at once, and in the committed object after Save', async () => {
  await open('contract')
  await textbox('Title').fill('Warehouse lease')
  await expect.element(region('Draft').getByRole('mark')).toHaveTextContent('title: "Warehouse lease"')
  await expect.element(region('Committed')).toHaveTextContent('title: "Office lease"')
  await button('Save').click()
  await expect.element(region('Committed')).toHaveTextContent('title: "Warehouse lease"')
  await expect.element(region('Draft')).toHaveTextContent('Clean')
})

test('a failed sign-up keeps its edits, and the next save commits them', async () => {
  await open('sign-up')
  await textbox('Full name').fill('Test')
  await textbox('Email').fill('test@example.com')
  await userEvent.keyboard('{Tab}long enough')
  await page.getByRole('checkbox', { name: 'I accept the terms' }).click()
  await toggle('Make the save fail')
  await button('Save').click()
  await expect.element(region('Demo'), SLOW).toHaveTextContent('The server is not answering.')
  await expect.element(region('Committed')).toHaveTextContent('email: ""')
  await toggle('Make the save fail')
  await button('Save').click()
  await expect.element(region('Committed'), SLOW).toHaveTextContent('email: "test@example.com"')
})

test('an edit two dialogs deep is committed only by Save', async () => {
  await open('nested-dialogs')
  const parent = page.getByRole('dialog', { name: 'Parent department' })
  const office = page.getByRole('dialog', { name: 'Office' })
  await page.getByRole('button', { name: /^Edit/ }).click()
  await parent.getByRole('button', { name: /^Change/ }).click()
  await textbox('City', office).fill('Braga')
  await button('OK', office).click()
  await expect.element(office).not.toBeInTheDocument()
  await button('OK', parent).click()
  await expect.element(region('Draft')).toHaveTextContent('Braga')
  await expect.element(region('Committed')).not.toHaveTextContent('Braga')
  await button('Save').click()
  await expect.element(region('Committed')).toHaveTextContent('Braga')
})

test('the Vuetify switch redraws the example, and its global styles leave with it', async () => {
  await open('contract')
  const shell = () => {
    const { boxSizing, overflowX, fontFamily } = getComputedStyle(document.documentElement)
    const accent = getComputedStyle(document.body).getPropertyValue('--fw-accent')
    return { boxSizing, overflowX, fontFamily, accent }
  }
  const nav = () => page.getByRole('navigation').element().getBoundingClientRect().toJSON()
  const before = { shell: shell(), nav: nav() }
  expect(document.querySelector('[data-vite-dev-id*=vuetify]')).toBeNull()

  await toggle('Vuetify')
  await expect.element(textbox('Title'), SLOW).toHaveClass('v-field__input')
  expect(shell()).not.toEqual(before.shell)
  expect(nav()).toEqual(before.nav)

  await toggle('Vuetify')
  await expect.element(textbox('Title'), SLOW).toHaveClass('fw-input')
  expect(shell()).toEqual(before.shell)
})
