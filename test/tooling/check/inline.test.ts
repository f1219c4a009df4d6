import { check, extract } from 'valingo/tools';
import { expect, test } from 'vitest';
import { createSamples } from '../../../src/tooling/editor/page/preview';
import { openStore } from '../../../src/tooling/editor/store';
import { createProject } from '../../project';
import { RUN_TIME_TEXT, requiring, translate, zodObject } from '../schemas';

const findRules = async (options) =>
  (await check({ inline: true, ...options })).findings.map(
    ({ locale, code, rule }) => `${locale} ${code} ${rule}`,
  );

test.each([
  ['Too short', 'Zu kurz', []],
  ['Too short', '{label}: {min, plural, one {# Zeichen} other {# Zeichen}}', []],
  ['Too short', 'Höchstens {max}', ['unknown-param']],
  ['Too short', "l'{label}", ['quoted-param']],
  ["Don't type { or '", 'Kein Zeichen', []],
  ['Write {name} or {min}', "Schreibe '{name}' oder '{min}'", []],
  ['Write {name}', 'Schreibe {name}', ['unknown-param']],
  ['label.short', 'Mindestens {min}', []],
])('%s may become %s, with the findings %j', async (text, message, rules) => {
  const { cwd } = createProject({
    'src/a.ts': requiring(text),
    'locales/de.json': { [text]: message },
    'locales/en.json': { [text]: 'Text' },
  });
  expect(await findRules({ cwd })).toEqual(rules.map((rule) => `de ${text} ${rule}`));
});

test('a name such as errors.name makes the source language need a file', async () => {
  const project = createProject({
    'src/a.ts': requiring('errors.name'),
    'locales/de.json': { 'errors.name': 'Fehlt' },
  });
  expect(await findRules({ cwd: project.cwd })).toEqual(['en errors.name missing']);
  await extract({ cwd: project.cwd, inline: true });
  expect(project.json('locales/en.json')).toMatchObject({ 'errors.name': { message: '' } });
});

test('a name such as errors.name is missing in the source language too', async () => {
  const { cwd } = createProject({ 'src/a.ts': requiring('errors.name', 'Required') });
  expect(await findRules({ cwd, locales: ['en'] })).toEqual(['en errors.name missing']);
});

test('an entry for a text made at run time may use any param', async () => {
  const { cwd } = createProject({
    'src/a.ts': RUN_TIME_TEXT,
    'locales/de.json': { 'Too short': 'Mindestens {min}', 'Too long': '' },
  });
  expect(await findRules({ cwd })).toEqual(['de Too long missing']);
});

test('a source catalog gives inline texts, which are not parsed', async () => {
  const project = createProject({ 'src/a.ts': requiring('Type {', 'Short') });
  const { cwd } = project;
  await extract({ cwd, inline: true, locales: ['en', 'de'] });
  translate(project, 'locales/de.json', { Short: 'Mindestens {min}' });
  const source = 'locales/en.json';
  expect(await findRules({ cwd, source })).toEqual(['de Type { missing']);
  expect(await findRules({ cwd, source, inline: false })).toEqual([]);
});

test('the page previews and saves an inline text', async () => {
  const text = "It's {big}.";
  const project = createProject({ 'src/a.ts': zodObject({ a: `z.number().max(9, "${text}")` }) });
  const store = await openStore({ cwd: project.cwd, inline: true, locales: ['de', 'en'] });
  const findUnit = (locale) => store.load(locale).units.find(({ key }) => key.inline);
  const english = findUnit('en');
  expect(createSamples(english, english.inherited.message, 'en')).toEqual([{ form: '', text }]);

  const message = "Bis {max}, '{big}'";
  expect(createSamples(findUnit('de'), message, 'de')).toEqual([
    { form: '', text: 'Bis 5, {big}' },
  ]);
  store.save('de', store.load('de').revision, [{ code: text, message }]);
  expect(project.json('locales/de.json')).toMatchObject({
    [text]: { source: text, message, inline: true },
  });
});
