import { Injectable } from '@nestjs/common'
import { MemoryService } from '../memory.service.js'
import { CreateOrderDto } from './dto/create-order.dto.js'

@Injectable()
export class OrdersService extends MemoryService<CreateOrderDto> {}
