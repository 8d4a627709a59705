import { useServer } from './setup/server.js'
import { describeConformance } from './suite/conformance.js'

const origin = await useServer(() => [process.execPath, 'json-server/server.js'])

describeConformance({
  name: 'json-server',
  dialect: 'json-server',
  orders: `${origin}/orders`,
  customers: `${origin}/customers`,
})
