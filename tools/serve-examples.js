// Serves examples/ from the sources, and the shop's API, on loopback.
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { createServer } from 'vite'
import { shopPlugin } from './shop-plugin.js'
import { projectRoot, sourceAliases } from './source-aliases.js'

const { PORT, DATABASE_URL, SHOP_DATA, SHOP_ORDERS } = process.env
if (PORT && !(/^\d+$/.test(PORT) && Number(PORT) <= 65535)) {
  console.error(`PORT must be a number from 0 to 65535, but it is "${PORT}".`)
  process.exit(1)
}
if (SHOP_ORDERS && !(/^\d+$/.test(SHOP_ORDERS) && Number(SHOP_ORDERS) <= 1_000_000)) {
  console.error(`SHOP_ORDERS must be a number from 0 to 1000000, but it is "${SHOP_ORDERS}".`)
  process.exit(1)
}

const shop = shopPlugin({
  folder: SHOP_DATA || join(projectRoot, '.shop-data'),
  databaseUrl: DATABASE_URL,
  orders: SHOP_ORDERS ? Number(SHOP_ORDERS) : undefined,
  eager: Boolean(DATABASE_URL || SHOP_ORDERS),
})

const server = await createServer({
  root: join(projectRoot, 'examples'),
  configFile: false,
  cacheDir: join(projectRoot, 'node_modules/.vite-examples'),
  clearScreen: false,
  plugins: [vue(), shop],
  resolve: { alias: sourceAliases },
  // A port that was asked for is used or refused; only the default moves on to a free one.
  server: { host: '127.0.0.1', port: PORT ? Number(PORT) : 5173, strictPort: Boolean(PORT) },
})

// Closes the database first. Not `once`, since npm passes on a signal that the terminal has sent us too.
for (const signal of ['SIGINT', 'SIGHUP', 'SIGTERM'])
  process.on(signal, () => server.close().finally(() => process.exit()))

try {
  await server.listen()
} catch (error) {
  console.error(`Cannot serve the examples: ${error.message}. Set PORT to a free port.`)
  process.exit(1)
}
// Not `printUrls()`, whose colour codes split the address for a script that reads it.
console.log(`Fieldwright examples: ${server.resolvedUrls.local[0]}`)
