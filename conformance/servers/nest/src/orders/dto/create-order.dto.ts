import { Type } from 'class-transformer'
import {
  IsArray,
  IsBoolean,
  IsDateString,
  IsDecimal,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsObject,
  IsOptional,
  IsString,
  Max,
  ValidateNested,
} from 'class-validator'

class AddressDto {
  @IsString() @IsNotEmpty() street: string
  @IsString() @IsNotEmpty() city: string
}

class LineDto {
  @IsString() @IsNotEmpty() product: string
  @IsInt() @Max(1000) units: number
  @IsOptional() @IsString() lot?: string
}

export class CreateOrderDto {
  @IsString() @IsNotEmpty() name: string
  @IsIn(['new', 'packed', 'shipped']) status: string
  @IsBoolean() paid: boolean
  @IsInt() @Max(1000) quantity: number
  @IsDecimal() price: string
  @IsDateString() due: string
  @IsDateString() placed_at: string
  @IsOptional() @IsString() note: string | null
  @IsInt() customer: number
  @IsObject() @ValidateNested() @Type(() => AddressDto) address: AddressDto
  @IsArray() @ValidateNested({ each: true }) @Type(() => LineDto) lines: LineDto[]
  @IsObject() labels: Record<string, string>
}
