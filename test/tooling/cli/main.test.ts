import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { paint } from '../../../src/tooling/cli/terminal';
import { CLI, createProject, defining, ROOT } from '../../project';

const setUp = (files = {}) => createProject({ 'src/a.ts': defining({ a: '{n} left' }), ...files });

test('extract, fill and check give true exit codes', () => {
  const project = setUp();
  const status = (...args) => project.run(...args).status;
  expect([
    status('extract', '--locales', 'de', '--check'),
    status('extract', '--locales', 'de'),
    status('extract', '--check'),
  ]).toEqual([1, 0, 0]);
  expect([status('check'), status('check', '--strict')]).toEqual([0, 1]);
  project.write('locales/de.json', project.read('locales/de.json').replace('""', '"Noch {n}"'));
  expect(status('check', '--strict')).toBe(0);
});

test('check prints findings, a table and the next command, with no colour in a pipe', () => {
  const { status, stdout } = setUp({
    'i18n/de.json': { a: '{zahl}' },
    'i18n/fr.json': { a: '{n}' },
  }).run('check', '--dir', 'i18n');
  expect(status).toBe(1);
  expect(stdout).toBe(`i18n/de.json:2:8 error unknown-param a
  There is no placeholder {zahl}. Write {n}: the names of placeholders are not translated.

Language  Progress                   Done  Missing  Stale  Faulty
de        ░░░░░░░░░░░░░░░░░░░░   0%  0/1         0      0       1
fr        ████████████████████ 100%  1/1         0      0       0

1 error, 0 warnings.
Next: npx valingo edit --dir i18n
`);
});

test('colour is for a terminal, and not with NO_COLOR', () => {
  vi.stubEnv('TERM', 'xterm').stubEnv('NO_COLOR', '');
  onTestFinished(vi.unstubAllEnvs);
  expect(paint('red', 'x', { isTTY: true })).toBe('\x1b[31mx\x1b[0m');
  vi.stubEnv('NO_COLOR', '1');
  expect(paint('red', 'x', { isTTY: true })).toBe('x');
});

test('--json prints only JSON, whatever the imported entry prints', () => {
  const project = setUp({
    'locales/de.json': {},
    'entry.js': "require('valingo'); console.log('Listening')",
  }).link();
  expect(JSON.parse(project.run('check', '--json', '--import', 'entry.js').stdout)).toEqual({
    findings: [
      {
        file: 'locales/de.json',
        line: 1,
        column: 1,
        locale: 'de',
        code: 'a',
        rule: 'missing',
        severity: 'warning',
        message: expect.any(String),
      },
    ],
    coverage: { de: { total: 1, translated: 0, missing: 1, stale: 0, faulty: 0 } },
  });
});

test('package.json has the settings, and a flag wins', () => {
  const project = createProject({
    'package.json': { valingo: { include: ['app'], dir: 'one', locales: ['de'] } },
    'app/a.js': defining({ a: 'A' }),
  });
  project.run('extract');
  project.run('extract', '--dir', 'two');
  expect([project.json('one/de.json').a.source, project.json('two/de.json').a.source]).toEqual([
    'A',
    'A',
  ]);
});

test('the bytes do not depend on the host’s language or zone', () => {
  const source = defining({ I: 'I', i: 'i', ı: 'ı', z: 'z', ä: 'ä' });
  const texts = [
    { LC_ALL: 'C', TZ: 'UTC' },
    { LC_ALL: 'tr_TR.UTF-8', TZ: 'Asia/Tokyo' },
  ].map((env) => {
    const project = createProject({ 'src/a.ts': source });
    spawnSync(process.execPath, [CLI, 'extract', '--locales', 'yo'], { cwd: project.cwd, env });
    return project.read('locales/yo.json');
  });
  expect(texts[1]).toBe(texts[0]);
});

test('export and import go there and back', () => {
  const project = setUp();
  expect(project.run('export', '--locale', 'de', '--format', 'po').status).toBe(0);
  project.write(
    'de.po',
    project.read('de.po').replace('left"\nmsgstr ""', 'left"\nmsgstr "Noch {n}"'),
  );
  expect(project.run('export', '--locale', 'de', '--format', 'po').stderr).toContain(
    'may contain translations',
  );
  expect(project.run('import', 'de.po').stdout).toContain(
    'changed a: Noch {n}\n\nlocales/de.json: 1 changed, 0 skipped, 0 unchanged.',
  );
});

