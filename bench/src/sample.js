/** The middle value of a list of numbers. */
export const median = (list) => {
  const sorted = list.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

class Capped extends Error {}

/**
 * Measures one fresh page, less the steps in `stopped`. A step that fails or passes `cap` seconds ends the sample:
 * `stop` then says which and why, and `result` holds the steps before it.
 */
export async function sample(browser, url, { steps, layout, heapAfter }, stopped, cap) {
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
      new Promise((_, fail) => (timer = setTimeout(() => fail(new Capped(`>${cap} s`)), cap * 1000))),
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
    Object.assign(result, await call('verify', step))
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
    current = 'mount+layout'
    if (layout && !stopped[current]) result[current] = result.mount + (await measure('layout'))
    for (current of steps.filter((step) => !stopped[step])) {
      await measure(current)
      if (current === heapAfter) result.laterHeapMB = (await heapMB()) - heapBefore
    }
    return { result }
  } catch (error) {
    const failed = errors.length > 0 || !(error instanceof Capped)
    return { result, stop: { step: current, why: errors[0] ?? error.message, failed } }
  } finally {
    await page.close()
  }
}
