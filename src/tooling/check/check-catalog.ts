import type { CatalogEntry } from '../../catalog/entries.js';
import { describeDuplicate, findPosition } from '../../node/catalog-file.js';
import type { FilePosition } from '../../node/input-error.js';
import { getValue } from '../../node/json-document.js';
import { entryToInlineKey, isInlineEntry } from '../project/inline-entries.js';
import { isLeftToI18next, type ProjectKeys } from '../project/keys.js';
import type { ProjectCatalog } from '../project/project-catalog.js';
import {
  countProgress,
  getStatus,
  type Progress,
  type TranslationUnit,
} from '../project/translation-unit.js';
import { isUnused } from '../project/unused.js';
import { toI18nextAdvice } from './i18next-advice.js';
import { diagnose, isError, type LintDiagnostic, note } from './lint/diagnostic.js';
import { buildExpectation } from './lint/expectation.js';
import { lintMessage } from './lint/lint-message.js';
import type { Linter } from './lint/linter.js';

/** A problem in a catalog, with advice on how to fix it. */
export interface Finding
  extends FilePosition,
    Pick<LintDiagnostic, 'rule' | 'severity' | 'message'> {
  locale: string;
  code: string;
}

const NOT_TEXT = diagnose('syntax', 'This is not text. Write the translation in double quotes.');
const NO_KEY = 'No key has this code. If your app does not use this text either, delete it.';

export function checkCatalog(
  catalog: ProjectCatalog,
  units: TranslationUnit[],
  keys: ProjectKeys,
  lint: Linter,
): { findings: Finding[]; progress: Progress } {
  const { locale, entries, document, i18next } = catalog;
  const findings: Finding[] = [];
  const add = (code: string, position: FilePosition, diagnostic: LintDiagnostic): void => {
    const { rule, severity, message } = diagnostic;
    findings.push({ ...position, locale, code, rule, severity, message });
  };

  const statuses = units.map((unit) => {
    const { code } = unit.key;
    const entry = entries.get(code);
    let diagnostics = entry && entry.message === undefined ? [NOT_TEXT] : lint(unit, locale);
    if (i18next && !i18next.isIcu)
      diagnostics = diagnostics.map((each) => toI18nextAdvice(each, unit));
    const status = getStatus(unit, diagnostics.some(isError));
    if (status === 'missing') diagnostics.push(describeMissing(unit, catalog));
    else if (unit.previousSource !== undefined) {
      // An old number is what "stale" already says.
      if (unit.previousSource !== unit.key.message)
        diagnostics = diagnostics.filter(({ rule }) => rule !== 'changed-number');
      diagnostics.push(describeStale(unit, entry));
    }
    for (const each of diagnostics) add(code, findMessage(catalog, entry), each);
    return status;
  });

  const linted = new Set(units.map(({ key }) => key.code));
  for (const key of keys.own.values()) {
    if (!linted.has(key.code) && isLeftToI18next(key, locale, keys)) statuses.push('translated');
  }
  for (const entry of entries.values()) {
    const { code } = entry;
    if (linted.has(code)) continue;
    if (isUnused(code, catalog, keys))
      add(code, findPosition(document, entry), describeUnused(entry, catalog));
    // An app's own texts have their own syntax.
    if (i18next || (catalog.shared && !entry.fields)) continue;
    // `strict` refuses a broken message even where no key uses it.
    for (const each of lintWithoutKey(entry, catalog)) add(code, findMessage(catalog, entry), each);
  }
  for (const duplicate of catalog.duplicates) {
    if (!duplicate.code.startsWith(i18next?.prefix ?? '')) continue;
    add(duplicate.code, duplicate.second, diagnose('duplicate', describeDuplicate(duplicate)));
  }
  findings.sort((a, b) => a.line - b.line || a.column - b.column);
  return { findings, progress: countProgress(statuses) };
}

function findMessage({ document }: ProjectCatalog, entry: CatalogEntry | undefined): FilePosition {
  if (!entry) return document.positionAt(document.root.offset);
  const property = document.propertyAt(
    entry.fields ? [...entry.location, 'message'] : entry.location,
  );
  return property ? document.positionAt(getValue(property).offset) : findPosition(document, entry);
}

function describeMissing({ key }: TranslationUnit, catalog: ProjectCatalog): LintDiagnostic {
  const how = catalog.entries.has(key.code)
    ? 'Translate'
    : `It is not in this file yet: run "valingo extract${catalog.i18next ? ' --i18next' : ''}", then translate`;
  return diagnose('missing', `${how} "${key.message}".`);
}

function describeStale(
  { key: { message: source }, previousSource }: TranslationUnit,
  entry: CatalogEntry | undefined,
): LintDiagnostic {
  const change =
    previousSource === source
      ? 'This needs a review.'
      : `The source changed from "${previousSource}" to "${source}".`;
  const first = entry?.fields?.source === source ? 'Make' : 'Run "valingo extract", make';
  return diagnose(
    'stale',
    `${change} ${first} sure that the translation fits, then delete its "previousSource" line.`,
  );
}

/** Only an entry that records its source is surely ours. An app may read any plain string itself. */
function describeUnused({ fields }: CatalogEntry, { i18next }: ProjectCatalog): LintDiagnostic {
  if (i18next) return note('unused', NO_KEY);
  return diagnose(
    'unused',
    fields ? 'The code no longer has this key. You can delete it.' : NO_KEY,
  );
}

function lintWithoutKey(entry: CatalogEntry, catalog: ProjectCatalog): LintDiagnostic[] {
  const { code, message } = entry;
  if (message === undefined) return [NOT_TEXT];
  if (!isInlineEntry(code, catalog)) return lintMessage(message, catalog.locale);
  // Its name says which braces are plain text. Only the code could say which params it has.
  const expectation = buildExpectation({ key: entryToInlineKey(entry, catalog.locale) });
  return lintMessage(message, catalog.locale, expectation).filter(
    (each) => isError(each) && each.rule !== 'unknown-param',
  );
}
