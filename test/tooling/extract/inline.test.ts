import { rmSync } from 'node:fs';
import { createInstance } from 'i18next';
import { localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { check, extract } from 'valingo/tools';
import { fromZod } from 'valingo/zod';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { createProject, defining } from '../../project';
import { RUN_TIME_TEXT, required, requiring, translate, UNPARSABLE, zodObject } from '../schemas';

const DE = 'locales/de.json';
const run = ({ cwd }, options = {}) => extract({ cwd, locales: ['de'], inline: true, ...options });

/** A project whose texts are extracted, with these German translations. */
async function setUp(source, messages = {}) {
  const project = createProject({ 'src/a.ts': source });
  await run(project);
  translate(project, DE, messages);
  return project;
}

describe('entries', () => {
  test('name the field, the rule and the params', async () => {
    const project = await setUp(zodObject({ name: "z.string().min(2, 'Too short.')" }));
    expect(project.json(DE)).toEqual({
      'Too short.': {
        source: 'Too short.',
        message: '',
        description:
          'Shown for the field "name" when a value breaks the rule "min". The text is too short. A translation may use {label}, {min}.',
        params: { min: 'Minimum length' },
        inline: true,
        uses: ['(Form) name: min'],
      },
    });
  });

  test('offer only the params that all uses have', async () => {
    const project = await setUp(
      zodObject({
        a: "z.string().min(2, 'Low').max(9, 'Wrong')",
        b: "z.number().min(2, 'Low')",
        c: "z.string().min(2, 'Wrong')",
      }),
    );
    const { Low, Wrong } = project.json(DE);
    expect(Low.params).toEqual({ min: 'Minimum length; Smallest allowed number' });
    expect(Wrong).not.toHaveProperty('params');
  });

  test('stay small for a text with 200 uses', async () => {
    const project = await setUp(requiring(...Array(200).fill('Required')));
    expect(project.json(DE).Required.description).toContain('"f0", "f1", "f10" and others');
    expect(project.read(DE).length).toBeLessThan(500);
  });

  test('do not change when code moves', async () => {
    const [a, b] = [{ a: required('Required') }, { b: required('Required') }];
    const project = await setUp(zodObject({ ...a, ...b }));
    project.write('src/a.ts', `\n\n${zodObject(b)}`);
    project.write('src/z/z.ts', zodObject(a));
    expect((await run(project, { check: true })).ok).toBe(true);
  });

  test('are not made for the code of a key, and stay out of the skeleton', async () => {
    const project = createProject({
      'src/a.ts': requiring('required', 'own.key', 'Text'),
      'src/keys.ts': defining({ 'own.key': 'Own' }),
    });
    expect(await run(project, { skeleton: 'all.json' })).toMatchObject({ keys: 1, inlineTexts: 1 });
    expect(Object.keys(project.json(DE))).toEqual(['Text', 'own.key']);
    expect(project.json('all.json')).not.toHaveProperty('Text');
  });

  test('take sourceLanguage, as do keys that name no language', async () => {
    const project = createProject({
      'src/a.ts': requiring('Fehlt'),
      'src/keys.ts': `${defining({ a: 'Zu spät' })}defineIssue('b', 'Late', { language: 'en' });`,
    });
    await run(project, { sourceLanguage: 'de', locales: ['de', 'en'] });
    const { findings } = await check({ cwd: project.cwd, inline: true, sourceLanguage: 'de' });
    expect(findings.map(({ locale, code }) => `${locale} ${code}`)).toEqual([
      'de b',
      'en Fehlt',
      'en a',
    ]);
  });

  test('take sourceLanguage also for keys that --import shows', async () => {
    const project = createProject({
      'src/a.ts': '',
      'entry.js': defining({ a: 'Zu spät' }),
    }).link();
    await run(project, { sourceLanguage: 'de', import: 'entry.js' });
    expect(project.json(DE).a).toMatchObject({ language: 'de', imported: true });
  });
});

describe('shapes', () => {
  test('nested strings keep a nested translation, and take a text whole', async () => {
    const project = createProject({
      'src/a.ts': requiring('errors.name_required', 'No. Really.', 'errors', '$USD'),
      [DE]: { errors: { name_required: 'Name fehlt' } },
    });
    await run(project);
    expect(project.json(DE)).toEqual({
      $inline: {
        'No. Really.': ['(Form) f1: min'],
        errors: ['(Form) f2: min'],
        'errors.name_required': ['(Form) f0: min'],
      },
      $USD: expect.objectContaining({ source: '$USD', inline: true }),
      'No. Really.': '',
      errors: '',
      'errors.name_required': 'Name fehlt',
    });
    expect((await run(project, { check: true })).ok).toBe(true);
  });

  test('a tree stays a tree', async () => {
    const project = createProject({
      'src/a.ts': requiring('One.', 'Two.'),
      [DE]: { required: { $value: { message: 'Fehlt' } } },
    });
    await run(project);
    project.write('src/keys.ts', defining({ 'a.b': 'Text' }));
    await run(project);
    expect(project.json(DE)).toMatchObject({
      'One.': { inline: true },
      a: { b: { $value: { code: 'a.b' } } },
    });
  });

  test('a source written by hand for a name stays, and is not stale', async () => {
    const entry = { source: 'Name is required', message: 'Name fehlt' };
    const project = createProject({
      'src/a.ts': requiring('errors.name'),
      [DE]: { 'errors.name': entry },
    });
    expect((await run(project)).files[0].stale).toEqual([]);
    expect(project.json(DE)['errors.name']).toMatchObject(entry);
  });

  test('a name that a tool has is never overwritten', async () => {
    const project = createProject({ 'src/a.ts': requiring('$schema'), [DE]: { $schema: 'x' } });
    await expect(run(project)).rejects.toThrow('cannot store the inline text "$schema"');
  });
});

describe('i18next’s JSON', () => {
  test('gains texts under the prefix, and loses only those', async () => {
    const own = { 'Sign in': 'Anmelden', Shared: 'Geteilt', errors: { name: 'Name fehlt' } };
    const project = createProject({
      'src/a.ts': requiring('errors.name', 'Shared', 'Too short.'),
      [DE]: own,
    });
    await run(project, { i18next: true });
    expect(project.json(DE)).toEqual({
      ...own,
      'validation.Too short.': '',
      $inline: ['Too short.'],
    });
    expect((await run(project, { i18next: true, check: true })).ok).toBe(true);

    project.write('src/a.ts', requiring());
    await run(project, { i18next: true, prune: true, inline: undefined });
    expect(project.json(DE)).toHaveProperty(['validation.Too short.']);
    await run(project, { i18next: true, prune: true });
    expect(project.json(DE)).toEqual(own);
  });

  test.each(['validation', ''])(
    'leaves what t gives as it was, with the prefix %j',
    async (keyPrefix) => {
      const project = createProject({
        'src/a.ts': requiring('Pick a role', 'forms:zip.bad'),
        'locales/de/forms.json': { zip: { bad: 'PLZ falsch' } },
        'locales/en/forms.json': { zip: { bad: 'Bad zip' } },
      });
      await run(project, { i18next: true, ns: 'translation', keyPrefix });
      const [de, en] = ['de', 'en'].map((tag) => project.json(`locales/${tag}/translation.json`));
      expect([de.$inline, en]).toEqual([['Pick a role'], {}]);

      const i18next = createInstance();
      await i18next.init({ lng: 'de', resources: { de: { translation: de } } });
      expect(i18next.t('Pick a role')).toBe('Pick a role');
    },
  );

  test('serves a translation that is filled in', async () => {
    const project = createProject({ 'src/a.ts': requiring('Too short. Sorry: no') });
    await run(project, { i18next: true });
    const translation = JSON.parse(project.read(DE).replace('""', '"Mindestens {{min}}"'));
    const i18next = createInstance();
    await i18next.init({ resources: { de: { translation } } });
    const { issues } = z.string().min(3, 'Too short. Sorry: no').safeParse('a').error;
    const localizer = i18nextLocalizer(i18next);
    const [{ message }] = localize(fromZod(issues, 'a'), { locale: 'de', localizer });
    expect(message).toBe('Mindestens 3');
  });
});

describe('pruning', () => {
  test('deletes a text that is gone', async () => {
    const project = await setUp(requiring('Stays', 'Goes'), { Goes: 'Geht' });
    project.write('src/a.ts', requiring('Stays'));
    await run(project, { prune: true });
    expect(Object.keys(project.json(DE))).toEqual(['Stays']);
  });

  test('without the setting touches no inline entry, and no run fails', async () => {
    const project = await setUp(requiring('Gone', 'Empty'), { Gone: 'Weg' });
    const byHand = { 'By hand {x}': "Von Hand '{x}'", Seen: 'Gesehen' };
    project.write(DE, { ...project.json(DE), ...byHand });
    project.write('src/a.ts', requiring('Seen', 'Empty', 'New'));
    project.write('src/b.ts', UNPARSABLE);
    const before = project.read(DE);

    const { ok, notices } = await run(project, { inline: undefined, prune: true });
    expect([ok, project.read(DE)]).toEqual([true, before]);
    expect(notices.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^Skipped 3 inline texts.*--inline/),
    ]);
    expect(await check({ cwd: project.cwd, strict: true })).toMatchObject({
      ok: true,
      findings: [],
    });
    expect((await run(project, { inline: false })).notices).toEqual([]);
  });

  test('keeps an entry that was written by hand, which is no fault', async () => {
    const project = await setUp(requiring('Found'), { Found: 'Gefunden' });
    project.write(DE, {
      ...project.json(DE),
      'Email taken': { source: 'Email taken', message: 'Vergeben' },
      'No seats': 'Keine Plätze',
      Short: { source: 'Short', message: 'Mindestens {min}' },
      'errors.late': { source: 'Late', message: 'Bis {max}', description: 'Mine', inline: true },
    });
    const before = project.read(DE);
    for (const prune of [false, true]) await run(project, { prune });
    expect(project.read(DE)).toBe(before);
    expect((await check({ cwd: project.cwd, inline: true })).findings).toEqual([]);
  });

  test('waits while a file cannot be parsed', async () => {
    const project = await setUp(requiring('Stays', 'Lost'), { Lost: 'Verloren' });
    project.write('src/a.ts', requiring('Stays'));
    project.write('src/b.ts', UNPARSABLE);
    const { ok, files, notices } = await run(project, { prune: true });
    expect([ok, files[0].changed]).toEqual([false, false]);
    expect(notices).toMatchObject([
      { file: 'src/b.ts', message: expect.stringContaining('nothing is marked') },
    ]);
  });

  test('keeps each translation that a text made at run time may need', async () => {
    const project = await setUp(requiring('Done', 'Empty'), { Done: 'Fertig' });
    project.write(DE, { ...project.json(DE), 'By hand': '', Word: 'Wort' });
    rmSync(project.path('src/a.ts'));
    project.write('src/b.ts', RUN_TIME_TEXT);
    const { ok, files, notices } = await run(project, { prune: true });
    expect([ok, files[0].pruned, files[0].kept]).toEqual([true, ['Empty'], ['Done', 'Word']]);
    expect(Object.keys(project.json(DE))).toEqual(['Done', 'By hand', 'Word']);
    expect(notices).toMatchObject([{ file: 'src/b.ts', line: 3 }]);
  });
});
