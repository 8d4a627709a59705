import 'reflect-metadata'
import { Expose, Type } from 'class-transformer'
import {
  IsBoolean,
  IsDateString,
  IsEmail,
  IsEnum,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsOptional,
  IsString,
  IsUrl,
  Length,
  Max,
  Min,
  ValidateNested,
} from 'class-validator'

export enum Plan {
  Free = 'free',
  Team = 'team',
  Enterprise = 'enterprise',
}

export class AddressDto {
  @IsString() @IsNotEmpty() street!: string
  @IsString() @IsNotEmpty() city!: string
}

export class CustomerDto {
  @Expose({ name: 'company_name' })
  @Length(2, 60)
  companyName!: string

  @IsEmail() email!: string
  @IsOptional() @IsUrl() website?: string
  @IsBoolean() active!: boolean
  @IsEnum(Plan) plan!: Plan
  @IsInt() @Min(1) @Max(500) seats!: number
  @IsDateString() renewsOn!: string

  @IsIn(['Email', 'Phone', 'Post'], { each: true })
  channels!: string[]

  @IsOptional()
  @ValidateNested()
  @Type(() => AddressDto)
  billingAddress?: AddressDto
}
