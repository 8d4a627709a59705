import { tmpdir } from 'node:os'
import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { findBrowser } from './tools/find-browser.js'
import { projectRoot, sourceAliases } from './tools/source-aliases.js'

// Stated here, because Vite reads `experimentalDecorators` only for the files that a tsconfig includes.
const oxc = { decorator: { legacy: true } }

// Lets tests use `template` strings. Vitest would swap in the compiler's Node build, which warns on every use.
const templateCompiler = [
  { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' },
  { find: /^@vue\/compiler-core$/, replacement: '@vue/compiler-core/dist/compiler-core.esm-bundler.js' },
]

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [vue()],
        oxc,
        resolve: { alias: sourceAliases },
        test: { name: 'node', include: ['test/node/**/*.test.ts'] },
      },
      {
        plugins: [vue()],
        oxc,
        resolve: { alias: [...sourceAliases, ...templateCompiler] },
        // `page.screenshot({ path })` may write only to these folders.
        server: { fs: { allow: [projectRoot, tmpdir()] } },
        // A dependency that Vite discovers during a run reloads the page under the tests, so list them all.
        optimizeDeps: {
          noDiscovery: true,
          include: [
            '@internationalized/number',
            'axe-core',
            'class-transformer',
            'class-validator',
            'fast-check',
            'reflect-metadata',
            'reflect-metadata/lite',
            'vue',
          ],
        },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          browser: {
            enabled: true,
            headless: true,
            provider: playwright({ launchOptions: await findBrowser() }),
            instances: [{ browser: 'chromium' }],
            viewport: { width: 1024, height: 768 },
            api: { host: '127.0.0.1', strictPort: false },
            screenshotFailures: false,
          },
        },
      },
      {
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            checker: 'vue-tsc',
            include: ['test/types/**/*.test-d.ts'],
            tsconfig: 'test/types/tsconfig.json',
          },
        },
      },
    ],
  },
})
