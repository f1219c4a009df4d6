import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import load from 'valingo/locales/load';
import { expect, test } from 'vitest';

test.each([
  ['de-CH', ['de']],
  [['xx', 'pt-AO', 'fr'], ['pt-PT']],
  ['zh-TW', ['zh-Hant']],
  ['es-MX', ['es-419']],
  ['es-MX, es-419;q=0', ['es']],
  ['en-GB, de;q=0.5', []],
  ['../../package', []],
  [undefined, []],
])('%j loads %j', async (locale, tags) => {
  expect(Object.keys(await load(locale))).toEqual(tags);
});

test('a regional catalog that is loaded alone has its parent’s texts too', async () => {
  expect(Object.entries((await load('es-MX'))['es-419'])).toEqual(
    Object.entries({ ...shipped.es, ...shipped['es-419'] }),
  );
});

test('a loaded catalog counts as shipped', async () => {
  const localizer = createLocalizer({ catalogs: { de: { required: 'Fehlt.' } } });
  localizer.add(await load('de'));
  const empty = { code: 'string.tooShort', path: '', params: { min: 1 } };
  expect(localize([empty], { localizer, locale: 'de' })[0].message).toBe('Fehlt.');
});
