import type { CatalogEntry } from '../../catalog/entries.js';
import { type CatalogFile, describeDuplicate, findPosition } from '../../node/catalog-file.js';
import type { FilePosition, Notice } from '../../node/input-error.js';
import { getValue } from '../../node/json-document.js';
import { entryToInlineKey, isInlineEntry } from '../project/inline-entries.js';
import { isLeftToI18next, type ProjectKeys } from '../project/keys.js';
import { listUnits } from '../project/list-units.js';
import { openProject } from '../project/project.js';
import { readSettings, type SettingsOf } from '../project/settings.js';
import {
  countProgress,
  getStatus,
  type Progress,
  type TranslationUnit,
} from '../project/translation-unit.js';
import { isUnused } from '../project/unused.js';
import { createLinter } from './lint/lint-unit.js';
import {
  buildExpectation,
  diagnose,
  isError,
  type LintDiagnostic,
  lintMessage,
} from './lint/rules.js';

export interface CheckOptions extends SettingsOf<'source'> {
  /** Fails on warnings as well as on errors. */
  strict?: boolean | undefined;
}

/** A fault in a catalog, with what to write instead. */
export interface Finding extends FilePosition, LintDiagnostic {
  locale: string;
  code: string;
}

export interface CheckResult {
  ok: boolean;
  findings: Finding[];
  /** The progress of each language, by tag. */
  coverage: Record<string, Progress>;
  notices: Notice[];
}

/** Checks every catalog against the project's keys. It rejects if an input cannot be read. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  const { keys, catalogs, notices } = await openProject(
    readSettings('check', options, { strict: 'boolean' }),
  );
  const lint = createLinter();
  const coverage: CheckResult['coverage'] = {};
  const findings = catalogs.flatMap((catalog) => {
    const checked = checkCatalog(catalog, listUnits(catalog, catalogs, keys), keys, lint);
    coverage[catalog.locale] = checked.progress;
    return checked.findings;
  });
  const ok = options.strict ? findings.length === 0 : !findings.some(isError);
  return { ok, findings, coverage, notices };
}

const NOT_TEXT = diagnose('syntax', 'This is not text. Write the translation in double quotes.');
const UNUSED = diagnose(
  'unused',
  'The code no longer has this key. "valingo extract --prune" deletes it.',
);

function checkCatalog(
  catalog: CatalogFile,
  units: TranslationUnit[],
  keys: ProjectKeys,
  lint: ReturnType<typeof createLinter>,
): { findings: Finding[]; progress: Progress } {
  const { locale, entries, document } = catalog;
  const findings: Finding[] = [];
  const add = (
    code: string,
    place: FilePosition,
    { rule, severity, message }: LintDiagnostic,
  ): void => {
    findings.push({ ...place, locale, code, rule, severity, message });
  };
  const atMessage = (entry: CatalogEntry | undefined): FilePosition => {
    if (!entry) return document.positionAt(document.root.offset);
    const property = document.propertyAt(
      entry.fields ? [...entry.location, 'message'] : entry.location,
    );
    return property
      ? document.positionAt(getValue(property).offset)
      : findPosition(document, entry);
  };

  const statuses = units.map((unit) => {
    const { code, message: source } = unit.key;
    const entry = entries.get(code);
    const diagnostics = entry && entry.message === undefined ? [NOT_TEXT] : lint(unit, locale);
    const status = getStatus(unit, diagnostics.some(isError));
    if (status === 'missing') {
      const how = entry
        ? 'Translate'
        : 'It is not in this file yet: run "valingo extract", then translate';
      diagnostics.push(diagnose('missing', `${how} "${source}".`));
    } else if (unit.previousSource !== undefined) {
      const change =
        unit.previousSource === source
          ? 'This awaits review.'
          : `The source changed from "${unit.previousSource}" to "${source}".`;
      const first = entry?.fields?.source === source ? 'Make' : 'Run "valingo extract", make';
      diagnostics.push(
        diagnose(
          'stale',
          `${change} ${first} sure that the translation fits, then delete its "previousSource" line.`,
        ),
      );
    }
    for (const each of diagnostics) add(code, atMessage(entry), each);
    return status;
  });

  const linted = new Set(units.map(({ key }) => key.code));
  for (const key of keys.own.values()) {
    if (!linted.has(key.code) && isLeftToI18next(key, locale, keys)) statuses.push('translated');
  }
  for (const entry of entries.values()) {
    const { code } = entry;
    if (linted.has(code)) continue;
    if (isUnused(code, catalog, keys)) add(code, findPosition(document, entry), UNUSED);
    // `strict` refuses a broken message even where no key uses it.
    const diagnostics = lintWithoutKey(entry, catalog);
    for (const each of diagnostics) add(code, atMessage(entry), each);
  }
  for (const duplicate of catalog.duplicates) {
    add(duplicate.code, duplicate.second, diagnose('duplicate', describeDuplicate(duplicate)));
  }
  findings.sort((a, b) => a.line - b.line || a.column - b.column);
  return { findings, progress: countProgress(statuses) };
}

function lintWithoutKey(entry: CatalogEntry, catalog: CatalogFile): LintDiagnostic[] {
  const { code, message } = entry;
  if (message === undefined) return [NOT_TEXT];
  if (!isInlineEntry(code, catalog)) return lintMessage(message, catalog.locale).filter(isError);
  // Its name says which braces are plain text. Only the code could say which params it has.
  const expectation = buildExpectation({ key: entryToInlineKey(entry, catalog.locale) });
  return lintMessage(message, catalog.locale, expectation).filter(
    (each) => isError(each) && each.rule !== 'unknown-param',
  );
}
