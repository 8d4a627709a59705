import { createServer } from 'node:http'
import { extname } from 'node:path'
import { gzipSync } from 'node:zlib'

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' }

/** Serves each contender's files on loopback, and notes which of them its pages ask for. */
export async function serve(bundles) {
  const loaded = new Map([...bundles.keys()].map((name) => [name, new Set()]))
  const server = createServer((request, response) => {
    const [, name, ...path] = request.url.split('?')[0].split('/')
    const file = path.join('/') || 'index.html'
    const body = bundles.get(name)?.get(file)
    if (body === undefined) return response.writeHead(404).end()
    loaded.get(name).add(file)
    response.writeHead(200, {
      'content-type': `${TYPES[extname(file)]}; charset=utf-8`,
      'cross-origin-opener-policy': 'same-origin', // these two give performance.now() 5 µs steps
      'cross-origin-embedder-policy': 'require-corp',
    })
    response.end(body)
  })
  await new Promise((done) => server.listen(0, '127.0.0.1', done))

  return {
    url: (name, n) => `http://127.0.0.1:${server.address().port}/${name}/?n=${n}`,
    /** Gzipped bytes of the files with this extension that were really loaded. */
    gzipBytes: (name, extension) =>
      [...loaded.get(name)]
        .filter((file) => extname(file) === extension)
        .reduce((sum, file) => sum + gzipSync(bundles.get(name).get(file), { level: 9 }).length, 0),
    close: () => server.close(),
  }
}
