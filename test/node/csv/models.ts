import { IsEmail, IsNotEmpty, IsOptional, Min } from 'class-validator'
import { createListBinder, FieldBuilder } from 'fieldwright'

export class Product {
  @FieldBuilder.TextField({ label: 'Product name' }) @IsNotEmpty() name = ''
  @FieldBuilder.NumberField @IsOptional() @Min(0) unitPrice: number | null = null
  @FieldBuilder.DatePicker due: Date | null = null
  @FieldBuilder.CheckBox listed = false
  @FieldBuilder.EmailField @IsOptional() @IsEmail() contact: string | null = null
}

export const product = (values) => Object.assign(new Product(), values)

/** Imports into an empty list. `locale` is the binder's. */
export async function imported(input, { type = Product, locale, ...options }: any = {}) {
  const binder = createListBinder<any>(type, [], { locale })
  const report = await binder.importCsv(input, options)
  return { binder, report, items: binder.snapshot() }
}
