import { join } from 'node:path'
import { runnerImport } from 'vite'
import { projectRoot, sourceAliases } from './source-aliases.js'

/**
 * A Vite plugin that serves the shop's API under /api/. Unless `eager`, the database opens with the first request,
 * so that the other examples neither wait for it nor claim its folder.
 */
export function shopPlugin({ eager, ...options }) {
  let code
  let opening
  let closing

  async function load() {
    code ??= runnerImport(join(projectRoot, 'examples/shop/server/shop.ts'), {
      root: projectRoot,
      resolve: { alias: sourceAliases },
    })
    return (await code).module.openShop(options)
  }

  function open() {
    opening ??= load().catch((cause) => {
      // The next request tries again: the folder may be free by then, or the database up.
      opening = code = undefined
      const error = new Error(`The shop's database did not open. ${cause.message || cause.code}`)
      console.error(error.message)
      throw error
    })
    return opening
  }

  return {
    name: 'shop',
    configureServer({ middlewares, httpServer }) {
      if (eager) httpServer.once('listening', () => open().catch(() => {}))
      middlewares.use(async (request, response, next) => {
        if (!request.url.startsWith('/api/')) return next()
        try {
          if (closing) throw new Error('The server is stopping.')
          const shop = await open()
          shop.handle(request, response)
        } catch ({ message }) {
          response.writeHead(503, { 'content-type': 'application/json' }).end(JSON.stringify({ message }))
        }
      })
    },
    // Vite waits for this when its server closes.
    closeBundle: () =>
      (closing ??= Promise.resolve(opening).then(
        (shop) => shop?.stop(),
        () => {},
      )),
  }
}
