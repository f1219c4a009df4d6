import { IN_OPTIONS, NO_ENTRIES, type SignatureRow, toSignatures } from './tables.js';
import type { Validator } from './validator.js';

/** A rule for a type also stands for a missing value, so it has no one code. */
const DECORATORS: SignatureRow[] = [
  [
    `ArrayUnique IsArray IsAscii IsBase32 IsBase58 IsBIC IsBoolean IsBooleanString IsBtcAddress
    IsDataURI IsDate IsEAN IsEmpty IsEthereumAddress IsFirebasePushId IsFullWidth IsHalfWidth
    IsHexadecimal IsHexColor IsHSL IsISIN IsISO31661Alpha2 IsISO31661Alpha3 IsISO31661Numeric
    IsISO4217CurrencyCode IsISO6391 IsISRC IsJSON IsJWT IsLatitude IsLatLong IsLocale IsLongitude
    IsLowercase IsMACAddress IsMagnetURI IsMilitaryTime IsMimeType IsMongoId IsMultibyte IsNotEmpty
    IsObject IsOctal IsPort IsRFC3339 IsSemVer IsString IsSurrogatePair IsTimeZone IsUppercase
    IsVariableWidth ValidateNested`,
    0,
  ],
  [
    `ArrayContains ArrayNotContains ArrayUnique Equals IsAlpha IsAlphanumeric IsBase64 IsCurrency
    IsDateString IsDecimal IsEnum IsFQDN IsHash IsIBAN IsIdentityCard IsIn IsInstance IsIP IsISBN
    IsISO8601 IsISSN IsMACAddress IsNotEmptyObject IsNumber IsNumberString IsPassportNumber
    IsPhoneNumber IsPostalCode IsRgbColor IsStrongPassword IsTaxId`,
    1,
  ],
  ['IsByteLength IsMobilePhone Length', 2],

  ['IsDefined', 0, 'required'],
  ['IsNotIn NotEquals', 1, 'value.excluded'],
  ['IsInt', 0, 'number.integer'],
  ['IsPositive', 0, 'number.notGreater'],
  ['IsNegative', 0, 'number.notLess'],
  ['IsDivisibleBy', 1, 'number.multipleOf'],
  ['Min', 1, 'number.tooSmall'],
  ['Max', 1, 'number.tooLarge'],
  ['MinDate', 1, 'date.tooEarly'],
  ['MaxDate', 1, 'date.tooLate'],
  ['ArrayNotEmpty', 0, 'array.tooShort'],
  ['ArrayMinSize', 1, 'array.tooShort'],
  ['ArrayMaxSize', 1, 'array.tooLong'],
  ['MinLength', 1, 'string.tooShort'],
  ['MaxLength', 1, 'string.tooLong'],
  ['Contains', 1, 'string.includes'],
  ['NotContains', 1, 'string.excludes'],
  ['Matches', [1, 2], 'string.pattern'],
  ['IsCreditCard', 0, 'string.creditCard'],
  ['IsEmail', 1, 'string.email'],
  ['IsUrl', 1, 'string.url'],
  ['IsUUID', 1, 'string.uuid'],

  ['registerDecorator', 0],
  ['ValidateBy', [0, 1]],
];

export const CLASS_VALIDATOR: Validator = {
  ...NO_ENTRIES,
  mention: /class[-_]validator/,
  cue: /@(?:Is|Min|Max|Length|Matches|Array|Validate)/,
  packages: /(^|[/:])class[-_]validator([@/]|$)/,
  functions: toSignatures([
    ...DECORATORS.map(
      ([names, position, codes]): SignatureRow => [
        names,
        position,
        codes,
        {
          ...IN_OPTIONS,
          facts: {
            constraints: 'operands',
            constraint1: 'firstOperand',
            constraint2: 'secondOperand',
          },
        },
      ],
    ),
    ['Validate', [0, 1], undefined, IN_OPTIONS],
    ['Validate', 2, undefined, IN_OPTIONS],
    ['ValidatorConstraint', 'decorated', undefined, IN_OPTIONS],
    ['buildMessage', 0],
  ]),
  options: { message: undefined, defaultMessage: undefined },
  optionForms: { options: 'options' },
  fallbackOption: 'validator',
  placeholder: /\$(constraint\d|property|target|value)/g,
  facts: { property: 'decoratedProperty' },
  parsers: /^(validate\w*|is[A-Z]\w*)$/,
  attach: 'asError',
};
