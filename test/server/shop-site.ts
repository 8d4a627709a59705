import { once } from 'node:events'
import { createReadStream, existsSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { openShop } from '../../examples/shop/server/shop.js'
import { projectRoot, sourceAliases } from '../../tools/source-aliases.js'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' }

/** Built, because Vite's development server reloads its pages when it comes back. */
export const buildSite = (outDir) =>
  build({
    root: join(projectRoot, 'examples'),
    configFile: false,
    logLevel: 'error',
    plugins: [vue()],
    resolve: { alias: sourceAliases },
    build: { outDir, minify: false },
  })

/** Serves the built pages and the shop's API from one port, as `npm start` does. */
export async function serveSite(pages, { port = 0, ...options }) {
  const shop = await openShop(options)
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1')
    if (pathname.startsWith('/api/')) return shop.handle(request, response)
    const file = join(pages, pathname === '/' ? 'index.html' : pathname)
    if (!existsSync(file)) return response.writeHead(404).end()
    createReadStream(file).pipe(
      response.writeHead(200, { 'content-type': TYPES[extname(file)] ?? 'text/plain' }),
    )
  })
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    port: (server.address() as AddressInfo).port,
    async stop() {
      server.close().closeAllConnections()
      await shop.stop()
    },
  }
}
