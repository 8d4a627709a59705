import { join } from 'node:path'

/** The folder that holds the package's `package.json`. */
export const projectRoot = join(import.meta.dirname, '..')

const inProject = (path) => join(projectRoot, path).replaceAll('\\', '/')

/** Vite aliases that let tests and examples import the sources by the names that users write. */
export const sourceAliases = [
  { find: /^fieldwright$/, replacement: inProject('index.ts') },
  { find: /^fieldwright\/core$/, replacement: inProject('core.ts') },
  { find: /^fieldwright\/(refresh|sections|view)$/, replacement: inProject('renderers/$1.ts') },
  {
    find: /^fieldwright\/(hand-binding|private-state|write-through)$/,
    replacement: inProject('src/features/$1.ts'),
  },
  { find: /^fieldwright\/infer$/, replacement: inProject('src/infer.ts') },
  { find: /^fieldwright\/kinds\/([\w-]+)$/, replacement: inProject('renderers/kinds/$1.ts') },
  { find: /^fieldwright\/model$/, replacement: inProject('src/model.ts') },
  { find: /^fieldwright\/style\.css(?=$|\?)/, replacement: inProject('renderers/styles/index.css') },
  { find: /^fieldwright\/vuetify$/, replacement: inProject('renderers/vuetify/index.ts') },
  { find: /^fieldwright\/vuetify\.css(?=$|\?)/, replacement: inProject('renderers/vuetify/style.css') },
  { find: /^fieldwright\/locales\/([\w-]+)$/, replacement: inProject('src/messages/locales/$1.ts') },
]
