/** The steps after mounting, in order. */
export const STEPS = ['key', 'submit', 'load', 'reject']

/** The middle value of a list of numbers. */
export const median = (list) => {
  const sorted = list.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Measures one fresh page. A step that fails or passes `cap` seconds goes into `stopped` and ends the sample. */
export async function sample(browser, url, stopped, cap) {
  const page = await browser.newPage()
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto(url)
  const cdp = await page.context().newCDPSession(page)
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' }) // CPU time, not wall time

  async function call(method, step) {
    let timer
    const { result, exceptionDetails } = await Promise.race([
      cdp.send('Runtime.evaluate', {
        expression: `bench.${method}('${step}')`,
        awaitPromise: true,
        returnByValue: true,
      }),
      new Promise((_, fail) => (timer = setTimeout(() => fail(new Error(`>${cap}s`)), cap * 1000))),
    ]).finally(() => clearTimeout(timer))
    if (exceptionDetails) throw new Error(exceptionDetails.exception.description.split('\n')[0])
    return result.value
  }
  async function cpuMs() {
    const { metrics } = await cdp.send('Performance.getMetrics')
    const get = (name) => metrics.find((metric) => metric.name === name).value * 1000
    return get('TaskDuration') - get('DevToolsCommandDuration')
  }
  async function heapMB() {
    for (let i = 0; i < 2; i++) await cdp.send('HeapProfiler.collectGarbage')
    return (await cdp.send('Runtime.getHeapUsage')).usedSize / 1e6
  }

  const result = {}
  let current = 'mount'
  let overhead = 0
  async function measure(step) {
    await call('prepare', step)
    const before = await cpuMs()
    const { wall, count } = await call('run', step)
    const cpu = (await cpuMs()) - before - overhead
    await call('verify', step)
    if (errors.length) throw new Error(errors[0])
    result[`${step}Wall`] = wall / count
    if (step === 'key') result.keyCount = count
    return (result[step] = cpu / count)
  }

  try {
    overhead = result.overhead = median([await measure('idle'), await measure('idle'), await measure('idle')])
    const heapBefore = await heapMB()
    await measure('mount')
    result.afterMount = await measure('idle') // near 0 if the mount had really settled
    result.heapMB = (await heapMB()) - heapBefore
    result['mount+layout'] = result.mount + (await measure('layout'))
    for (current of STEPS) if (!stopped[current]) await measure(current)
    return result
  } catch (error) {
    stopped[current] = errors[0] ?? error.message
  } finally {
    await page.close()
  }
}
