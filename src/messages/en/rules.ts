/**
 * The English error messages. `{label}` is the field's label. Under a class-validator rule's name, `{0}` and `{1}`
 * are its constraints, and the first of them picks the plural form. A rule with no entry uses `invalid`.
 */
export const ruleTexts = {
  required: '{label} is required',
  invalid: '{label} is not valid',

  // Presence and choice
  isDefined: '{label} is required',
  isNotEmpty: '{label} is required',
  isNotEmptyObject: '{label} is required',
  isEmpty: '{label} must be empty',
  equals: '{label} must be {0}',
  notEquals: '{label} must not be {0}',
  isIn: '{label} must be one of the allowed options',
  isEnum: '{label} must be one of the allowed options',
  isNotIn: '{label} has a value that is not allowed',

  // Types
  isString: '{label} must be text',
  isBoolean: '{label} must be yes or no',
  isInt: '{label} must be a whole number',
  isNumber: '{label} must be a valid number',
  isNumberString: '{label} must be a number',
  isDecimal: '{label} must be a valid decimal number',
  isArray: '{label} must be a list',
  isDate: '{label} must be a valid date',
  isDateString: '{label} must be a valid date',
  isIso8601: '{label} must be a valid date',
  isMilitaryTime: '{label} must be a time like 14:30',

  // Bounds
  min: '{label} must be at least {0}',
  max: '{label} must be at most {0}',
  isPositive: '{label} must be greater than zero',
  isNegative: '{label} must be less than zero',
  isDivisibleBy: '{label} must be a multiple of {0}',
  minDate: '{label} must not be before {0}',
  maxDate: '{label} must not be after {0}',

  // Text
  minLength: {
    one: '{label} must have at least {0} character',
    other: '{label} must have at least {0} characters',
  },
  maxLength: {
    one: '{label} must have at most {0} character',
    other: '{label} must have at most {0} characters',
  },
  isLength: '{label} must have between {0} and {1} characters',
  isLengthExact: {
    one: '{label} must have exactly {0} character',
    other: '{label} must have exactly {0} characters',
  },
  matches: '{label} is not in the expected format',
  contains: '{label} must contain “{0}”',
  notContains: '{label} must not contain “{0}”',
  isAlpha: '{label} must contain only letters',
  isAlphanumeric: '{label} must contain only letters and digits',
  isLowercase: '{label} must be in lower case',
  isUppercase: '{label} must be in upper case',
  isStrongPassword: '{label} is too weak; make it longer, with upper and lower case, digits and symbols',

  // Formats
  isEmail: '{label} must be a valid email address',
  isUrl: '{label} must be a valid web address',
  isFqdn: '{label} must be a valid domain name',
  isIp: '{label} must be a valid IP address',
  isUuid: '{label} must be a valid UUID',
  isPhoneNumber: '{label} must be a valid phone number',
  isMobilePhone: '{label} must be a valid mobile phone number',
  isPostalCode: '{label} must be a valid postal code',
  isIBAN: '{label} must be a valid IBAN',
  isBIC: '{label} must be a valid BIC',
  isCreditCard: '{label} must be a valid card number',
  isHexColor: '{label} must be a color like #1a2b3c',
  isJson: '{label} must be valid JSON',
  isLatitude: '{label} must be between -90 and 90',
  isLongitude: '{label} must be between -180 and 180',

  // Lists
  arrayNotEmpty: '{label} must have at least one item',
  arrayMinSize: { one: '{label} must have at least {0} item', other: '{label} must have at least {0} items' },
  arrayMaxSize: { one: '{label} must have at most {0} item', other: '{label} must have at most {0} items' },
  arrayUnique: '{label} must not contain duplicates',
  arrayContains: '{label} must include {0}',
  arrayNotContains: '{label} must not include {0}',
}
