import { feathers } from '@feathersjs/feathers'
import { bodyParser, cors, errorHandler, koa, rest } from '@feathersjs/koa'
import { customerSchema, orderSchema } from './schemas.js'
import { useService } from './service.js'

const app = koa(feathers())

app.use(cors())
app.use(errorHandler())
app.use(bodyParser())
app.configure(rest())

for (const [prefix, paginate] of Object.entries({ paged: { default: 10, max: 15 }, unpaged: false })) {
  useService(app, `${prefix}/customers`, customerSchema, paginate)
  useService(app, `${prefix}/orders`, orderSchema, paginate)
}

await app.listen(Number(process.env.PORT), '127.0.0.1')
