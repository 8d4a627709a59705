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

export const TextField = widget<TextDecorator>('TextField')
export const TextArea = widget<WidgetDecorator<string, TextAreaOptions>>('TextArea')
export const EmailField = widget<TextDecorator>('EmailField')
export const PasswordField = widget<TextDecorator>('PasswordField')
export const IntegerField = widget<IntegerDecorator>('IntegerField')
export const NumberField = widget<WidgetDecorator<number, NumberOptions>>('NumberField')
export const CheckBox = widget<WidgetDecorator<boolean, FieldOptions>>('CheckBox')
export const DatePicker = widget<DateDecorator>('DatePicker')
export const TimePicker = widget<TextDecorator>('TimePicker')
export const DateTimePicker = widget<DateDecorator>('DateTimePicker')
export const BigDecimalField = widget<WidgetDecorator<string, NumberOptions>>('BigDecimalField')
export const Slider = widget<WidgetDecorator<number, SliderOptions>>('Slider')
export const Input = widget<WidgetDecorator<string, InputOptions>>('Input')
export const FileField = widget<FileDecorator>('FileField')
export const CustomField = widget<CustomDecorator>('CustomField')
