// Compiled by compilers.test.ts, once for each set of compiler options.
import { OmitType, PartialType, PickType } from '@nestjs/mapped-types'
import { Expose, Type } from 'class-transformer'
import * as is from 'class-validator'

export enum Level {
  Low,
  VeryHigh,
}

export class Address {
  @is.IsString() @is.IsNotEmpty() street: string
  @is.IsString() country: string = 'DE'
}

export class CreateUser {
  @Expose({ name: 'full_name' }) @is.Length(2, 40) name: string
  @is.IsEmail() @is.IsString() email: string
  @is.IsOptional() @is.IsUrl() site?: string
  @is.Min(0) @is.IsInt() age: number
  @is.IsNumber() score: number = 1.5
  @is.IsBoolean() active: boolean
  @Type(() => Date) @is.IsDate() born: Date
  @is.IsDateString() since: string
  @is.IsEnum(Level) level: Level
  @is.IsIn([10, 20]) @is.IsInt() size: number
  @is.IsEnum(Level, { each: true }) levels: Level[]
  @is.IsEmail({}, { each: true }) copies: string[]
  @is.IsOptional() @is.ValidateNested() @Type(() => Address) home?: Address
  @is.ValidateNested({ each: true }) @Type(() => Address) others: Address[]
}

export class UpdateUser extends PartialType(CreateUser) {}
export class Login extends PickType(CreateUser, ['email', 'age']) {
  @is.IsString() password: string
}
export class Anonymous extends OmitType(CreateUser, ['name', 'email']) {}

export class Vague {
  @is.IsNotEmpty() count: number
}
