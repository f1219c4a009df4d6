import fc from 'fast-check';
import { check, exportCatalog, extract, importCatalog } from 'valingo/tools';
import { expect, test } from 'vitest';
import { readEntries } from '../../../src/catalog/entries';
import { isIdentifier } from '../../../src/registry/code';
import { unlessFuzzing } from '../../fuzz.js';
import { createProject } from '../../project';
import { requiring, translate } from '../schemas';

const DE = 'locales/de.json';
const readMessages = (project) =>
  new Map(readEntries(project.json(DE)).map(({ code, message }) => [code, message]));

// biome-ignore format: a list
const PIECES = [
  'a', 'A', 'é', '名', '😀', ' ', '.', '@', '{', '}', '{min}', "'", '"', '\\', '\n', '\t', '$', '=', '-', '+', '#',
  '<', '&', ',', ';', '%s', '1', '__proto__', 'constructor', 'source', 'message', '$value', 'label.', 'msgid',
];
const anyText = fc
  .oneof(
    fc
      .array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 4 })
      .map((pieces) => pieces.join('')),
    fc.constantFrom(...PIECES, 'a\r\nb', '\rb'),
    fc.string({ unit: 'grapheme', minLength: 1 }),
  )
  .filter((text) => text.trim() !== '');

const SHAPES = [{}, { string: { email: 'Mail' } }, { required: { $value: { message: 'Fehlt' } } }];

test.each(['po', 'xliff', 'csv', 'json'])(
  'any text goes through extract, %s and import',
  async (format) => {
    const property = fc.asyncProperty(
      fc.uniqueArray(anyText, { minLength: 10, maxLength: 40 }),
      fc.constantFrom(...SHAPES),
      async (texts, shape) => {
        const project = createProject({ 'src/a.ts': requiring(...texts), [DE]: shape });
        const options = { cwd: project.cwd, inline: true };
        await extract(options);
        const untranslated = project.read(DE);
        const wanted = new Map(texts.map((text, index) => [text, `Text a${'a'.repeat(index)}`]));
        const entries = Object.fromEntries(
          Array.from(wanted, ([source, message]) => [source, { source, message }]),
        );

        const file = `de.${format}`;
        if (format === 'json') project.write(file, { $locale: 'de', ...entries });
        else {
          project.write(DE, entries);
          await exportCatalog({ ...options, locale: 'de', out: file });
          project.write(DE, untranslated);
        }

        expect((await importCatalog({ ...options, file })).skipped).toEqual([]);
        const messages = readMessages(project);
        expect(texts.map((text) => messages.get(text))).toEqual([...wanted.values()]);
        const findings = (await check(options)).findings.filter((each) => each.severity !== 'note');
        // A text that is a name, such as `__proto__`, also needs one in English.
        expect(findings.map(({ locale, code, rule }) => [locale, code, rule]).sort()).toEqual(
          texts
            .filter(isIdentifier)
            .map((text) => ['en', text, 'missing'])
            .sort(),
        );
        expect((await extract({ ...options, check: true, prune: true })).ok).toBe(true);
      },
    );
    await fc.assert(property, {
      ...unlessFuzzing({ seed: 1, numRuns: 15 }),
      endOnFailure: true,
    });
  },
);

test('a name that a spreadsheet changed is matched only where that is clear', async () => {
  const project = createProject({
    'src/a.ts': requiring('Only ', 'Two ', ' Two', 'Case', "Café's"),
    'de.csv': 'code,message\nOnly,Nur\nTwo,Zwei\ncase,Fall\nCafe\u0301’s,Lokal\n',
  });
  const { changed, skipped } = await importCatalog({
    cwd: project.cwd,
    inline: true,
    file: 'de.csv',
  });
  expect(changed.map(({ code }) => code)).toEqual(['Only ', "Café's"]);
  expect(skipped.map(({ code, reason }) => `${code} ${reason}`)).toEqual([
    'Two unknown',
    'case unknown',
  ]);
});

test('a text that looks like a formula is guarded in CSV', async () => {
  const { cwd } = createProject({ 'src/a.ts': requiring('=1+1') });
  const { text } = await exportCatalog({ cwd, inline: true, locale: 'de', format: 'csv' });
  expect(text).toContain(`"'=1+1","'=1+1",""`);
});

test('a file from before a rewording comes in as stale', async () => {
  const project = createProject({
    'src/a.ts': requiring('Old'),
    'de.csv': 'code,message\nOld,Besser\n',
  });
  const options = { cwd: project.cwd, inline: true, locales: ['de'] };
  await extract(options);
  translate(project, DE, { Old: 'Alt' });
  project.write('src/a.ts', requiring('New'));
  await extract(options);
  await importCatalog({ ...options, file: 'de.csv' });
  expect(project.json(DE).New).toMatchObject({ message: 'Besser', previousSource: 'Old' });
});

test('so does a first translation, however often the text was reworded since', async () => {
  const project = createProject({ 'de.csv': 'code,message\nOld,Alt\n' });
  const options = { cwd: project.cwd, inline: true, locales: ['de'] };
  for (const text of ['Old', 'Newer', 'Newest']) {
    project.write('src/a.ts', requiring(text));
    await extract({ ...options, prune: true });
  }
  expect((await importCatalog({ ...options, file: 'de.csv' })).skipped).toEqual([]);
  expect(project.json(DE)).toEqual({
    Newest: expect.objectContaining({ message: 'Alt', previousSource: 'Old' }),
  });
});

test('without the setting, export and import say how to turn it on', async () => {
  const { cwd } = createProject({
    'src/a.ts': requiring('Text'),
    'de.csv': 'code,message\nText,Wort\n',
  });
  expect(await exportCatalog({ cwd, locale: 'de', format: 'po' })).toMatchObject({
    keys: 0,
    notices: [{ message: expect.stringContaining('Skipped 1 inline text.') }],
  });
  expect((await importCatalog({ cwd, file: 'de.csv' })).skipped).toEqual([
    {
      code: 'Text',
      reason: 'unknown',
      message: 'It is an inline text. Add --inline to import it.',
    },
  ]);
});
