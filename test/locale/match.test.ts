import { match } from '@formatjs/intl-localematcher';
import { createLocalizer } from 'valingo';
import { expect, test } from 'vitest';
import { fallbackChain } from '../../src/locale/match';
import { parseTag } from '../../src/locale/tag';

const offering = (tags) =>
  createLocalizer({ catalogs: Object.fromEntries(tags.split(' ').map((tag) => [tag, {}])) });
const chain = (wanted, offered) =>
  fallbackChain(
    parseTag(wanted),
    offered.map((tag) => ({ tag: parseTag(tag), rank: 0 })),
  ).map(({ tag }) => tag.name);

test.each([
  ['de', '*', 'en'],
  ['de', '???,de;q=0.5', 'de'],
  ['de', 'DE_de', 'de'],
  ['de', 'de-AT', 'de'],
  ['de', 'de;q=0', 'en'],
  ['de-CH', 'de, de-CH;q=0', 'en'],
  ['de', 'en, de;q=0.5', 'en'],
  ['de en-US', 'en', 'en-US'],
  ['de en-GB', 'en', 'en'],
  ['zh-Hans zh-Hant', 'zh-CN', 'zh-Hans'],
  ['zh-Hans zh-Hant', 'zh-TW', 'zh-Hant'],
  ['zh-Hans zh-Hant', 'zh-HK', 'zh-Hant'],
  ['zh-Hans', 'zh-TW', 'en'],
  ['es es-419', 'es-CL', 'es-419'],
  ['es es-419', 'es-ES', 'es'],
  ['pt_BR', 'pt', 'pt-BR'],
  ['sr-Latn', 'sr', 'sr-Latn'],
  ['sr', 'sr-Latn-RS', 'sr'],
  ['sr sr-Latn', 'sr-ME', 'sr-Latn'],
  ['uz', 'uz-Cyrl', 'en'],
  ['ru', 'be', 'en'],
  ['da', 'nb', 'en'],
  ['nb', 'no', 'nb'],
  ['nb', 'nn-NO', 'nb'],
  ['nb nn', 'nn', 'nn'],
  ['nb nn', 'no', 'nb'],
])('offering %s, %j gets %s', (offered, header, expected) => {
  expect(offering(offered).negotiate(header)).toBe(expected);
});

test.each([
  ['de-CH', 'de de-AT de-CH', 'de-CH de'],
  ['es-MX', 'es es-419 es-AR es-MX', 'es-MX es-419 es'],
  ['pt-AO', 'pt pt-PT pt-AO', 'pt-AO pt-PT pt'],
  ['zh-HK', 'zh-Hans zh-Hant zh-HK', 'zh-HK zh-Hant'],
  ['zh-CN', 'zh-Hans zh-CN', 'zh-CN zh-Hans'],
  ['de', 'de-DE de', 'de de-DE'],
  ['de-DE', 'de de-DE', 'de-DE de'],
  ['de-DE', 'de-DE de', 'de-DE de'],
  ['de-CH', 'de-DE de-CH', 'de-CH de-DE'],
  ['de-LU', 'de-CH de-AT', 'de-AT'],
  ['de-LU', 'de-AT de-CH', 'de-AT'],
  ['en-AU', 'en en-AU en-GB en-NZ', 'en-AU en-GB en'],
  ['en-IE', 'en-AU en-GB', 'en-GB'],
  ['en-XB', 'en-GB en', 'en'],
  ['es-ES', 'es es-419', 'es'],
  ['sr', 'sr sr-Latn', 'sr'],
  ['sr-BA', 'sr-Cyrl sr-RS', 'sr-RS sr-Cyrl'],
  ['sr-BA', 'sr-RS sr-Cyrl', 'sr-RS sr-Cyrl'],
  ['nn-NO', 'nb nn', 'nn nb'],
  ['no', 'nn nb-NO', 'nb-NO nn'],
])('%s among %s reads %s in turn', (wanted, offered, expected) => {
  expect(chain(wanted, offered.split(' '))).toEqual(expected.split(' '));
});

test.each([
  ['en', ['en', 'en-GB']],
  ['en', ['en-CA', 'en-AU']],
  ['es', ['es', 'es-419']],
  ['es', ['es', 'es-MX']],
  ['pt', ['pt', 'pt-PT']],
  ['zh', ['zh-Hans', 'zh-Hant']],
  ['zh-Hant', ['zh-TW', 'zh-HK']],
  ['ar', ['ar', 'ar-MA']],
  ['de', ['de-CH', 'de']],
  ['fr', ['fr-CA', 'fr-FR']],
  ['sr', ['sr', 'sr-Latn']],
])('%s in every region picks among %j as CLDR’s matcher does', (language, offered) => {
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  // The pseudo-regions, the United Nations and "unknown" are no places that people write from.
  const regions = letters
    .flatMap((a) => letters.map((b) => a + b))
    .filter((region) => names.of(region) && !/^(X[AB]|UN|ZZ)$/.test(region));
  expect(regions.length).toBeGreaterThan(240);
  const tags = regions.map((region) => `${language}-${region}`);
  const differing = tags.filter((tag) => chain(tag, offered)[0] !== match([tag], offered, 'und'));
  expect(differing).toEqual([]);
});
