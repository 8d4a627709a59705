import { tmpdir } from 'node:os'
import vue from '@vitejs/plugin-vue'
import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { findBrowser } from './tools/find-browser.js'
import { projectRoot, sourceAliases } from './tools/source-aliases.js'

// Stated here, because Vite reads `experimentalDecorators` only for the files that a tsconfig includes.
const oxc = { decorator: { legacy: true } }

// Lets tests use `template` strings.
const vueWithCompiler = { find: /^vue$/, replacement: 'vue/dist/vue.esm-bundler.js' }

// Vitest swaps in the Node build of Vue's compiler, which warns on every template in a browser.
const keepBrowserCompiler = {
  name: 'keep-browser-compiler',
  resolveId: {
    order: 'pre',
    filter: { id: /^@vue\/compiler-core$/ },
    handler(id, importer) {
      return this.resolve(`${id}/dist/compiler-core.esm-bundler.js`, importer)
    },
  },
}

const vuetifyComponents =
  'VAutocomplete VBtn VCard VCheckbox VChip VDialog VFileInput VIcon VInput VLabel VProgressCircular VRadio VSelect VSlider VTextField VTextarea'
    .split(' ')
    .map((name) => `vuetify/components/${name}`)

// No test measures time, and a machine may be slow.
const patient = { testTimeout: 60_000, hookTimeout: 60_000 }

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [vue()],
        oxc,
        resolve: { alias: sourceAliases },
        test: { name: 'node', include: ['test/{node,docs}/**/*.test.ts'], ...patient },
      },
      {
        plugins: [vue()],
        oxc,
        resolve: { alias: [...sourceAliases, vueWithCompiler] },
        // `page.screenshot({ path })` may write only to these folders.
        server: { fs: { allow: [projectRoot, tmpdir()] } },
        // A dependency that Vite discovers during a run reloads the page under the tests, so list them all.
        optimizeDeps: {
          noDiscovery: true,
          rolldownOptions: { plugins: [keepBrowserCompiler] },
          include: [
            '@tanstack/vue-virtual',
            'axe-core',
            'class-transformer',
            'class-validator',
            'eventsource-parser',
            'fast-check',
            'papaparse',
            'reflect-metadata/lite',
            'reka-ui',
            'vue',
            'vue-router',
            'vue/server-renderer',
            'vuetify',
            ...vuetifyComponents,
            'vuetify/directives/intersect',
            'vuetify/iconsets/mdi-svg',
          ],
        },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          ...patient,
          browser: {
            enabled: true,
            headless: true,
            // The window is roomy, because a test's viewport is scaled down to fit inside it.
            provider: playwright({
              launchOptions: await findBrowser(),
              contextOptions: { viewport: { width: 1920, height: 2400 } },
            }),
            instances: [{ browser: 'chromium' }],
            viewport: { width: 1024, height: 768 },
            api: { host: '127.0.0.1', strictPort: false },
            screenshotFailures: false,
          },
        },
      },
      {
        plugins: [vue()],
        oxc,
        resolve: { alias: sourceAliases },
        test: {
          name: 'server',
          include: ['test/server/**/*.test.ts'],
          testTimeout: 180_000,
          hookTimeout: 180_000,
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
      {
        test: {
          name: 'package',
          include: ['test/package/**/*.test.ts'],
          globalSetup: 'test/package/pack.ts',
          testTimeout: 600_000,
          hookTimeout: 600_000,
          // Last, so that installs and builds do not starve the browser tests into timeouts.
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
})
