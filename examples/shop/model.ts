import { Type } from 'class-transformer'
import {
  ArrayMaxSize,
  ArrayMinSize,
  ArrayUnique,
  IsArray,
  IsBoolean,
  IsEmail,
  IsIn,
  IsInt,
  IsISO8601,
  IsObject,
  IsOptional,
  IsUUID,
  Length,
  Matches,
  Max,
  MaxLength,
  Min,
  ValidateNested,
} from 'class-validator'
import { DialogForm, FieldBuilder } from 'fieldwright/model'
import { MAX_PICTURE_SIZE, PICTURE_ADDRESS, PICTURE_TYPES, pictureStore } from './pictures.js'

// The browser and the server both check records against these classes.

export const TIERS = ['Standard', 'Silver', 'Gold']
export const CATEGORIES = ['Garden', 'Kitchen', 'Office', 'Toys', 'Workshop']
export const STATUSES = ['New', 'Paid', 'Shipped', 'Cancelled']

/** The source sets both, so a record that was never saved has neither. */
export class Stored {
  @IsOptional() @IsInt() id?: number
  @IsOptional() @IsInt() version?: number
}

export class Customer extends Stored {
  @FieldBuilder.TextField @Length(1, 100) name = ''
  @FieldBuilder.EmailField @IsEmail() email = ''
  @FieldBuilder.Input({ inputType: 'tel' }) @IsOptional() @MaxLength(30) phone: string | null = null
  @FieldBuilder.Select({ items: TIERS }) @IsIn(TIERS) tier = 'Standard'
  @FieldBuilder.CheckBox @IsBoolean() newsletter = false
  @FieldBuilder.TextArea @IsOptional() @MaxLength(2000) notes: string | null = null
}

export class Product extends Stored {
  @FieldBuilder.TextField @Length(1, 100) name = ''
  @FieldBuilder.TextField({ label: 'SKU' }) @Length(1, 30) sku = ''
  @FieldBuilder.Select({ items: CATEGORIES }) @IsIn(CATEGORIES) category = 'Office'

  @FieldBuilder.BigDecimalField({ prefix: '€' })
  @Matches(/^\d{1,10}(\.\d{1,2})?$/, { message: 'Enter a price from 0 to 9999999999.99, in whole cents' })
  price: string | null = null

  @FieldBuilder.IntegerField @Min(0) @Max(1_000_000) @IsInt() stock = 0
  @FieldBuilder.CheckBox @IsBoolean() available = true

  @FieldBuilder.FileField({
    upload: (file, context) => pictureStore.send(file, context),
    accept: PICTURE_TYPES.join(', '),
    maxSize: MAX_PICTURE_SIZE,
    helperText: 'PNG, JPEG, GIF or WebP, up to 2 MB',
  })
  @IsOptional()
  @Matches(PICTURE_ADDRESS, { message: 'Choose a picture to upload' })
  picture: string | null = null
}

export class Address {
  @FieldBuilder.TextField @Length(1, 100) street = ''
  @FieldBuilder.TextField @Length(1, 12) postcode = ''
  @FieldBuilder.TextField @Length(1, 60) city = ''
}

export class OrderLine {
  /** Made with the line, so that two editors' lines merge by key even before they are saved. */
  @IsUUID() id: string = crypto.randomUUID()
  @FieldBuilder.IntegerField({ label: 'Product' }) @IsInt() productId: number | null = null
  @FieldBuilder.IntegerField @Min(1) @Max(10_000) @IsInt() quantity = 1
}

export class Order extends Stored {
  @FieldBuilder.TextField @Length(1, 30) reference = ''
  @FieldBuilder.IntegerField({ label: 'Customer' }) @IsInt() customerId: number | null = null

  @FieldBuilder.DatePicker({ as: 'string' })
  @Matches(/^[1-9]\d{3}-\d\d-\d\d$/, { message: 'Enter a day in the years 1000 to 9999' })
  @IsISO8601({ strict: true })
  placedOn: string | null = new Date().toISOString().slice(0, 10)

  @FieldBuilder.Select({ items: STATUSES }) @IsIn(STATUSES) status = 'New'

  @FieldBuilder.CustomField({ label: 'Delivery address', type: () => Address })
  @DialogForm({ windowTitle: 'Delivery address' })
  @ValidateNested()
  @IsObject()
  @Type(() => Address)
  address = new Address()

  @FieldBuilder.List({ type: () => OrderLine, rowLabel: 'Line' })
  @ValidateNested({ each: true })
  @ArrayUnique((line: OrderLine | null) => line?.id)
  @IsObject({ each: true })
  @ArrayMaxSize(200)
  @ArrayMinSize(1)
  @IsArray()
  @Type(() => OrderLine)
  lines = [new OrderLine()]

  @FieldBuilder.TextArea @IsOptional() @MaxLength(2000) notes: string | null = null
}
