import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle } from './bundle.js'
import { median, sample } from './sample.js'
import { serve } from './serve.js'

const root = join(import.meta.dirname, '..')

/** Every ratio rests on these two, so they get all their samples whatever that takes. */
const UNLIMITED = ['plain', 'fieldwright']

function versionsIn(adapter) {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))
  const source = readFileSync(adapter, 'utf8')
  return Object.fromEntries(Object.entries(dependencies).filter(([dep]) => source.includes(`from '${dep}'`)))
}

function mediansOf({ samples, stopped }) {
  const keys = [...new Set(samples.flatMap(Object.keys))].filter((key) => !stopped[key])
  return Object.fromEntries(keys.map((key) => [key, median(samples.flatMap((each) => each[key] ?? []))]))
}

/** Measures the contenders in `adapters` (paths by name) at each size, and returns the figures by name. */
export async function runSuite(browser, suite, adapters, { samples, cap, budget }) {
  const { sizes, steps } = suite
  const names = [...adapters.keys()]
  const bundles = new Map()
  const contenders = {}
  for (const [name, adapter] of adapters) {
    bundles.set(name, await bundle(join(root, `pages/${suite.name}.js`), adapter))
    const empty = sizes.map((n) => [n, { rounds: 0, seconds: 0, stopped: {}, samples: [] }])
    contenders[name] = { versions: versionsIn(adapter), sizes: Object.fromEntries(empty) }
  }
  const server = await serve(bundles)

  /** One sample. After a step that stops, it goes on in a fresh page without that step. */
  async function measure(name, n) {
    const at = contenders[name].sizes[n]
    const mayGoOn = () => !at.stopped.mount && (UNLIMITED.includes(name) || at.seconds < budget)
    if (!mayGoOn()) return
    at.rounds++
    do {
      const start = Date.now()
      const { result, stop } = await sample(browser, server.url(name, n), suite, at.stopped, cap)
      const seconds = (Date.now() - start) / 1000
      at.seconds += seconds
      at.samples.push(result)
      console.error(`${suite.name} ${n} ${name}: ${seconds} s${stop ? `, ${stop.step} ${stop.why}` : ''}`)
      if (!stop) return
      at.stopped[stop.step] = stop
      // What is too slow here is too slow at every larger size.
      for (const larger of sizes.filter((size) => size > n && !stop.failed))
        contenders[name].sizes[larger].stopped[stop.step] ??= stop
      if (stop.step === steps.at(-1)) return
    } while (mayGoOn())
  }

  try {
    for (let round = 0; round < samples; round++)
      for (const n of sizes)
        // Interleaved, and rotated each round.
        for (const i of names.keys()) await measure(names[(i + round) % names.length], n)
  } finally {
    server.close()
  }

  for (const [name, own] of Object.entries(contenders)) {
    own.gzipBytes = server.gzipBytes(name, '.js')
    own.cssGzipBytes = server.gzipBytes(name, '.css')
    for (const at of Object.values(own.sizes)) at.medians = mediansOf(at)
  }
  return contenders
}
