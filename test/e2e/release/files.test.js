import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { createApp, succeed } from './app.js';
import { releases, today } from './copies.js';
import { makeFiles, SHAPES, TEXTS } from './released-files.js';

const READ = `import { createLocalizer, localize } from 'valingo';
import shipped from 'valingo/locales';
import { loadCatalogs } from 'valingo/node';
import './src/keys.js';

const [dir, locale, ...codes] = process.argv.slice(2);
const localizer = createLocalizer({ catalogs: shipped }).extend(await loadCatalogs(dir));
const params = { left: 5, name: 'Ann', min: 1, max: 1, options: ['a'] };
const issues = codes.map((code) => ({ code, path: 'guests.0.email', params }));
console.log(JSON.stringify(localize(issues, { localizer, locale })));`;

const RENDERED = {
  'booking.seats': '5 мест',
  'booking.quote': `=„Ann“, "a"; it's <b> & \\ 🎭`,
  'booking.lines': '第一行\n  السطر الثاني\tζ',
  'booking.stale': 'Za późno',
  'booking.gone': 'Už není',
  'booking.new': 'New',
  required: 'Нет: Почта',
};

const CATALOGS = Object.values(SHAPES).map((locale) => `locales/${locale}.json`);

describe.each(releases)('the files that $version made', ({ released }) => {
  let old;
  beforeAll(async () => {
    old = await makeFiles(released);
  });

  /** The project after an upgrade, with these of its files. */
  function upgrade(...files) {
    const app = createApp({ valingo: today });
    for (const file of ['src', ...files]) app.add(join(old.cwd, file), file);
    app.write('read.js', READ);
    return app;
  }
  const read = async (app, ...args) => JSON.parse(await succeed(app.node('read.js', ...args)));

  test('have the four shapes, with stale and unused entries', () => {
    const [entries, flat, nested, tree] = CATALOGS.map((file) => JSON.parse(old.read(file)));
    expect(entries['booking.stale'].previousSource).toBe('Late');
    expect(entries['booking.gone'].unused).toBe(true);
    expect(flat['booking.lines']).toBe(TEXTS['booking.lines']);
    expect(nested.booking.lines).toBe(TEXTS['booking.lines']);
    expect(tree.booking.lines.$value.message).toBe(TEXTS['booking.lines']);
  });

  test.each(Object.entries(SHAPES))('load whole in the shape %s', async (_, locale) => {
    const issues = await read(upgrade('locales'), 'locales', locale, ...Object.keys(RENDERED));
    const messages = Object.fromEntries(issues.map(({ code, message }) => [code, message]));
    // Czech has "many" for fractions only.
    expect(messages).toEqual({
      ...RENDERED,
      ...(locale === 'cs' && { 'booking.seats': '5 места' }),
    });
  });

  test('get the same findings from check', async () => {
    const [before, now] = await Promise.all(
      [old, upgrade('locales')].map(async (app) => {
        const { findings, coverage } = JSON.parse(await succeed(app.valingo('check --json')));
        // The samples mix scripts on purpose, and the rule that rightly reports this is newer.
        const faults = findings.filter(
          ({ severity, rule }) =>
            ['error', 'warning'].includes(severity) && rule !== 'wrong-language',
        );
        return { coverage, faults: faults.map(({ message, ...place }) => place) };
      }),
    );
    const rules = new Set(before.faults.map(({ rule }) => rule));
    expect(rules).toEqual(new Set(['missing', 'stale', 'unused']));
    expect(now).toMatchObject(before);
  });

  test('keep their bytes through extract', async () => {
    const app = upgrade('locales');
    await succeed(app.valingo('extract --check'));
    await succeed(app.valingo('extract'));
    expect(CATALOGS.map(app.read)).toEqual(CATALOGS.map(old.read));
  });

  test('load as a skeleton, whose English still counts as untranslated', async () => {
    const app = upgrade();
    const skeleton = old.read('skeleton/de.json');
    app.write('locales/de.json', skeleton.replace('"Too late"', '"Zu spät"'));
    const builtIn = [...skeleton.matchAll(/"code": "((?!booking|label)[^"@]+)"/g)].map(
      ([, code]) => code,
    );
    expect(builtIn).toContain('string.tooShort');
    app.write('empty/de.json', {});

    const [own, ...rest] = await read(app, 'locales', 'de', 'booking.stale', ...builtIn);
    expect(own).toMatchObject({ message: 'Zu spät', usedLanguage: 'de' });
    expect(rest).toEqual(await read(app, 'empty', 'de', ...builtIn));
  });

  test('serve as a skeleton to take the keys from', async () => {
    const app = upgrade('locales', 'skeleton');
    const output = await succeed(app.valingo('check --json --source skeleton/de.json'));
    expect(JSON.parse(output).coverage.pl).toMatchObject({ translated: 5, stale: 1, faulty: 0 });
  });

  test.each(['pl.po', 'pl.xliff', 'pl.csv', 'translations.pl.json'])(
    'are imported whole: %s',
    async (file) => {
      const app = upgrade(file);
      await succeed(app.valingo(`import ${file}`));
      const catalog = JSON.parse(app.read('locales/pl.json'));
      // An unused entry is not exported.
      const { 'booking.gone': _, ...exported } = TEXTS;
      const filled = Object.entries(catalog).filter(([, { message }]) => message);
      const messages = filled.map(([code, { message }]) => [code, message]);
      expect(Object.fromEntries(messages)).toEqual(exported);
      const stale = filled.filter(([, entry]) => 'previousSource' in entry);
      expect(stale).toMatchObject([['booking.stale', { previousSource: 'Late' }]]);
    },
  );
});
