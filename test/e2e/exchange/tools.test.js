import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readSheet } from 'read-excel-file/node';
import { expect, onTestFinished, test } from 'vitest';

const CLI = join(import.meta.dirname, 'node_modules/valingo/dist/cli.js');
const KEYS = {
  'trip.days': 'Wait {n, plural, one {# day} other {# days}}.',
  'trip.full': 'The bus is full.',
  'trip.late': 'You are late.',
  'trip.sum': 'A sum',
};
const POLISH = {
  'trip.days': 'Za {n, plural, one {# dzień} few {# dni} many {# dni} other {# dnia}}.',
  'trip.full': 'Brak miejsc.',
  'trip.late': 'Za późno.',
  'trip.sum': '=1+1 <&> "a"\n  007',
};
/** The catalog after the translator's two edits, and one that was made in it meanwhile. */
const MERGED = {
  ...POLISH,
  'trip.days': '{n, plural, one {Za # dobę.} few {Za # dni.} many {Za # dni.} other {Za # dnia.}}',
  'trip.full': 'Poprawione.',
  'trip.late': 'Spóźnienie.',
};
const translate = (text) => text.replace('{n} dzień', '{n} dobę').replace('Za późno', 'Spóźnienie');

function createProject() {
  const cwd = mkdtempSync(join(tmpdir(), 'valingo-exchange-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const run = (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  const write = (file, text) => writeFileSync(join(cwd, file), text);
  for (const folder of ['src', 'locales']) mkdirSync(join(cwd, folder));
  const calls = Object.entries(KEYS).map(([code, text]) => `defineIssue('${code}', '${text}');`);
  write('src/keys.js', ["import { defineIssue } from 'valingo';", ...calls].join('\n'));
  write('locales/pl.json', JSON.stringify(POLISH));
  const valingo = (line) => run(process.execPath, CLI, ...line.split(' '));
  return {
    cwd,
    run,
    read,
    write,
    valingo,
    importAfterCorrection(files) {
      write('locales/pl.json', JSON.stringify({ ...POLISH, 'trip.full': 'Poprawione.' }));
      valingo(`import ${files}`);
      return JSON.parse(read('locales/pl.json'));
    },
  };
}

test('a workbook comes back right after an edit in LibreOffice', () => {
  const { cwd, run, read, write, valingo, importAfterCorrection } = createProject();
  const profile = `-env:UserInstallation=${pathToFileURL(join(cwd, 'profile'))}`;
  const convert = (file, format) =>
    run('soffice', profile, '--headless', '--convert-to', format, '--outdir', 'saved', file);
  valingo('export --locale pl --format xlsx');
  // LibreOffice's flat XML format lets the test type into cells.
  convert('pl.xlsx', 'fods');
  write('reply.fods', translate(read('saved/pl.fods')));
  convert('reply.fods', 'xlsx');
  expect(importAfterCorrection('saved/reply.xlsx')).toEqual(MERGED);
});

test('another library reads the workbook as text', async () => {
  const { cwd, valingo } = createProject();
  valingo('export --locale pl --format xlsx');
  const rows = await readSheet(join(cwd, 'pl.xlsx'));
  expect(rows[1].slice(0, 4)).toEqual(['trip.days', '1', 'Wait {n} day.', 'Za {n} dzień.']);
  expect(rows.at(-1)[3]).toBe(POLISH['trip.sum']);
});

test('PO with gettext plurals passes msgfmt, and comes back through XLIFF', () => {
  const { run, read, write, valingo, importAfterCorrection } = createProject();
  valingo('export --locale pl --format po --plurals gettext');
  run('msgfmt', '--check', 'pl.po');
  run('po2xliff', 'pl.po', 'sent.xlf');
  write('reply.xlf', translate(read('sent.xlf')));
  run('xliff2po', 'reply.xlf', 'reply.po');
  expect(importAfterCorrection('reply.xlf')).toEqual(MERGED);
  expect(importAfterCorrection('reply.po')).toEqual(MERGED);
});

test('XLIFF comes back through PO, from a pattern that the shell did not expand', () => {
  const { run, read, write, valingo, importAfterCorrection } = createProject();
  valingo('export --locale pl --format xliff --out sent.xlf');
  run('xliff2po', 'sent.xlf', 'pl.po');
  write('pl.po', translate(read('pl.po')));
  expect(importAfterCorrection('*.po src')).toEqual({
    ...MERGED,
    'trip.days': POLISH['trip.days'],
  });
});
