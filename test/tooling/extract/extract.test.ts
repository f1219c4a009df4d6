import { lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import fc from 'fast-check';
import i18next from 'i18next';
import iconv from 'iconv-lite';
import { localize } from 'valingo';
import { i18nextLocalizer } from 'valingo/i18next';
import { loadCatalogs } from 'valingo/node';
import { extract } from 'valingo/tools';
import { describe, expect, test } from 'vitest';
import { readEntries } from '../../../src/catalog/entries';
import { createProject, defining } from '../../project';

/** A project with one German file. `run` sets its keys, extracts, and gives the file's text. */
function german(content) {
  const project = createProject({ 'locales/de.json': content });
  const run = async (keys, options = {}) => {
    project.write('src/keys.ts', typeof keys === 'string' ? keys : defining(keys));
    await extract({ cwd: project.cwd, ...options });
    return project.read('locales/de.json');
  };
  return { ...project, run, merged: async (...args) => JSON.parse(await run(...args)) };
}

test('a new file has entries sorted by code point', async () => {
  const source = `${defining({ b: 'B', 10: 'Ten', 9: 'Nine', Z: 'Z' })}defineIssue('é', '{n}', { params: { n: 'Count' }, description: 'Why' })`;
  const text = await german('').run(source);
  expect(text.match(/(?<=^ {2}")[^"]+/gm)).toEqual(['10', '9', 'Z', 'b', 'é']);
  expect(text.slice(text.indexOf('  "é"'))).toBe(
    '  "é": {\n    "source": "{n}",\n    "message": "",\n    "description": "Why",\n    "params": {\n      "n": "Count"\n    }\n  }\n}\n',
  );
});

test('a changed source makes an entry stale, until it changes back', async () => {
  const { merged, run } = german({
    a: { source: 'One', message: 'Eins' },
    b: { source: 'One', message: '' },
  });
  await merged({ a: 'Two', b: 'Two' });
  expect(await merged({ a: 'Three', b: 'Three' })).toEqual({
    a: { source: 'Three', previousSource: 'One', message: 'Eins' },
    b: { source: 'Three', message: '' },
  });
  const withoutLine = (await run({ a: 'Three', b: 'Three' })).replace(/.*previousSource.*\n/, '');
  expect(JSON.parse(withoutLine).a).toEqual({ source: 'Three', message: 'Eins' });
  expect((await merged({ a: 'One' })).a).toEqual({ source: 'One', message: 'Eins' });
});

test('a vanished key is marked, unmarked when it is back, and deleted only by prune', async () => {
  const entry = { source: 'A', message: 'Ä' };
  const { merged } = german({ a: entry, 'a@field': entry });
  expect(await merged({})).toEqual({
    a: { ...entry, unused: true },
    'a@field': { ...entry, unused: true },
  });
  expect(await merged({ a: 'A' })).toEqual({ a: entry, 'a@field': entry });
  expect(await merged({}, { prune: true })).toEqual({});
});

test('prune spares built-in codes, their wordings and imported keys', async () => {
  const kept = {
    required: 'Pflicht',
    'required@email': 'E-Mail fehlt',
    lib: { source: 'L', message: 'L', imported: true },
    'lib@a': 'A',
  };
  expect(await german({ ...kept, gone: 'Weg' }).merged({}, { prune: true })).toEqual(kept);
});

test('while a key is built at run time, nothing is marked or pruned', async () => {
  const catalog = { a: { source: 'A', message: 'Ä' } };
  const project = german(catalog);
  expect(await project.merged(`${defining({})}defineIssue(code, 'A')`)).toEqual(catalog);
  expect((await extract({ cwd: project.cwd, prune: true })).ok).toBe(false);
  expect(project.json('locales/de.json')).toEqual(catalog);
});

test('built-in keys are listed for a language that we do not ship, or on request', async () => {
  const project = german({});
  expect(await project.merged({}, { locales: ['yo', 'de_at'] })).toEqual({});
  expect(project.json('locales/de-AT.json')).toEqual({});
  expect(project.json('locales/yo.json').required.source).toBe('Fill in this field.');
  expect(await project.merged({}, { builtins: true })).toHaveProperty(['string.tooShort']);
});

describe('a file keeps its shape', () => {
  test.each([
    ['flat', { 'a.b': 'X' }, { 'a.b': 'X', 'a.c': '' }, { 'a.b': 'X', 'a.c': '' }],
    ['nested', { a: { b: 'X' } }, { 'a.b': 'X', 'a.c.d': '' }, { a: { b: 'X', c: { d: '' } } }],
    [
      'nested, below a string',
      { a: { b: 'X' } },
      { 'a.b': 'X', 'a.b.c': '' },
      { a: { b: 'X', 'b.c': '' } },
    ],
    ['nested, above others', { a: { b: 'X' } }, { a: '', 'a.b': 'X' }, { a: '', 'a.b': 'X' }],
    [
      'nested, with fields called source and message',
      { a: { source: 'X' } },
      { 'a.source': 'X', 'a.message': '' },
      { a: { source: 'X' }, 'a.message': '' },
    ],
    [
      'a tree',
      { a: { $value: { code: 'a', message: 'X' } } },
      { a: '', 'a.b': '' },
      {
        a: {
          $value: { code: 'a', message: 'X' },
          b: { $value: { code: 'a.b', source: 'Text', message: '' } },
        },
      },
    ],
  ])('%s', async (_, before, codes, after) => {
    const keys = Object.fromEntries(Object.keys(codes).map((code) => [code, 'Text']));
    expect(await german(before).merged(keys)).toEqual(after);
  });
});

test('a rewrite keeps comments, indentation, line ends, trailing commas and unknown fields', async () => {
  const lines = (...middle) => ['\ufeff// Kopf', '{', ...middle, '\t// Ende', '}', ''].join('\r\n');
  const before = lines(
    '\t// zu c',
    '\t"c": {',
    '\t\t"source": "C", // alt',
    '\t\t"message": "\\u00c7",',
    '\t\t"by": ["x"]',
    '\t}, // nach c',
    '\t/* weg */',
    '\t"d": { "source": "D", "message": "" },',
  );
  const after = lines(
    '\t"a": {',
    '\t\t"source": "A",',
    '\t\t"message": ""',
    '\t},',
    '\t// zu c',
    '\t"c": {',
    '\t\t"source": "New", // alt',
    '\t\t"previousSource": "C",',
    '\t\t"message": "\\u00c7",',
    '\t\t"by": ["x"]',
    '\t}, // nach c',
    '\t/* weg */',
  );
  expect(await german(before).run({ a: 'A', c: 'New' }, { prune: true })).toBe(after);
});

test('UTF-16 stays UTF-16, and a symlink stays a link to a file of the same mode', async () => {
  const project = createProject({ 'src/a.ts': defining({ a: 'A', b: 'B' }), 'locales/.keep': '' });
  project.write('common.json', iconv.encode('{"a": "Ä"}', 'utf16le', { addBOM: true }));
  symlinkSync('../common.json', project.path('locales/de.json'));
  const { mode } = statSync(project.path('common.json'));
  await extract({ cwd: project.cwd });
  expect(readFileSync(project.path('common.json'), 'utf16le')).toBe(
    '\ufeff{\n  "a": "Ä",\n  "b": ""\n}',
  );
  expect([
    lstatSync(project.path('locales/de.json')).isSymbolicLink(),
    statSync(project.path('common.json')).mode,
  ]).toEqual([true, mode]);
});

test('an unchanged file is not touched, and `check` writes nothing', async () => {
  const project = german({});
  const text = await project.run({ a: 'A' });
  const { ino, mtimeMs } = statSync(project.path('locales/de.json'));
  expect((await extract({ cwd: project.cwd, check: true })).ok).toBe(true);
  await project.run({ a: 'A' });
  expect(await project.run({ b: 'B' }, { check: true })).toBe(text);
  expect((await extract({ cwd: project.cwd, check: true })).ok).toBe(false);
  expect(statSync(project.path('locales/de.json'))).toMatchObject({ ino, mtimeMs });
});

test.each([
  ['cannot be read', { 'locales/fr.json': '{ "a": "b }' }, {}, 'locales/fr.json:1:8'],
  ['has a key twice', { 'locales/fr.json': '{ "a": "b", "a": "c" }' }, {}, 'appears twice'],
  [
    'cannot be written',
    { blocked: '' },
    { skeleton: 'blocked/keys.json' },
    'blocked/keys.json: cannot be written',
  ],
])('if one file %s, none changes', async (_, files, options, cause) => {
  const project = createProject({
    'src/a.ts': defining({ a: 'A' }),
    'locales/de.json': '{}',
    ...files,
  });
  await expect(extract({ cwd: project.cwd, ...options })).rejects.toThrow(cause);
  expect(project.read('locales/de.json')).toBe('{}');
  expect(readdirSync(project.path('locales')).filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('the skeleton is the registry’s tree', async () => {
  const project = createProject({ 'src/a.ts': defining({ 'age.min': 'Young' }) });
  await extract({ cwd: project.cwd, skeleton: 'keys.json' });
  const { age, required } = project.json('keys.json');
  expect(age).toEqual({ min: { $value: { code: 'age.min', message: 'Young', params: {} } } });
  expect(required.$value.code).toBe('required');
});

test('i18next’s JSON gets each language’s suffixes, keeps the app’s texts, and serves', async () => {
  const source = {
    'string.tooShort@pin': '{min, plural, one {# digit} other {# digits}}',
    closed: 'Closed',
  };
  const project = createProject({
    'src/a.ts': defining(source),
    'locales/pl/app.json': {
      menu: 'Menu',
      validation: {
        closed: 'Zamknięte',
        old: 'Stare',
        string: { 'tooShort@pin_few': '{{count}} cyfry' },
      },
    },
  });
  await extract({ cwd: project.cwd, i18next: true, ns: 'app', locales: ['ja'], prune: true });
  const suffixed = {
    'tooShort@pin_few': '{{count}} cyfry',
    'tooShort@pin_many': '',
    'tooShort@pin_one': '',
    'tooShort@pin_other': '',
  };
  expect(project.json('locales/pl/app.json')).toEqual({
    menu: 'Menu',
    validation: { closed: 'Zamknięte', string: suffixed },
  });
  expect(project.json('locales/ja/app.json')).toEqual({
    validation: { closed: '', string: { 'tooShort@pin_other': '' } },
  });

  const instance = i18next.createInstance();
  await instance.init({ resources: { pl: { app: project.json('locales/pl/app.json') } } });
  const issue = { code: 'string.tooShort', path: 'pin', params: { min: 4 } };
  expect(
    localize([issue], { localizer: i18nextLocalizer(instance, { ns: 'app' }), locale: 'pl' })[0]
      .message,
  ).toBe('4 cyfry');
});

test('no sequence of source edits and extracts loses a translation', async () => {
  const code = fc
    .array(fc.constantFrom('a', 'b', 'source', 'message', '__proto__', '1'), {
      minLength: 1,
      maxLength: 3,
    })
    .map((segments) => segments.join('.'));
  const step = fc.record({
    keys: fc.dictionary(code, fc.constantFrom('One', 'Two'), { maxKeys: 5 }),
    translate: fc.boolean(),
  });
  const start = fc.constantFrom(
    '{}',
    '{ "x": "X" /* c */, }',
    '{ "x": { "y": "X" } } // c',
    '{"x":{"y":{"source":"S","message":"X"}}}',
    '{ "x": { "$value": { "message": "X" } } }',
  );
  const project = german('');
  const messages = async () => {
    const entries = readEntries((await loadCatalogs(project.path('locales'))).de);
    return new Map(entries.map((entry) => [entry.code, entry.message]));
  };
  await fc.assert(
    fc.asyncProperty(start, fc.array(step, { maxLength: 5 }), async (text, steps) => {
      project.write('locales/de.json', text);
      let count = 0;
      const sources = new Map();
      for (const { keys, translate } of steps) {
        const before = await messages();
        const merged = await project.run(keys);
        const after = await messages();
        for (const [code, message] of before) {
          // A code that has another text now may pass its translation to a code with the earlier one.
          const hasNewText = Object.hasOwn(keys, code) && keys[code] !== sources.get(code);
          const heirs = Object.keys(keys).filter(
            (to) => hasNewText && keys[to] === sources.get(code),
          );
          const places = message ? [code, ...heirs] : [code];
          expect(places.map((place) => after.get(place))).toContain(message);
        }
        for (const [code, text] of Object.entries(keys)) sources.set(code, text);
        for (const code of Object.keys(keys)) expect(after.has(code)).toBe(true);
        expect(await project.run(keys)).toBe(merged);
        if (translate)
          project.write(
            'locales/de.json',
            merged.replaceAll('""', () => `"T${count++}"`),
          );
      }
    }),
  );
});

test('a run without `import` keeps what only a run with it knew, also in a file of strings', async () => {
  const project = createProject({
    'src/a.mjs': `${defining({})}import { why } from './why.mjs'; defineIssue('a', 'A', { description: why });`,
    'src/why.mjs': "export const why = 'Because';",
    'entry.mjs': `${defining({ lib: 'L' })}import './src/a.mjs';`,
    'locales/de.json': {},
    'locales/fr.json': { a: 'À', lib: 'Èl' },
  }).link();
  await extract({ cwd: project.cwd, import: 'entry.mjs' });
  expect((await extract({ cwd: project.cwd, prune: true, check: true })).ok).toBe(true);
  expect(project.json('locales/de.json').a.description).toBe('Because');
  expect(project.json('locales/fr.json')).toEqual({ $imported: ['lib'], a: 'À', lib: 'Èl' });
});

test('in a copy of the skeleton, an old source does not become a translation', async () => {
  const { merged } = german({ a: { $value: { code: 'a', message: 'Old' } } });
  await merged({ a: 'Old' });
  expect((await merged({ a: 'New' })).a.$value).toEqual({ code: 'a', message: '', source: 'New' });
});

test('comments outlive the group that they stood in', async () => {
  const project = german(
    '{ "age": {\n// legal\n"min": "Zu // jung" /* kurz */ },\n"gone": { // alt\n"x": "X" },\n"n": { "$comment": "C" } }',
  );
  const text = await project.run({ age: 'A', 'age.min': 'M' }, { prune: true });
  for (const comment of ['// legal', '/* kurz */', '// alt']) expect(text).toContain(comment);
  expect(await loadCatalogs(project.path('locales'))).toEqual({
    de: { age: '', 'age.min': 'Zu // jung', n: { $comment: 'C' } },
  });
});

test('an entry that has lost its message line is named, and not taken apart', async () => {
  await expect(german({ a: { source: 'A' } }).run({ a: 'A' })).rejects.toThrow(
    'de.json:3:5: "a" has no "message" field',
  );
});

test('a skeleton replaces only a skeleton, and a broken link is no empty catalog', async () => {
  const project = german({});
  project.write('package.json', { name: 'app' });
  for (const skeleton of ['package.json', 'locales/fr.json']) {
    await expect(project.run({}, { skeleton })).rejects.toThrow('is not a skeleton file');
  }
  await project.run({}, { skeleton: 'locales/en.json' });
  await project.run({ a: 'A' }, { skeleton: 'locales/en.json' });
  expect(project.json('locales/en.json').a.$value.message).toBe('A');
  symlinkSync('nowhere.json', project.path('locales/it.json'));
  await expect(project.run({})).rejects.toThrow('locales/it.json: cannot be read');
});

test('a flat file of i18next’s stays flat beside its list of imported codes', async () => {
  const project = createProject({
    'entry.mjs': defining({ lib: 'L' }),
    'locales/de.json': { 'app.menu': 'Menü' },
  }).link();
  await extract({ cwd: project.cwd, i18next: true, import: 'entry.mjs' });
  expect(project.json('locales/de.json')).toEqual({
    $imported: ['lib'],
    'app.menu': 'Menü',
    'validation.lib': '',
  });
});
