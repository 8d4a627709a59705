import { PartialType } from '@nestjs/mapped-types'
import { CreateCustomerDto } from './create-customer.dto.js'

export class UpdateCustomerDto extends PartialType(CreateCustomerDto) {}
