import { useServer } from './setup/server.js'
import type { Api } from './setup/shop.js'
import { describeConformance } from './suite/conformance.js'
import { testNestedErrors } from './suite/writing.js'
import { testWrongDialect } from './suite/wrong-dialect.js'

const origin = await useServer(() => [process.execPath, 'feathers/app.js'])

const api = (prefix: string): Api => ({
  name: `Feathers, ${prefix}`,
  dialect: 'feathers',
  orders: `${origin}/${prefix}/orders`,
  customers: `${origin}/${prefix}/customers`,
})

describeConformance(api('paged'), testNestedErrors, testWrongDialect)
describeConformance(api('unpaged'))
