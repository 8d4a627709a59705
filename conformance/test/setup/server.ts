import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, vi } from 'vitest'

export const serversFolder = join(import.meta.dirname, '../../servers')

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}

/** Runs a server for the tests of the calling file, with its port in `PORT`. Resolves to its origin. */
export async function useServer(command: (port: number) => string[], env: Record<string, string> = {}) {
  const port = await freePort()
  const origin = `http://127.0.0.1:${port}`
  let stop: () => Promise<unknown>

  beforeAll(async () => {
    const [program, ...args] = command(port)
    const child = spawn(program, args, {
      cwd: serversFolder,
      env: { ...process.env, ...env, PORT: `${port}` },
    })
    let output = ''
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text))
    const closed = once(child, 'close')
    stop = () => (child.kill(), closed)

    const answers = () =>
      fetch(origin).then(
        () => true,
        () => false,
      )
    const ready = vi.waitUntil(async () => child.exitCode !== null || (await answers()), 120_000)
    await Promise.race([ready, closed])
    if (child.exitCode !== null) throw new Error(`The server did not start.\n${output}`)
  })
  afterAll(() => stop?.())

  return origin
}
