import { describe } from '../../internal/arguments.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { listUnits } from '../project/list-units.js';
import { openProject } from '../project/project.js';
import type { ProjectCatalog } from '../project/project-catalog.js';
import { readSettings, requireLocale, type SettingsOf } from '../project/settings.js';
import type { Progress } from '../project/translation-unit.js';
import { isUnused } from '../project/unused.js';
import { checkCatalog, type Finding } from './check-catalog.js';
import { isError, isNote } from './lint/diagnostic.js';
import { createLinter } from './lint/linter.js';

export type { Finding };

export interface CheckOptions extends SettingsOf<'source'> {
  /** Fails on warnings as well as on errors. Notes never fail. */
  strict?: boolean | undefined;
  /** Checks only these languages. */
  locale?: string | readonly string[] | undefined;
}

export interface CheckResult {
  ok: boolean;
  findings: Finding[];
  /** The progress of each language, by tag. */
  coverage: Record<string, Progress>;
  /** The source files whose inline texts could not be read. Absent if there are none. */
  unreadable?: string[];
  notices: Notice[];
}

/** Which other commands may be advised for a project. */
export interface Remedies {
  /** `edit` refuses i18next's JSON. */
  canEdit: boolean;
  /** All that `extract --prune` would delete, in any language, is surely ours. */
  canPrune: boolean;
}

/** Checks every catalog against the project's keys. Rejects if an input cannot be read. */
export async function check(options: CheckOptions = {}): Promise<CheckResult> {
  return (await checkProject(options)).result;
}

export async function checkProject(
  options: CheckOptions,
): Promise<{ result: CheckResult; remedies: Remedies }> {
  const { keys, catalogs, notices } = await openProject(
    readSettings('check', options, { strict: 'boolean', locale: 'any' }),
  );
  const lint = createLinter({ notes: true });
  const coverage: CheckResult['coverage'] = {};
  const findings = selectCatalogs(catalogs, options.locale).flatMap((catalog) => {
    const checked = checkCatalog(catalog, listUnits(catalog, catalogs, keys), keys, lint);
    coverage[catalog.locale] = checked.progress;
    return checked.findings;
  });
  const { failed } = keys.inline;
  const ok =
    failed.length === 0 && (options.strict ? findings.every(isNote) : !findings.some(isError));

  const canEdit = !catalogs.some(({ i18next }) => i18next);
  const hasUnusedStrings = (catalog: ProjectCatalog): boolean =>
    [...catalog.entries.values()].some(
      ({ code, fields }) => !fields && isUnused(code, catalog, keys),
    );
  const canPrune = canEdit && !keys.fromCatalog && !catalogs.some(hasUnusedStrings);
  const result = {
    ok,
    findings,
    coverage,
    ...(failed.length > 0 && { unreadable: failed }),
    notices,
  };
  return { result, remedies: { canEdit, canPrune } };
}

/** A language that the project lacks is an error, as a mistyped tag would pass with nothing checked. */
function selectCatalogs(catalogs: ProjectCatalog[], locale: unknown): ProjectCatalog[] {
  if (locale === undefined) return catalogs;
  const wanted = [locale].flat().map(requireLocale);
  const present = catalogs.map((catalog) => catalog.locale);
  const absent = wanted.find((tag) => !present.includes(tag));
  if (absent || wanted.length === 0) {
    throw new InputError(
      `There is no catalog for ${absent ? describe(absent) : 'an empty list'}. The languages are: ${present.join(', ')}.`,
    );
  }
  return catalogs.filter((catalog) => wanted.includes(catalog.locale));
}
