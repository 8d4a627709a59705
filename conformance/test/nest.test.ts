import { useServer } from './setup/server.js'
import { describeConformance } from './suite/conformance.js'
import { testNestedErrors } from './suite/writing.js'

const origin = await useServer(() => [process.execPath, 'nest/dist/main.js'])

describeConformance(
  { name: 'NestJS', dialect: 'plain', orders: `${origin}/orders`, customers: `${origin}/customers` },
  testNestedErrors,
)
