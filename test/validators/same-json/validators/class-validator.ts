import 'reflect-metadata';
import { plainToInstance, Type } from 'class-transformer';
import * as c from 'class-validator';
import { fromClassValidator } from 'valingo/class-validator';
import { defineClass } from '../../class-validator/define-class.js';
import { AFTERNOON, DELIVERY, MIDNIGHT, THIRTY } from '../mistakes.js';

const OPTIONS = { whitelist: true, forbidNonWhitelisted: true, forbidUnknownValues: false };

export const check = (field: PropertyDecorator[], input: object) =>
  fromClassValidator(c.validateSync(plainToInstance(defineClass({ field }), input), OPTIONS));

const nested = (properties: Record<string, PropertyDecorator[]>) => {
  const Inner = defineClass(properties);
  return [c.ValidateNested(), Type(() => Inner)];
};

export const schemas = {
  text: [c.IsString()],
  nullableText: [c.IsOptional(), c.IsString()],
  number: [c.IsNumber()],
  integer: [c.IsInt()],
  boolean: [c.IsBoolean()],
  onlyNull: [c.Equals(null)],
  textMin3: [c.MinLength(3)],
  textMax1: [c.MaxLength(1)],
  patternA: [c.Matches(/^a/)],
  email: [c.IsEmail()],
  url: [c.IsUrl()],
  uuid: [c.IsUUID()],
  ipv4: [c.IsIP(4)],
  ipv6: [c.IsIP(6)],
  domain: [c.IsFQDN()],
  day: [c.IsDateString()],
  time: [c.IsMilitaryTime()],
  timestamp: [c.IsRFC3339()],
  base64: [c.IsBase64()],
  atLeastTenThousandth: [c.Min(0.0001)],
  atMost1000: [c.Max(1000)],
  above0: [c.IsPositive()],
  multipleOf5: [c.IsDivisibleBy(5)],
  listMin2: [c.ArrayMinSize(2)],
  nonEmptyList: [c.ArrayNotEmpty()],
  listMax1: [c.ArrayMaxSize(1)],
  listOfTexts: [c.IsArray(), c.IsString({ each: true })],
  objectWithTextA: nested({ a: [c.IsString()] }),
  strictEmptyObject: nested({}),
  redOrBlue: [c.IsIn(['red', 'blue'])],
  onlyTrue: [c.Equals(true)],
  literalAOr2: [c.IsIn(['a', 2])],
};

// biome-ignore format: a list of names
export const lacks = [
  'below5', 'tupleOfOneNumber', 'recordOfNumbers', 'recordWithKeysMin2',
  'textOrNumber', 'numberOrSize', 'payment',
];

export const wordings = {
  filled: [c.IsNotEmpty()],
  delivery: [c.IsIn(DELIVERY)],
  thirty: [c.IsIn(THIRTY)],
  textOne: [c.Equals('1')],
  halves: [c.IsIn([1.5, 2.5])],
  capital: [c.Matches(/[A-Z]/)],
  letters: [c.IsAlpha()],
  lettersAndDigits: [c.IsAlphanumeric()],
  fromAfternoon: [c.MinDate(AFTERNOON)],
  untilMidnight: [c.MaxDate(MIDNIGHT)],
  year: [c.Min(1900)],
  ftpUrl: [c.IsUrl({ protocols: ['ftp'] })],
};
