import type { DecoratorAt, DecoratorOf, PropertyType, WidgetDecorator } from './decorator-types.js'
import { widget } from './define-widget.js'
import type {
  Class,
  DateOptions,
  FieldOptions,
  FileOptions,
  InputOptions,
  NumberOptions,
  SliderOptions,
  TextAreaOptions,
  UploadOptions,
} from './options.js'

type TextDecorator = WidgetDecorator<string, FieldOptions>

// A bigint that cannot be null shows its type at run time, so only a nullable one needs `as`.
type OnInteger = DecoratorOf<number> &
  (<K extends string>(target: Record<K, bigint>, key: K, descriptor?: PropertyDescriptor) => void)

type IntegerDecorator = OnInteger &
  ((options: NumberOptions & { as: 'bigint' }) => DecoratorOf<bigint>) &
  ((options?: NumberOptions) => OnInteger)

type DateDecorator = ((options: DateOptions & { as: 'string' }) => DecoratorOf<string>) &
  WidgetDecorator<Date, DateOptions>

// `multiple` is never inferred: an array that starts as null does not show its type at run time.
type FileDecorator = ((options: UploadOptions & { multiple: true }) => DecoratorOf<readonly string[]>) &
  (<Converted = string>(options: UploadOptions & { multiple?: false }) => DecoratorOf<NoInfer<Converted>>) &
  ((options: FileOptions & { multiple: true; upload?: undefined }) => DecoratorOf<readonly Blob[]>) &
  WidgetDecorator<Blob, FileOptions & { multiple?: false; upload?: undefined }>

type CustomDecorator = DecoratorOf<object> &
  (<T, K extends string>(
    options: FieldOptions & { type: () => Class<NonNullable<PropertyType<T, K>>> },
  ) => DecoratorAt<T, K>) &
  ((options: Omit<FieldOptions, 'type'> & { implementation: object }) => DecoratorOf<unknown>) &
  ((options?: Omit<FieldOptions, 'type'>) => DecoratorOf<object>)

export const TextField = widget<TextDecorator>('TextField', 'text')
export const TextArea = widget<WidgetDecorator<string, TextAreaOptions>>('TextArea', 'text')
export const EmailField = widget<TextDecorator>('EmailField', 'text')
export const PasswordField = widget<TextDecorator>('PasswordField', 'text')
export const IntegerField = widget<IntegerDecorator>('IntegerField', 'number')
export const NumberField = widget<WidgetDecorator<number, NumberOptions>>('NumberField', 'number')
export const CheckBox = widget<WidgetDecorator<boolean, FieldOptions>>('CheckBox', 'checkbox')
export const DatePicker = widget<DateDecorator>('DatePicker', 'date')
export const TimePicker = widget<TextDecorator>('TimePicker', 'date')
export const DateTimePicker = widget<DateDecorator>('DateTimePicker', 'date')
export const BigDecimalField = widget<WidgetDecorator<string, NumberOptions>>('BigDecimalField', 'number')
export const Slider = widget<WidgetDecorator<number, SliderOptions>>('Slider', 'number')
export const Input = widget<WidgetDecorator<string, InputOptions>>('Input', 'text')
export const FileField = widget<FileDecorator>('FileField', 'file')
export const CustomField = widget<CustomDecorator>('CustomField', 'object')
