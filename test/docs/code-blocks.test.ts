// Compiles every `ts` and `vue` block in README.md and docs/, in one run of vue-tsc with the project's strict options.
//
// - Each block is a module of its own, so it needs its imports. None can opt out.
// - A block may name its file after the language: ```ts contract.ts. Other blocks on the same page can then
//   import './contract.js' (or './contract-page.vue').
// - To show a mistake, put `// @ts-expect-error` above it.
// - Errors give the page and its line. Run this alone with `npx vitest run test/docs`.
import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { parse } from 'vue/compiler-sfc'
import { projectRoot } from '../../tools/source-aliases.js'
import { codeBlocks, pages } from './markdown.js'

const EXTENSIONS = { ts: 'ts', typescript: 'ts', vue: 'vue' }

const TSCONFIG = {
  extends: join(projectRoot, 'tsconfig.json'),
  compilerOptions: { moduleDetection: 'force', allowJs: true, checkJs: true },
  vueCompilerOptions: { checkUnknownComponents: true, checkUnknownProps: true },
  include: ['pages'],
}

// Compiled along with the real pages, to prove that the run finds mistakes.
const faulty = {
  path: 'faulty.md',
  text: [
    ...['```ts count.ts', 'export const count = 1', '```'],
    ...['```ts', "import { count } from './count.js'", 'count.trim()', '```'],
    ...['```vue', '<template><NotImported /></template>', '```'],
    ...['```vue', '<template><div></template>', '```'],
  ].join('\n'),
}

function extract({ path, text }, folder) {
  return codeBlocks(text)
    .filter(({ language }) => language in EXTENSIONS)
    .flatMap(({ language, name, code, line }) => {
      const extension = EXTENSIONS[language]
      if (name && !name.endsWith(`.${extension}`))
        return `${path}:${line}: "${name}" must end in .${extension}, or it would not be compiled`
      const file = join(folder, 'pages', path, name ?? `line-${line}.${extension}`)
      // Padded, so that the compiler's line numbers are the page's.
      const padded = '\n'.repeat(line) + code
      mkdirSync(dirname(file), { recursive: true })
      // Refuses a second block of the same name, which would hide the first.
      writeFileSync(file, padded, { flag: 'wx' })
      // vue-tsc passes over malformed markup.
      const malformed = extension === 'vue' ? parse(padded).errors : []
      return malformed.map((error) => `${path}:${error.loc?.start.line ?? line}: ${error.message}`)
    })
}

function compile(folder) {
  symlinkSync(join(projectRoot, 'node_modules'), join(folder, 'node_modules'), 'junction')
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(TSCONFIG))
  const vueTsc = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')
  const run = spawnSync(process.execPath, [vueTsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' })
  return (run.stdout + run.stderr)
    .split(/\r?\n(?=\S)/)
    .filter(Boolean)
    .map((error) => error.trim().replace(/^pages\/(.+?\.md)\/.+?\((\d+),\d+\)/, '$1:$2'))
}

let errors
const isFaulty = (error) => error.startsWith(faulty.path)

beforeAll(() => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fieldwright-docs-')))
  try {
    errors = [...pages, faulty].flatMap((page) => extract(page, folder)).concat(compile(folder))
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}, 180_000)

test('every ts and vue block in the docs compiles', () => {
  expect(errors.filter((error) => !isFaulty(error))).toEqual([])
})

test('a wrong type, an unknown component and malformed markup are each reported at their line', () => {
  const places = errors.filter(isFaulty).map((error) => error.split(': ')[0])
  expect(new Set(places)).toEqual(new Set(['faulty.md:6', 'faulty.md:9', 'faulty.md:12']))
})
