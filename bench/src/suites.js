import { formTables, growthTable, tableTable } from './tables.js'

/**
 * Each suite has its steps in pages/<name>.js, and its contenders in contenders/<name>/.
 * `steps` follow the mount, in order. `heapAfter` names the one after which the heap is measured again.
 */
export const SUITES = {
  flat: {
    sizes: [100, 1000, 10_000],
    layout: true,
    steps: ['key', 'submit', 'load', 'reject'],
    print: (run) => [...formTables(run, (n) => `Flat form, ${n} fields`), ...growthTable(run)],
  },
  nested: {
    sizes: [100],
    layout: true,
    steps: ['key', 'add', 'submit'],
    print: (run) => formTables(run, (n) => `Nested form, ${n} rows of 10 fields`),
  },
  table: {
    sizes: [1000, 100_000],
    steps: ['key', 'commit', 'save', 'rows'],
    heapAfter: 'rows',
    print: tableTable,
  },
}
