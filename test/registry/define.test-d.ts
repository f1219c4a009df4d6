import {
  type BuiltInCode,
  defineIssue,
  type Issue,
  type IssueKey,
  type LocalizedIssue,
  type ValidationIssueJson,
} from 'valingo';
import { between, taken } from 'valingo/keys';
import { expectTypeOf, test } from 'vitest';

const paramsOf = <Params>(key: IssueKey<Params>): Params => key['~params'] as Params;

test('params are typed from the literal', () => {
  const seats = defineIssue(
    'seats',
    'Only {left, plural, one {# seat is} other {# seats are}} left',
  );
  expectTypeOf(seats.create({ left: 3 }, 'seats')).toEqualTypeOf<Issue>();
  // @ts-expect-error: missing
  seats.create();
  // @ts-expect-error: missing
  seats.create({});
  // @ts-expect-error: misspelt
  seats.create({ lefts: 3 });
  // @ts-expect-error: wrongly typed
  seats.create({ left: '3' });
});

test('placeholders inside forms count, and the words of forms do not', () => {
  const key = defineIssue(
    'k',
    '{g, select, a {word} other {{n, plural, one {x} other {by { d , date, long}}}}} {n}',
  );
  expectTypeOf(paramsOf(key)).toEqualTypeOf<{
    g: string | boolean | number;
    n: number | bigint;
    d: Date | string | number;
  }>();
});

test('quoted braces and {label} are no params', () => {
  const key = defineIssue('k', "{label} isn't '{quoted}', it''s plain");
  key.create('path');
  // @ts-expect-error: it has none
  key.create({ quoted: 1 });
});

test('formats narrow a param, and options name only real params', () => {
  const key = defineIssue('k', '{list} {max}', { formats: { list: 'or', max: 'bytes' } });
  key.create({ list: ['a'], max: 1 });
  // @ts-expect-error: not a list
  key.create({ list: 'a', max: 1 });
  // @ts-expect-error: not a number
  key.create({ list: [], max: '1' });
  // @ts-expect-error: misspelt
  defineIssue('k', '{min}', { params: { mni: 'Minimum' } });
  // @ts-expect-error: misspelt
  defineIssue('k', '{min}', { formats: { mni: 'bytes' } });
});

test('a message built at run time takes any params', () => {
  const key = defineIssue('k', String(1));
  key.create({ any: 1 }, 'path');
  key.create('path');
});

test('a key’s code is its literal type, and a misspelt built-in code does not compile', () => {
  expectTypeOf(defineIssue('shop.closed', 'Closed').code).toEqualTypeOf<'shop.closed'>();
  expectTypeOf(taken.code).toEqualTypeOf<'rule.taken'>();
  expectTypeOf<'string.tooShort'>().toExtend<BuiltInCode>();
  expectTypeOf<'string.toShort'>().not.toExtend<BuiltInCode>();
  expectTypeOf<LocalizedIssue>().toEqualTypeOf<ValidationIssueJson>();
});

test('{position} may be left to the path', () => {
  const missing = defineIssue('guest.missing', 'Guest {position} is missing');
  expectTypeOf(missing.create('guests.0')).toEqualTypeOf<Issue>();
  missing.create({ position: 3 }, 'guests');
  // @ts-expect-error: misspelt
  missing.create({ positon: 3 });
});

test('a ready-made key has typed params', () => {
  expectTypeOf(between.create({ min: 1, max: 5n }, 'seats')).toEqualTypeOf<Issue>();
  // @ts-expect-error: missing
  between.create({ min: 1 });
  // @ts-expect-error: it has none
  taken.create({ value: 'a' });
});
