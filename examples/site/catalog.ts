// Finds the examples. Each is a folder in examples/ that holds:
//
//   about.json   its `About`
//   item.ts      default export: a function that returns the object for a plain <AutoForm> to edit, or
//   *-demo.vue   its own component; `defineExpose({ binder })` turns on the draft and committed panels
//
// Every .ts and .vue file in the folder but item.ts is shown as source, model.ts first. Subfolders are not shown.
import type { Component } from 'vue'

/** What an example's about.json holds. */
export interface About {
  title: string
  summary: string
  /** Lower comes first in the navigation. */
  order: number
  /** `wide` gives the demo the page's full width. `tall` puts the draft beside a long form, where it can be seen. */
  layout?: 'wide' | 'tall'
}

/** An example, as the navigation knows it. Its `id` is its folder's name. */
export interface Example extends About {
  id: string
}

/** A file, as it is on disk. */
export interface SourceFile {
  name: string
  text: string
}

/** The part of an example that loads when it is opened. */
export interface Content {
  demo?: Component
  item?: object
  sources: SourceFile[]
}

const abouts = import.meta.glob<About>('../*/about.json', { import: 'default', eager: true })
const items = import.meta.glob<() => object>('../*/item.ts', { import: 'default' })
const demos = import.meta.glob<Component>('../*/*-demo.vue', { import: 'default' })
const texts = import.meta.glob<string>(['../*/*.{ts,vue}', '!../*/item.ts', '!../site/*'], {
  import: 'default',
  query: '?raw',
})

/** Every example, in the order of the navigation. */
export const examples: Example[] = Object.entries(abouts)
  .map(([path, about]) => ({ ...about, id: path.split('/')[1]! }))
  .sort((a, b) => a.order - b.order)

/** Loads an example's code, with a new item each time. */
export async function loadExample(id: string): Promise<Content> {
  const folder = `../${id}/`
  const inFolder = <T>(files: Record<string, T>) =>
    Object.entries(files)
      .filter(([path]) => path.startsWith(folder))
      .map(([path, load]) => ({ name: path.slice(folder.length), load }))

  const [demo, createItem, sources] = await Promise.all([
    inFolder(demos)[0]?.load(),
    inFolder(items)[0]?.load(),
    Promise.all(inFolder(texts).map(async ({ name, load }) => ({ name, text: await load() }))),
  ])
  if (!demo && !createItem) throw new Error(`examples/${id} needs an item.ts or a *-demo.vue.`)
  sources.sort((a, b) => Number(b.name === 'model.ts') - Number(a.name === 'model.ts'))
  return { demo, item: createItem?.(), sources }
}
