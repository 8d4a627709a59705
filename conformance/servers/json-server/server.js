import jsonServer from 'json-server'

const server = jsonServer.create()

server.use(jsonServer.defaults({ logger: false }))
server.use(jsonServer.bodyParser)
// json-server has no validation of its own.
server.use('/orders', (request, response, next) => {
  if (request.body.quantity > 1000) response.status(422).json({ errors: { quantity: 'Order at most 1000.' } })
  else next()
})
server.use(jsonServer.router({ customers: [], orders: [] }))

server.listen(Number(process.env.PORT), '127.0.0.1')
