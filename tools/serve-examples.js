// Serves examples/ from the sources, on loopback.
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { projectRoot, sourceAliases } from './source-aliases.js'

const { PORT } = process.env
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65535)) {
  console.error(`PORT must be a number from 0 to 65535, but it is "${PORT}".`)
  process.exit(1)
}

const server = await createServer({
  root: join(projectRoot, 'examples'),
  configFile: false,
  cacheDir: join(projectRoot, 'node_modules/.vite-examples'),
  clearScreen: false,
  plugins: [vue()],
  resolve: { alias: sourceAliases },
  // A port that was asked for is used or refused; only the default moves on to a free one.
  server: { host: '127.0.0.1', port: PORT ? Number(PORT) : 5173, strictPort: Boolean(PORT) },
})

try {
  await server.listen()
} catch (error) {
  console.error(`Cannot serve the examples: ${error.message}. Set PORT to a free port.`)
  process.exit(1)
}
// Not `printUrls()`, whose colour codes split the address for a script that reads it.
console.log(`Fieldwright examples: ${server.resolvedUrls.local[0]}`)
