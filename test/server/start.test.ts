import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { expect, onTestFinished, test } from 'vitest'
import { createRestSource } from 'fieldwright'
import { Customer } from '../../examples/shop/model.js'
import { customer, failure } from '../node/sources/contract.js'

async function start(folder) {
  const server = spawn(process.execPath, [join(import.meta.dirname, '../../tools/serve-examples.js')], {
    env: { ...process.env, PORT: '0', SHOP_DATA: folder, SHOP_ORDERS: '', DATABASE_URL: '' },
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  const ended = once(server, 'exit')
  const stop = (signal) => (server.kill(signal), ended)
  onTestFinished(async () => void (await stop('SIGKILL')))
  for await (const line of createInterface(server.stdout)) {
    const [url] = /http:\S+/.exec(line) ?? []
    if (url)
      return { url, stop, source: createRestSource(Customer, { url: `${url}api/customers`, timeout: 0 }) }
  }
  throw new Error('The server ended before it printed its address.')
}

// About PGlite's folder, and Windows has no signal that a process can catch.
test.skipIf(process.env.TEST_DATABASE_URL || process.platform === 'win32')(
  'npm start serves the API beside the examples, and one server at a time has the data folder',
  async () => {
    const folder = mkdtempSync(join(tmpdir(), 'shop-'))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const [first, second] = [await start(folder), await start(folder)]
    expect(await (await fetch(first.url)).text()).toContain('<html')
    const made = await first.source.create(customer())
    expect((await failure(second.source.get(made.id))).message).toMatch(/Another server .* SHOP_DATA/)

    await first.stop('SIGKILL')
    expect(await second.source.get(made.id)).toEqual(made)
    expect(await second.stop('SIGINT')).toEqual([0, null])
    expect(readdirSync(join(folder, 'claims'))).toEqual([])
  },
)
