import { IsNotEmpty, IsOptional, ValidateNested } from 'class-validator'
import { AutoForm, createBinder, FieldBuilder } from 'fieldwright'
import { describe, expect, test, vi } from 'vitest'
import { createSSRApp, reactive } from 'vue'
import { renderToString } from 'vue/server-renderer'

// A busy machine needs seconds for a hundred levels.
vi.setConfig({ testTimeout: 30_000 })

let checks = 0
class Link {
  @FieldBuilder.TextField @IsNotEmpty() name = 'a'
  @FieldBuilder.CustomField({ type: () => Link }) @IsOptional() @ValidateNested() next = null

  validateBean() {
    checks++
  }
}
class Folder {
  @FieldBuilder.TextField name = 'a'
  @FieldBuilder.List({ type: () => Folder }) folders = []
}

function chain(levels, make = () => new Link()) {
  let link = make()
  for (let i = 0; i < levels; i++) link = Object.assign(make(), { next: link })
  return link
}
const deepest = `${'next.'.repeat(100)}name`

describe.each([
  ['instances', (levels) => chain(levels)],
  ['plain JSON', (levels) => chain(levels, () => ({ name: 'a', next: null }))],
  ['a reactive item', (levels) => reactive(chain(levels))],
])('with %s', (_, make) => {
  test('the hundredth level is edited, undone and committed, with a few checks for each level', async () => {
    const binder = createBinder(Link, make(100))
    const read = (root) => deepest.split('.').reduce((at, key) => at[key], root)
    checks = 0
    binder.getField(deepest).setText('z')
    binder.undo()
    binder.redo()
    expect([binder.valid, read(binder.snapshot()), read(binder.item)]).toEqual([true, 'z', 'a'])
    await binder.commit()
    expect(read(binder.item)).toBe('z')
    expect(checks).toBeLessThan(1000)
  })

  test.each([101, 20_000])(
    '%i levels are an error that keeps the edit, and still give a snapshot',
    async (n) => {
      const binder = createBinder(Link, make(n))
      binder.getField('name').setText('z')
      expect([binder.snapshot().name, binder.valid]).toEqual(['z', false])
      await expect(binder.commit()).rejects.toThrow('Next is nested more than 100 levels deep')
      binder.refresh(make(n))
      expect([binder.item.name, binder.changes]).toEqual(['a', { name: 'z' }])
    },
  )

  test('a very deep value that replaces an edited one is merged as a conflict', () => {
    const binder = createBinder(Link, make(20_000))
    binder.getField('next').value = null
    const newer = make(20_001)
    binder.refresh(newer)
    expect(binder.conflicts.map(({ path }) => path)).toEqual(['next'])
  })
})

test('a listener on a very deep value hears of an edit', () => {
  const binder = createBinder(Link, chain(20_000))
  const heard = []
  binder.getField('next').onValueChange(({ name }) => heard.push(name))
  binder.getField('next.name').setText('z')
  expect(heard).toEqual(['z'])
})

test('a cycle that an edit makes is an error until it is undone', async () => {
  const binder = createBinder(Link, chain(2))
  binder.getField('next.next').value = binder.item
  const snapshot = binder.snapshot()
  expect(snapshot.next.next).toBe(snapshot)
  await expect(binder.commit()).rejects.toThrow('next.next: Next contains itself')
  binder.undo()
  expect(binder.valid).toBe(true)
})

test('lists have the same limits', async () => {
  const loop = new Folder()
  loop.folders.push(loop)
  let deep = new Folder()
  for (let i = 0; i < 20_000; i++) deep = Object.assign(new Folder(), { folders: [deep] })
  for (const [item, message] of [
    [loop, 'contains itself'],
    [deep, 'more than 100 levels deep'],
  ]) {
    const binder = createBinder(Folder, item)
    expect(binder.snapshot().folders).toHaveLength(1)
    await expect(binder.commit()).rejects.toThrow(message)
  }
})

test('deep or cyclic data that has no field is no obstacle', async () => {
  const item = Object.assign(new Link(), { log: chain(20_000, () => ({})) })
  item.log.owner = item
  const binder = createBinder(Link, item)
  binder.getField('name').setText('z')
  await binder.commit((snapshot) => expect(snapshot.log.owner).toBe(snapshot))
  expect(item.name).toBe('z')
})

test.each([false, true])('a server draws the notice at the limit, with view %s', async (view) => {
  const html = await renderToString(createSSRApp(AutoForm, { item: chain(20_000), view }))
  expect(html).toContain('Next is nested more than 100 levels deep')
})
