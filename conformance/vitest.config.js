import { defineConfig } from 'vitest/config'

export default defineConfig({
  root: import.meta.dirname,
  oxc: { decorator: { legacy: true } },
  test: {
    include: ['test/*.test.ts'],
    globalSetup: ['../test/package/pack.ts', 'test/setup/install.ts'],
    // No test measures time, and a machine may be slow.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
