import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { serversFolder, useServer } from './server.js'
import type { Api } from './shop.js'

// Debian installs Django for this Python, which need not be the first on the PATH.
const python = process.env.DJANGO_PYTHON ?? '/usr/bin/python3'
const MANAGE = ['-B', join(serversFolder, 'django/manage.py')]

/** Runs Django on a new database for the tests of the calling file. */
export async function useDjango() {
  const env = { DATA_DIR: mkdtempSync(join(tmpdir(), 'fieldwright-django-')) }
  const manage = (args: string[], more = {}) =>
    execFileSync(python, [...MANAGE, ...args], { env: { ...process.env, ...env, ...more } })

  beforeAll(() => void manage(['migrate', '--run-syncdb']))
  afterAll(() => rmSync(env.DATA_DIR, { recursive: true }))
  const origin = await useServer(
    (port) => [python, ...MANAGE, 'runserver', '--noreload', `127.0.0.1:${port}`],
    env,
  )

  /** `prefix` is one of the configurations in `urls.py`. */
  const api = (prefix: string): Api => ({
    name: `Django, ${prefix}`,
    dialect: 'django',
    orders: `${origin}/api/${prefix}/orders/`,
    customers: `${origin}/api/${prefix}/customers/`,
    proxied: true,
  })
  return { origin, api, manage }
}
