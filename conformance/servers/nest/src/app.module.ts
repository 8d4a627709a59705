import { Module } from '@nestjs/common'
import { CustomersModule } from './customers/customers.module.js'
import { OrdersModule } from './orders/orders.module.js'

@Module({ imports: [CustomersModule, OrdersModule] })
export class AppModule {}
