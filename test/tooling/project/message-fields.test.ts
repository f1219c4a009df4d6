import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compileMessage } from '../../../src/message/compile.js';
import { Formatter } from '../../../src/message/formatter.js';
import { parseSignature } from '../../../src/message/signature.js';
import { parseTemplate } from '../../../src/message/template.js';
import {
  findUnfinished,
  fromMessageFields,
  type MessageFields,
  toMessageFields,
} from '../../../src/tooling/project/message-fields.js';
import type { ProjectKey } from '../../../src/tooling/project/translation-unit.js';

const SEATS = '{left, plural, one {Only # seat is left} other {Only # seats are left}}.';
const ROOM = 'The {room, select, suite {suite} other {room}} is taken.';

const toKey = (message: string) => ({ code: 'a.b', message, language: 'en' }) as ProjectKey;
const open = (source: string, locale: string, message = '', added?: string[]) =>
  toMessageFields({ key: toKey(source), message }, locale, added) as MessageFields;
const labels = (layout: MessageFields) => layout.fields.map(({ label }) => label);
const texts = (layout: MessageFields) => layout.fields.map(({ text }) => text);
const write = (source: string, locale: string, ...typed: string[]) =>
  fromMessageFields(open(source, locale), typed);

describe('the fields of a message', () => {
  it('are the forms that the language needs, with example numbers and the whole source', () => {
    expect(open(SEATS, 'pl').fields.map(({ id, label, source }) => [id, label, source])).toEqual([
      ['left:one', '1', 'Only {left} seat is left.'],
      ['left:few', '2, 3, 4, 22', 'Only {left} seats are left.'],
      ['left:many', '0, 5, 6, 25', 'Only {left} seats are left.'],
      ['left:other', '0.5, 1.5, 2.5', 'Only {left} seats are left.'],
    ]);
    expect(open(SEATS, 'ar').fields).toHaveLength(6);
    expect(write(SEATS, 'ja', '残り{left}席')).toBe('残り{left}席');
  });

  it('include exact forms, and skip a category that has no number left', () => {
    const source = '{n, plural, =0 {None} =1 {One} other {# seats}}';
    expect(labels(open(source, 'de'))).toEqual(['0', '1', '2, 3, 4, 5']);
    expect(labels(open(source, 'ru'))[2]).toBe('21, 31, 41, 51');
    expect(open(source, 'ar', '{n, plural, zero {a} other {b}}').fields[1]?.id).toBe('n:zero');
  });

  it('follow ordinals and offsets', () => {
    expect(labels(open('{n, selectordinal, other {#.}}', 'en'))[1]).toBe('2, 22, 32, 42');
    const source = '{n, plural, offset:1 =1 {You} one {You and # other} other {You and # of {n}}}';
    expect(open(source, 'de').fields.map((field) => [field.label, field.source])).toEqual([
      ['1', 'You'],
      ['2', 'You and {n-1} other'],
      ['3, 4, 5, 6', 'You and {n-1} of {n}'],
    ]);
    expect(write(source, 'de', 'Du', 'Zwei', '{n-1} von {n}')).toBe(
      '{n, plural, offset:1 =1 {Du} one {Zwei} other {# von {n}}}',
    );
  });

  it('combine a select with a plural', () => {
    expect(labels(open(`${SEATS} ${ROOM}`, 'de'))).toEqual([
      'room: suite · left: 1',
      'room: suite · left: 0, 2, 3, 4',
      'room: anything else · left: 1',
      'room: anything else · left: 0, 2, 3, 4',
    ]);
  });

  it.each([
    ['label.guests.*.name', ['position']],
    ['required@guests.*', ['position']],
    ['label.name', []],
    ['error.404', []],
  ])('of %s offer %j', (code, names) => {
    const layout = toMessageFields({ key: { ...toKey('Name'), code }, message: '' }, 'de');
    expect(layout?.placeholders.map(({ name }) => name)).toEqual(names);
  });

  it('can have plural forms that the source does without', () => {
    const layout = open('Max {n, number}', 'de', '{n} Tage', ['n']);
    expect(fromMessageFields(layout, ['{n} Tag', '{n} Tage'])).toBe(
      '{n, plural, one {# Tag} other {# Tage}}',
    );
  });

  it.each([
    ['too many combinations', `${SEATS} {n, plural, other {#}}`, ''],
    ['a param that chooses in two ways', SEATS, '{left, selectordinal, other {#}}'],
    ['text that looks like a placeholder', 'At least {min}', "L'{min}"],
    ['a syntax error', SEATS, '{left, plural'],
  ])('do not exist with %s', (_, source, message) => {
    expect(open(source, 'ar', message)).toBeUndefined();
  });
});

