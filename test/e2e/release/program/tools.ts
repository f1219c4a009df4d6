import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import {
  type CheckOptions,
  type CheckResult,
  check,
  type ExportOptions,
  type ExportResult,
  type ExtractOptions,
  type ExtractResult,
  exportCatalog,
  extract,
  type Finding,
  type ImportOptions,
  type ImportResult,
  importCatalog,
} from 'valingo/tools';
import { thrownBy } from './booking.js';

/** Leaves out notes, which a later release may add, and the message, which is our wording. */
function summarize({ ok, findings, coverage, notices }: CheckResult) {
  const faults = findings.filter(({ severity }) => ['error', 'warning'].includes(severity));
  const found = faults.map(({ file, line, column, locale, code, rule, severity }: Finding) =>
    [file, line, column, locale, code, rule, severity].join(' '),
  );
  return { ok, found, coverage, notices: notices.map(({ file, line }) => `${file}:${line}`) };
}

export async function tools() {
  const cwd = resolve(mkdtempSync('project-'));
  const write = (file: string, text: string) => writeFileSync(`${cwd}/${file}`, text);
  const read = (file: string) => JSON.parse(readFileSync(`${cwd}/${file}`, 'utf8'));
  mkdirSync(`${cwd}/app`);
  mkdirSync(`${cwd}/texts`);
  write('app/keys.js', `import { defineIssue } from '#keys'; defineIssue('late', 'App: Late');`);
  write('run.mjs', `import * as all from 'valingo'; all.defineIssue('ran', 'App: Ran');`);
  write('texts/de.json', '{ "gone": { "source": "App: Gone", "message": "App: Weg" } }');
  write('reply.csv', 'code,message\nlate,App: Zu spät\nran,\n');

  const project = { cwd, include: ['app'], dir: 'texts', modules: ['#keys'], builtins: false };
  const extracting: ExtractOptions = { ...project, locales: ['pl'], import: 'run.mjs' };
  const checked: ExtractResult = await extract({ ...extracting, check: true });
  const extracted = await extract({ ...extracting, prune: true, skeleton: 'keys.json' });

  const fromSkeleton = { cwd, dir: 'texts', source: 'keys.json' };
  const exporting: ExportOptions = { ...project, locale: 'de', format: 'po', out: 'de.po' };
  const { text, keys }: ExportResult = await exportCatalog(exporting);
  const importing: ImportOptions = { ...fromSkeleton, file: 'reply.csv', locale: 'de' };
  const tried: ImportResult = await importCatalog({ ...importing, dryRun: true });
  const imported = await importCatalog(importing);
  const checking: CheckOptions = { ...project, import: 'run.mjs', strict: true };
  await extract({ ...project, dir: 'i', locales: ['pl'], i18next: true, ns: 'n', keyPrefix: 'k' });

  return {
    checked,
    extracted,
    exported: { keys, isWritten: text === readFileSync(`${cwd}/de.po`, 'utf8') },
    tried,
    imported,
    lenient: summarize(await check(project)),
    strict: summarize(await check(checking)),
    bySource: (await check(fromSkeleton)).coverage.de.translated,
    files: [read('texts/de.json'), read('keys.json').late, read('i/pl/n.json')],
    rejects: (await thrownBy(() => importCatalog({ ...project, file: 'none.po' }))) !== 'nothing',
  };
}
