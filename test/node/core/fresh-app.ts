import { vi } from 'vitest'
import { createSSRApp, h } from 'vue'
import { renderToString } from 'vue/server-renderer'

/** The entry points that add to `fieldwright/core`. */
export const OPTIONAL = {
  'kinds/number': () => import('fieldwright/kinds/number'),
  'kinds/date': () => import('fieldwright/kinds/date'),
  'kinds/choice': () => import('fieldwright/kinds/choice'),
  'kinds/color': () => import('fieldwright/kinds/color'),
  'kinds/file': () => import('fieldwright/kinds/file'),
  'kinds/object': () => import('fieldwright/kinds/object'),
  'kinds/list': () => import('fieldwright/kinds/list'),
  'kinds/own': () => import('fieldwright/kinds/own'),
  'hand-binding': () => import('fieldwright/hand-binding'),
  'private-state': () => import('fieldwright/private-state'),
  'write-through': () => import('fieldwright/write-through'),
  refresh: () => import('fieldwright/refresh'),
  infer: () => import('fieldwright/infer'),
  sections: () => import('fieldwright/sections'),
  view: () => import('fieldwright/view'),
}

/** The core as a new app has it, which has imported only these other entry points. */
export async function coreWith(...entries: string[]): Promise<any> {
  vi.resetModules()
  const core = await import('fieldwright/core')
  for (const entry of entries) await OPTIONAL[entry]()
  return core
}

/** The HTML of an `AutoForm`. It rejects with the first error or warning. */
export async function render({ AutoForm, Fieldwright }, props): Promise<string> {
  const complaints = []
  const app = createSSRApp({ render: () => h(AutoForm, props) }).use(Fieldwright, { locale: 'en-US' })
  app.config.errorHandler = (error) => void complaints.push(error)
  app.config.warnHandler = (message) => void complaints.push(new Error(message))
  const html = await renderToString(app)
  if (complaints.length) throw complaints[0]
  return html
}

/** Matches the error that asks for an entry point, and for no other. */
export const askingFor = (entry: string) => ({
  name: 'BindError',
  imports: [`fieldwright/${entry}`],
})

/** The name of what `action` throws, and the imports that its message asks for. */
export async function refusal(action: () => unknown) {
  try {
    await action()
  } catch ({ name, message }) {
    const imports = Array.from(message.matchAll(/import '(.+?)'/g), ([, entry]) => entry)
    return imports.length ? { name, imports } : { name, message }
  }
}