describe('the message of fields', () => {
  it('is untouched while no text has changed', () => {
    const message = 'Noch {left,plural,\n one{# Platz}\n other{# Plätze}}';
    const layout = open(SEATS, 'de', message);
    expect(texts(layout)).toEqual(['Noch {left} Platz', 'Noch {left} Plätze']);
    expect(fromMessageFields(layout, texts(layout))).toBe(message);
  });

  it('has the styles of the source', () => {
    const source = '{sum, number, ::currency/EUR} by {at, date, long}, {at, time, short}';
    expect(open(source, 'de').fields[0]?.source).toBe('{sum} by {at}, {at:time}');
    expect(write(source, 'de', '{at:time} {at}: { sum }')).toBe(
      '{at, time, short} {at, date, long}: {sum, number, ::currency/EUR}',
    );
  });

  it('keeps apostrophes, braces and # as text, and an unknown name as a placeholder', () => {
    expect(write("{x} or '{y}'", 'fr', "l'{x} n'est {y} {z} }")).toBe(
      "l''{x} n'est '{'y'}' {z} '}'",
    );
    expect(write(SEATS, 'de', '#1', "{left}'")).toBe("{left, plural, one {'#'1} other {#''}}");
  });

  it('stays without forms if the translation needs none', () => {
    const layout = open(SEATS, 'de', 'Plätze: {left}');
    expect(fromMessageFields(layout, ['Frei: {left}', 'Frei: {left}'])).toBe('Frei: {left}');
  });

  it('is unfinished while a needed form is empty', () => {
    const layout = open(SEATS, 'pl', '{left, plural, =7 {7} one {a} many {b} other {c}}');
    expect(layout.fields[2]).toMatchObject({ id: 'left:few', text: '', fallback: 'c' });
    expect(findUnfinished(layout, ['', 'a', ' ', 'b', 'c'])).toEqual([layout.fields[2]]);
    expect(findUnfinished(layout, ['', '', '', '', ''])).toEqual([]);
    expect(fromMessageFields(layout, ['', 'a', 'd', 'b', 'c'])).toBe(
      '{left, plural, one {a} few {d} many {b} other {c}}',
    );
  });
});

describe('fields and ICU', () => {
  const SOURCE = '{n, number} {m, number} {sum, number, ::currency/EUR} {name}';
  const locales = fc.constantFrom('ar', 'cy', 'de', 'fr', 'ja', 'pl', 'ru');
  const join = (parts: fc.Arbitrary<string>) =>
    fc.array(parts, { minLength: 1, maxLength: 4 }).map((list) => list.join(''));
  const words = join(
    fc.constantFrom(
      ...['a', 'ż ', "''", "l'a", "'{' ", "'}' ", '#', '<b>', '{n}', '{m, number}', '{name}'],
      ...['{sum}', '{sum, number, percent}'],
    ),
  ).map((text) => `x${text}`);
  const choice = (head: string, forms: string[], body: fc.Arbitrary<string>) =>
    fc
      .tuple(fc.subarray(forms), fc.array(body, { minLength: 8, maxLength: 8 }))
      .map(([some, bodies]) => [...some, 'other'].map((form, at) => `${form} {${bodies[at]}}`))
      .map((options) => `{${head} ${options.join(' ')}}`);
  const messages = fc
    .constantFrom('n, plural,', 'n, plural, offset:1', 'n, selectordinal,')
    .chain((head) => {
      const choices = (body: fc.Arbitrary<string>) =>
        fc.oneof(
          words,
          choice(head, ['=0', '=2', 'zero', 'one', 'two', 'few', 'many'], body),
          choice('kind, select,', ['a'], body),
        );
      return join(choices(fc.oneof(words, choices(words))));
    });

  function render(message: string, source: string, locale: string, params: object): string {
    const elements = parseTemplate(message, parseSignature([{ message: source }]));
    if (!Array.isArray(elements)) throw new Error(`${message}: ${elements.message}`);
    const context = { formatter: new Formatter(locale, locale), timeZone: 'UTC', getLabel: String };
    return compileMessage(elements).render({ m: 1234, sum: 5, name: 'Ann', ...params }, context);
  }

  it('render alike after a message is split and joined', () => {
    fc.assert(
      fc.property(messages, locales, (message, locale) => {
        const layout = open(SOURCE, locale, message);
        fc.pre(layout !== undefined);
        // The mark makes it a change, so the message is written anew.
        const typed = layout.fields.map(({ text, fallback }) => `${fallback ?? text}!`);
        const joined = fromMessageFields(layout, typed);
        for (const n of [0, 1, 2, 3, 4, 7, 12, 22, 101, 1.5, 1_000_000]) {
          for (const kind of ['a', 'z']) {
            expect(render(joined, SOURCE, locale, { n, kind })).toBe(
              `${render(message, SOURCE, locale, { n, kind })}!`,
            );
          }
        }
      }),
    );
  });

  it('show what was typed in each field, and give it back', () => {
    const source = `${SEATS} ${ROOM}`;
    const typing = join(fc.constantFrom("'", '{', '}', '#', '<', '|', '. ', 'ب ب', '{left}'));
    const lists = fc.array(typing, { minLength: 12, maxLength: 12 });
    fc.assert(
      fc.property(lists, locales, (list, locale) => {
        const layout = open(source, locale);
        const typed = list.slice(0, layout.fields.length);
        const message = fromMessageFields(layout, typed);
        expect(texts(open(source, locale, message))).toEqual(typed);
        layout.fields.forEach(({ forms: [room, count] }, index) => {
          const params = { room: room?.name, left: count?.examples[0] };
          const number = render('{left}', source, locale, params);
          expect(render(message, source, locale, params)).toBe(
            typed[index]?.replaceAll('{left}', number),
          );
        });
      }),
    );
  });
});
