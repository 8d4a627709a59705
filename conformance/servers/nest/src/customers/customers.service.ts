import { Injectable } from '@nestjs/common'
import { MemoryService } from '../memory.service.js'
import { CreateCustomerDto } from './dto/create-customer.dto.js'

@Injectable()
export class CustomersService extends MemoryService<CreateCustomerDto> {}
