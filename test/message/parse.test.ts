// The parser of intl-messageformat is the reference.
import { parse } from '@formatjs/icu-messageformat-parser';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDateSkeleton } from '../../src/message/date-skeleton.js';
import { parseNumberSkeleton } from '../../src/message/number-skeleton.js';
import { parseMessage } from '../../src/message/parse.js';
import { unlessFuzzing } from '../fuzz.js';

const MANY = unlessFuzzing({ numRuns: 5000 });

const toTree = (elements) =>
  elements.map(({ type, value, options, offset, pluralType, style }) => ({
    type,
    value,
    offset,
    pluralType,
    style: typeof style === 'string' && !style.startsWith('::') ? style : !!style,
    options: options && Object.entries(options).map(([form, each]) => [form, toTree(each.value)]),
  }));

function attempt(read) {
  try {
    return toTree(read());
  } catch (error) {
    // The reference takes any word as a style or a plural form.
    return /^invalid (style|form|skeleton)$/.test(error.kind) ? 'stricter' : 'refused';
  }
}

const NOISE = [...`{}{}#'',:=<>-+1 \n\u00a0\u200e😀é`, "''", 'other', 'offset:', 'select'];
const WHOLE = [
  "It''s '{'a'}' <b>'<' # {a} { b }'#'",
  "{n, plural, offset:1 =0 {'#' x} =-1{y} one {# {k, select, a {# '#'} other {}}} other {{n}'' #}}",
  '{n,selectordinal,few{#rd}other{#th}} {k, select, __proto__ {a} offset {b} other {c}}',
  '{n, number} {n, number, integer } {n, number, ::currency/EUR .00} {d, date, long}{d,time,::Hm}',
];
const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom('', ...NOISE));
const mutated = fc
  .tuple(fc.constantFrom(...WHOLE), fc.array(edit, { maxLength: 3 }))
  .map(([text, edits]) =>
    edits.reduce((done, [place, length, insert]) => {
      const at = place % (done.length + 1);
      return done.slice(0, at) + insert + done.slice(at + Math.max(0, length - 3));
    }, text),
  );
const noise = fc.array(fc.constantFrom(...NOISE), { maxLength: 12 }).map((parts) => parts.join(''));

test('a message gives the same tree as in the reference, or is refused by both', () => {
  fc.assert(
    fc.property(fc.oneof(mutated, noise), (text) => {
      const ours = attempt(() => parseMessage(text));
      const theirs = attempt(() => parse(text, { ignoreTag: true }));
      // We skip a stem of a skeleton that is malformed, as both skip one that is unknown.
      fc.pre(ours !== 'stricter' && !(theirs === 'refused' && text.includes('::')));
      expect(ours).toEqual(theirs);
    }),
    MANY,
  );
});

test.each([
  ['{', 'unclosed', 0],
  ['a {n, number', 'unclosed', 2],
  ['{n, plural, other {a', 'unclosed', 18],
  ['a { }', 'no name', 2],
  ['{{n}}', 'malformed', 0],
  ['{n, Zahl}', 'invalid type', 4],
  ['{n, number, lang}', 'invalid style', 12],
  ['{n, number, ::}', 'invalid skeleton', 12],
  ['{n, number, ::currency}', 'invalid skeleton', 12],
  ['{d, date, ::yw}', 'invalid skeleton', 10],
  ['eins {n, plural, eins {a} other {b}}', 'invalid form', 17],
  ['{n, plural, one {a}, other {b}}', 'no other form', 19],
  ['{k, select, a {a} a {b} other {c}}', 'other', 18],
])('%s is refused as %s at %i', (text, kind, offset) => {
  expect(() => parseMessage(text)).toThrow(expect.objectContaining({ kind, offset }));
});

const readReference = (type, skeleton) =>
  parse(`{n, ${type}, ::${skeleton}}`)[0].style.parsedOptions;

test.each(
  `percent % currency/EUR unit/meter measure-unit/length-meter unit/kilometer-per-hour group-off ,_ group-auto compact-short K
  compact-long KK scientific engineering scientific/sign-always engineering/*ee/sign-never E0 EE00 E+!0 EE+?0 notation-simple
  unit-width-narrow unit-width-full-name scale/0.01 rounding-mode-floor
  rounding-mode-ceiling rounding-mode-down rounding-mode-up rounding-mode-half-even rounding-mode-half-down
  rounding-mode-half-up integer-width/*000 00 . precision-integer .00 .## .0# .00* .00/w .0/@@r .#/@@#s @@ @@+ @## sign-always
  sign-never sign-except-zero sign-accounting sign-accounting-always sign-accounting-except-zero +! +_ +? () ()! ()? latin`.split(
    /\s+/,
  ),
)('the number skeleton %s means what it does in the reference', (skeleton) => {
  expect(parseNumberSkeleton(skeleton)).toEqual(readReference('number', skeleton));
});

test.each(
  `G GGGG GGGGG y yy yyyy M MM MMM MMMM MMMMM LLL d dd E EEE EEEE EEEEE EEEEEE eeee ccccc h hh H HH K k ha m mm s ss z zzzz
  yMMMMEEEEdHmsz y-MM-dd y'week'M`.split(/\s+/),
)('the date skeleton %s means what it does in the reference', (skeleton) => {
  expect(parseDateSkeleton(skeleton)).toEqual(readReference('date', skeleton));
});