test.each([
  [['frobnicate'], 'There is no command "frobnicate"'],
  [['extract', '--locale', 'de'], "Unknown option '--locale'. See: valingo extract --help"],
  [['extract', '--locales', 'german'], '"german" is not a language tag'],
  [['extract', '--locales', 'de', '--dir', 'src/a.ts'], 'part of the path is a file, not a folder'],
  [['extract', '--watch', '--prune'], 'would delete translations'],
  [['export', '--locale', 'de', '--format', 'doc'], 'must be po, xliff, csv, xlsx, json or html'],
  [['import', 'nothing.po'], 'nothing.po: cannot be read: it does not exist'],
  [['edit', '--port', 'x'], '--port must be a number'],
])('%j exits with 2 and one line', (args, cause) => {
  const { status, stderr } = setUp().run(...args);
  expect([status, stderr.split('\n').length]).toEqual([2, 2]);
  expect(stderr).toContain(cause);
});

test.each(['extract', 'check', 'edit', 'export', 'import'])('%s --help has examples', (name) => {
  expect(setUp().run(name, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Examples:\n  valingo ${name}`),
  });
});

test('--watch keeps going, also after an error', async () => {
  const project = setUp();
  const child = spawn(process.execPath, [CLI, 'extract', '--watch', '--locales', 'de'], {
    cwd: project.cwd,
  });
  onTestFinished(() => child.kill());
  await vi.waitFor(() => expect(project.json('locales/de.json')).toHaveProperty('a'), 20_000);
  project.write('src/b.ts', 'defineIssue(');
  await once(child.stderr, 'data');
  project.write('src/b.ts', defining({ b: 'B' }));
  await vi.waitFor(() => expect(project.json('locales/de.json')).toHaveProperty('b'), 20_000);
});

describe.each([['extract'], ['import', 'de.csv']])(
  '%s leaves each file whole, old or new',
  (...args) => {
    const keys = Object.fromEntries(
      Array.from({ length: 2000 }, (_, index) => [`k${index}`, 'Text '.repeat(40)]),
    );
    const old = '{ "k0": { "source": "Old", "message": "Alt" } }';
    const names = ['de.json', 'fr.json', 'it.json', 'pl.json'];
    const big = () =>
      createProject({
        'src/a.ts': defining(keys),
        'de.csv': ['code,message', ...Object.keys(keys).map((code) => `${code},Neu`)].join('\n'),
        ...Object.fromEntries(names.map((name) => [`locales/${name}`, old])),
      });

    test.each([/\.tmp$/, /^de\.json$/])('when killed as %s changes', async (trigger) => {
      const project = big();
      const child = spawn(process.execPath, [CLI, ...args], { cwd: project.cwd, stdio: 'ignore' });
      let hasFired = false;
      const watcher = watch(project.path('locales'), (_, name) => {
        if (!trigger.test(name)) return;
        hasFired = true;
        child.kill('SIGKILL');
      });
      onTestFinished(() => watcher.close());
      await once(child, 'exit');
      await vi.waitFor(() => expect(hasFired).toBe(true));
      for (const name of names)
        expect([1, 2000]).toContain(Object.keys(project.json(`locales/${name}`)).length);
      expect(project.run(...args).status).toBe(0);
    });

    test('when a write fails half-way', () => {
      const project = big();
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', 'ulimit -f 64; exec "$@"', 'sh', process.execPath, CLI, ...args],
        { cwd: project.cwd, encoding: 'utf8' },
      );
      expect([status, stderr]).toEqual([
        2,
        expect.stringContaining('locales/de.json: cannot be written'),
      ]);
      expect(readdirSync(project.path('locales'))).toEqual(names);
      for (const name of names) expect(project.read(`locales/${name}`)).toBe(old);
    });
  },
);

test('the example’s catalogs are up to date and complete', () => {
  for (const args of [
    ['extract', '--check'],
    ['check', '--strict'],
  ]) {
    expect(spawnSync(process.execPath, [CLI, ...args], { cwd: `${ROOT}/examples` }).status).toBe(0);
  }
});
