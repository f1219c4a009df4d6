import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import * as classic from 'zod';
import * as mini from 'zod/mini';

const DAY = new Date('2030-01-15');
const FILE = new File(['abc'], 'a.txt', { type: 'text/plain' });

describe.each([
  ['classic', classic],
  ['mini', mini],
])('Zod %s', (flavor, z) => {
  const text = (check) => z.string().check(check);
  const convert = (schema, input) => {
    // Both flavors share one configuration, in which classic installs English. Mini alone has none.
    const context = flavor === 'mini' ? { error: () => 'Invalid input' } : {};
    return fromZod(z.safeParse(schema, input, context).error?.issues, input);
  };

  // biome-ignore format: a table, one format a row
  test.each(Object.entries({
    base64: 'string.base64', base64url: 'string.base64', cidrv4: 'string.ipRange', cidrv6: 'string.ipRange',
    creditCard: 'string.creditCard', cuid: 'string.id', cuid2: 'string.id', currencyCode: 'string.pattern',
    e164: 'string.phone', email: 'string.email', emoji: 'string.emoji', guid: 'string.uuid',
    hex: 'string.hexadecimal', hostname: 'string.domain', httpUrl: 'string.url', iban: 'string.iban',
    ipv4: 'string.ipv4', ipv6: 'string.ipv6', jwt: 'string.token', ksuid: 'string.id', mac: 'string.mac',
    nanoid: 'string.id', ulid: 'string.id', url: 'string.url', uuid: 'string.uuid', uuidv4: 'string.uuid',
    uuidv6: 'string.uuid', uuidv7: 'string.uuid', xid: 'string.id',
  }))('%s() gives %s', (name, code) => {
    expect(convert(z[name](), '! ?')).toEqual([{ code, path: '' }]);
  });

  // biome-ignore format: a table, one rule a row
  test.each([
    ['string.date', z.iso.date(), 'x'],
    ['string.time', z.iso.time(), 'x'],
    ['string.dateTime', z.iso.datetime(), 'x'],
    ['string.duration', z.iso.duration(), 'x'],
    ['string.pattern', z.hash('sha256'), 'x'],
    ['string.pattern', z.stringFormat('sku', /^\d+$/), 'x'],
    ['string.pattern', z.templateLiteral([z.number(), 'px']), 'x'],
    ['string.pattern', text(z.regex(/^a/)), 'x'],
    ['string.lowercase', text(z.lowercase()), 'X'],
    ['string.uppercase', text(z.uppercase()), 'x'],
    ['string.startsWith', text(z.startsWith('a')), 'x', { prefix: 'a' }],
    ['string.endsWith', text(z.endsWith('a')), 'x', { suffix: 'a' }],
    ['string.includes', text(z.includes('a')), 'x', { text: 'a' }],
    ['string.length', text(z.length(2)), 'x', { length: 2 }],
    ['string.length', text(z.length(2)), 'xxx', { length: 2 }],
    ['array.length', z.array(z.any()).check(z.length(2)), [1], { length: 2 }],
    ['array.tooShort', z.set(z.any()).check(z.minSize(2)), new Set([1]), { min: 2 }],
    ['array.tooLong', z.map(z.any(), z.any()).check(z.maxSize(0)), new Map([[1, 1]]), { max: 0 }],
    ['array.tooShort', z.tuple([z.string(), z.string()]), [], { min: 2 }],
    ['array.type', z.tuple([]), 1],
    ['array.type', z.set(z.any()), 1],
    ['object.type', z.record(z.string(), z.any()), 1],
    ['object.type', z.map(z.any(), z.any()), 1],
    ['number.type', z.number(), Number.NaN],
    ['number.integer', z.bigint(), 'x'],
    ['number.tooLarge', z.int32(), 2 ** 31, { max: 2147483647 }],
    ['number.tooLarge', z.int(), 2 ** 60, { max: 9007199254740991 }],
    ['number.notGreater', z.bigint().check(z.gt(5n)), 5n, { min: 5n }],
    ['number.multipleOf', z.number().check(z.multipleOf(0.5)), 0.3, { divisor: 0.5 }],
    ['boolean.type', z.stringbool(), 'x'],
    ['date.type', z.date(), new Date('x')],
    ['date.tooEarly', z.date().check(z.gte(DAY)), new Date(0), { min: DAY }],
    ['date.notAfter', z.date().check(z.gt(DAY)), DAY, { min: DAY }],
    ['date.tooLate', z.date().check(z.lte(DAY)), new Date('2031'), { max: DAY }],
    ['date.notBefore', z.date().check(z.lt(DAY)), DAY, { max: DAY }],
    ['file.type', z.file(), 'x'],
    ['file.type', z.instanceof(File), 'x'],
    ['file.tooSmall', z.file().check(z.minSize(5)), FILE, { min: 5 }],
    ['file.tooLarge', z.file().check(z.maxSize(2)), FILE, { max: 2 }],
    ['file.size', z.file().check(z.size(2)), FILE, { size: 2 }],
    ['file.mimeType', z.file().check(z.mime(['image/png'])), FILE, { options: ['image/png'] }],
    ['value.notAllowed', z.enum(['image/png']), 'x', { options: ['image/png'] }],
    ['value.notAllowed', z.literal([1, undefined]), 'x', { options: [1] }],
    ['value.forbidden', z.never(), 1],
    ['value.forbidden', z.undefined(), 1],
    ['value.type', z.symbol(), 1],
    ['value.type', z.instanceof(URL), 1],
    ['invalid', z.custom(() => false), 1],
  ])('gives %s (%#)', (code, schema, input, params) => {
    expect(convert(schema, input)).toEqual([{ code, path: '', params }]);
  });
});
