import { expect, it } from 'vitest';
import { findSuggestions } from '../../../../src/tooling/editor/page/suggestions.js';
import type { ProjectKey, Status } from '../../../../src/tooling/project/translation-unit.js';

const unit = (source: string, message = '') => ({
  key: { code: source, message: source, language: 'en' } as ProjectKey,
  message,
});
const row = (source: string, message: string, status: Status = 'translated') => ({
  unit: unit(source, message),
  status,
});
const suggest = (source: string, ...rows: ReturnType<typeof row>[]) =>
  findSuggestions(unit(source), rows, 'de').map(({ message }) => message);

it('suggests the closest sound translations first, each once', () => {
  expect(
    suggest(
      'This voucher has expired.',
      row('This link has expired.', 'Link abgelaufen.'),
      row('The voucher has expired.', 'Gutschein abgelaufen.'),
      row('Your voucher has expired.', 'Gutschein abgelaufen.'),
      row('This voucher has expired!', 'Veraltet.', 'stale'),
      row('This voucher has expired?', '{kaputt', 'faulty'),
      row('Enter a name.', 'Name fehlt.'),
    ),
  ).toEqual(['Gutschein abgelaufen.', 'Link abgelaufen.']);
});

it('gives a suggestion the param and the style of the key at hand', () => {
  const dollars = '{min, number, ::currency/USD}';
  expect(
    suggest(
      'Pay at least {sum, number, ::currency/EUR}',
      row(`Pay at least ${dollars}`, `Ab ${dollars}`),
    ),
  ).toEqual(['Ab {sum, number, ::currency/EUR}']);
});
