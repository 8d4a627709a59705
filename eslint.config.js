import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import js from '@eslint/js'
import prettier from 'eslint-config-prettier/flat'
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript'
import { importX } from 'eslint-plugin-import-x'
import vue from 'eslint-plugin-vue'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

const LIBRARY = ['{index,core}.ts', '{decorators,src,renderers}/**/*.{ts,vue}']

/** From the bottom up. Each floor imports only from itself and those before it, types included. */
const FLOORS = [
  ['decorators'],
  [
    'src/convert',
    'src/messages',
    ...['check-argument', 'classes', 'errors', 'reactivity', 'values'].map((name) => `src/${name}.ts`),
  ],
  ['src/scan', 'src/infer.ts'],
  ['src/objects'],
  ['src/rules'],
  ['src/fields'],
  ['src/features', 'src/model.ts', 'src/model-exports.ts'],
  ['src/kinds'],
  ['src/binder'],
  ['src/access'],
  ['src/json'],
  ['src/sources', 'src/csv'],
  ['src/table'],
  ['src/admin'],
  ['renderers'],
  ['index.ts', 'core.ts', 'examples', 'test', 'tools', 'bench'],
]

/** All that the floors above `src/access` may import from the core: its public classes and types, and what registers itself. */
const CORE_FACES = {
  fields: [
    'abstract-field',
    'field',
    'field-of',
    'field-parts',
    'group/field-group',
    'layout-item',
    'settings',
  ],
  features: ['refresh'],
  kinds: [
    ...readdirSync(join(import.meta.dirname, 'src/kinds')).flatMap(
      (file) => /(.*)\.ts$/.exec(file)?.[1] ?? [],
    ),
    'list/list-field',
    'object/binder-custom-field',
    'object/field-builder-custom-field',
  ],
  binder: ['binder', 'create-binder', 'rows-binder'],
}

const zones = [
  ...FLOORS.slice(0, -1).map((target, i) => ({
    target,
    from: FLOORS.slice(i + 1).flat(),
    message: 'That is on a higher floor. See FLOORS in eslint.config.js.',
  })),
  ...Object.entries(CORE_FACES).map(([folder, faces]) => ({
    target: FLOORS.slice(FLOORS.findIndex(([name]) => name === 'src/access') + 1, -1).flat(),
    from: `src/${folder}`,
    except: faces.map((face) => `./${face}.ts`),
    message: 'Reach the inside of the core through src/access.',
  })),
]

const noVue = { regex: '^(vue($|/)|@vue/)', message: 'A server loads this folder without Vue.' }
const noEntryPoint = { regex: '^fieldwright($|/)', message: 'Import the file that defines it.' }
const noNode = { regex: '^node:', message: 'The library also runs in browsers.' }
const restrictImports = (...patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns: [noEntryPoint, noNode, ...patterns] }],
})

// Node 20 lacks the last three, though later versions have them.
const domGlobals = Object.keys(globals.browser)
  .filter((name) => !(name in globals['shared-node-browser']))
  .concat('navigator', 'localStorage', 'sessionStorage')

export default defineConfig(
  globalIgnores(['**/dist']),
  js.configs.recommended,
  ts.configs.recommended,
  vue.configs['flat/recommended'],
  prettier,
  {
    languageOptions: {
      globals: { ...globals.browser, ...globals.nodeBuiltin, process: 'readonly' },
      parserOptions: {
        parser: ts.parser,
        extraFileExtensions: ['.vue'],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      'no-eval': 'error',
      'no-implied-eval': 'error',
      'no-new-func': 'error',
      'vue/no-v-html': 'error',
      // These two are written for single-file components, and misjudge render functions and typed props.
      'vue/one-component-per-file': 'off',
      'vue/require-default-prop': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['**/*.vue'], rules: { 'no-undef': 'off' } }, // vue-tsc checks names, and knows the types too
  {
    files: LIBRARY,
    plugins: { 'import-x': importX },
    languageOptions: { parserOptions: { projectService: true } },
    settings: {
      'import-x/extensions': ['.ts', '.vue'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'], 'vue-eslint-parser': ['.vue'] },
      'import-x/resolver-next': [createTypeScriptImportResolver()],
    },
    rules: {
      ...restrictImports(),
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      // `import { type A }` still loads the module, which the cycle and direction rules would overlook.
      '@typescript-eslint/no-import-type-side-effects': 'error',
      '@typescript-eslint/await-thenable': 'error',
      '@typescript-eslint/no-floating-promises': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':matches(Property[key.name=/^(inner|outer)HTML$/], MemberExpression[property.name=/^(inner|outer|insertAdjacent)HTML$/])',
          message: 'Text stays text: render it as a child, never as HTML.',
        },
      ],
    },
  },
  {
    files: ['{decorators,src}/**/*.ts'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...[...new Set(domGlobals)].map((name) => ({ name, message: 'Form logic runs under plain Node.' })),
      ],
    },
  },
  {
    files: ['renderers/vuetify/**/*.ts'],
    rules: {
      'import-x/no-restricted-paths': 'off',
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            noNode,
            { regex: '^(\\.\\./|fieldwright/)', message: "Use what 'fieldwright' exports." },
          ],
        },
      ],
    },
  },
  {
    // Each merges an interface into its class: for members that it gets at run time, or to be raw for the compiler.
    files: [
      'src/fields/{abstract-field,group/field-container,node}.ts',
      'src/binder/{binder,rows-binder}.ts',
    ],
    rules: {
      '@typescript-eslint/no-unsafe-declaration-merging': 'off',
      '@typescript-eslint/no-empty-object-type': 'off',
      '@typescript-eslint/no-unused-vars': [
        'error',
        { argsIgnorePattern: '^_', varsIgnorePattern: '^(V|Whole)$' },
      ],
    },
  },
  {
    files: ['{decorators,src/scan,src/fields/builder}/**/*.ts', 'src/{model,model-exports}.ts'],
    rules: restrictImports(noVue),
  },
  {
    files: ['**/*.cjs'],
    languageOptions: { globals: globals.commonjs },
    rules: { '@typescript-eslint/no-require-imports': 'off' },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  {
    // A type test declares things only to have them compiled.
    files: ['test/types/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', '@typescript-eslint/no-unused-expressions': 'off' },
  },
)
