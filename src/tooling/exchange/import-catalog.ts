import { describe } from '../../internal/arguments.js';
import { assertNoDuplicates } from '../../node/catalog-file.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { createLinter } from '../check/lint/linter.js';
import { BUILT_INS } from '../project/built-ins.js';
import { readKeysFromCatalog } from '../project/catalog-keys.js';
import { CatalogWriter, toEntryFields } from '../project/catalog-writer.js';
import { suggestInline } from '../project/inline-notices.js';
import { type ProjectKeys, readKeysFromCode } from '../project/keys.js';
import { listLanguages } from '../project/languages.js';
import { listUnits } from '../project/list-units.js';
import { withLock } from '../project/lock.js';
import { assertIcu, openProjectCatalog, type ProjectCatalog } from '../project/project-catalog.js';
import { readSettings, refTo, requireLocale, type SettingsOf } from '../project/settings.js';
import { isChange, type Write, writeFiles } from '../project/write-files.js';
import { readTag } from './find-language.js';
import { mergeFiles } from './merge-files.js';
import { isRejection, type SkipReason } from './outcome.js';
import { type ReceivedFile, readTranslations } from './read-translations.js';

export interface ImportOptions extends SettingsOf<'source'> {
  /** A PO, XLIFF, CSV, Excel or JSON file. */
  file: string;
  /** The language, if the file and its name do not specify it. */
  locale?: string | undefined;
  /** Reports what would change, and writes nothing. */
  dryRun?: boolean | undefined;
  /** Uses the file's text if the catalog has changed too, instead of reporting a conflict. */
  overwrite?: boolean | undefined;
}

export interface ImportResult {
  /** False if a translation was rejected, or if none was found. */
  ok: boolean;
  locale: string;
  /** The catalog file that the translations are merged into. */
  file: string;
  changed: { code: string; before: string; after: string; stale: boolean; warnings: string[] }[];
  skipped: { code: string; reason: SkipReason; message: string }[];
  unchanged: number;
  /** Set only if no translations were found. Says where in the file they may be. */
  errors?: string[];
  /** Absent if there are none. */
  notices?: Notice[];
}

/**
 * Merges a translator's changes into the catalog. An empty, broken or unreviewed message never
 * replaces a translation. If both sides changed a message after the export, it reports a conflict.
 */
export async function importCatalog(options: ImportOptions): Promise<ImportResult> {
  const [result] = await importFiles([options?.file], options);
  return result as ImportResult;
}

/** Gives a result for each language. If one file cannot be read, no catalog changes. */
export async function importFiles(
  files: readonly string[],
  options: Omit<ImportOptions, 'file'>,
): Promise<ImportResult[]> {
  const settings = readSettings('importCatalog', options, {
    file: 'string',
    locale: 'string',
    dryRun: 'boolean',
    overwrite: 'boolean',
  });
  for (const file of files) {
    if (!file) throw new InputError(`"file" must name the file to import, not ${describe(file)}.`);
  }
  const given = options.locale && (readTag(options.locale) ?? requireLocale(options.locale));
  // The scan is slow and reads no catalog, so other writers need not wait for it.
  const keys = settings.source
    ? readKeysFromCatalog(settings, settings.source)
    : await readKeysFromCode(settings);
  const known = [...listLanguages(settings).catalogs.keys()];
  const isKey = (code: string): boolean => keys.own.has(code) || BUILT_INS.has(code);
  const received: ReceivedFile[] = [];
  for (const file of files) {
    const ref = refTo(settings.cwd, file);
    received.push(await readTranslations(ref, { given: given || undefined, known, isKey }));
  }
  const locales = [...new Set(received.map(({ locale }) => locale))];

  function run(): ImportResult[] {
    const refs = listLanguages({
      ...settings,
      locales: [...settings.locales, ...locales],
    }).catalogs;
    const catalogs = Array.from(refs, ([tag, ref]) => openProjectCatalog(ref, tag, settings, keys));
    catalogs.forEach(assertIcu);
    const plans = catalogs
      .filter(({ locale }) => locales.includes(locale))
      .map((catalog, index) => {
        const own = received.filter(({ locale }) => locale === catalog.locale);
        const notices = index === 0 ? suggestInline(keys, settings) : [];
        return planImport(own, catalog, {
          catalogs,
          keys,
          notices,
          overwrite: !!options.overwrite,
        });
      });
    if (!options.dryRun) writeFiles(plans.flatMap(({ writes }) => writes));
    return plans.map(({ result }) => result);
  }
  return options.dryRun ? run() : withLock(settings, run);
}

function planImport(
  files: readonly ReceivedFile[],
  catalog: ProjectCatalog,
  project: { catalogs: ProjectCatalog[]; keys: ProjectKeys; notices: Notice[]; overwrite: boolean },
): { result: ImportResult; writes: Write[] } {
  assertNoDuplicates(catalog);
  const { locale, file } = catalog;
  const units = listUnits(catalog, project.catalogs, project.keys);
  const byCode = new Map(units.map((unit) => [unit.key.code, unit]));
  const lint = createLinter();
  const { outcomes, problems } = mergeFiles(files, units, {
    ...project,
    catalog,
    lint: (unit) => lint(unit, locale),
  });

  const writer = new CatalogWriter(catalog);
  const result: ImportResult = { ok: true, locale, file, changed: [], skipped: [], unchanged: 0 };
  for (const [code, outcome] of outcomes) {
    const unit = byCode.get(code);
    if (outcome.kind === 'unchanged') result.unchanged++;
    else if (outcome.kind === 'skip') {
      result.skipped.push({ code, reason: outcome.reason, message: outcome.message });
    } else if (outcome.kind === 'change' && unit) {
      const { message, previousSource, warnings } = outcome;
      writer.put(code, { ...toEntryFields(unit.key), message, previousSource });
      const stale = previousSource !== undefined;
      result.changed.push({ code, before: unit.message, after: message, stale, warnings });
    }
  }

  const notices = [...project.notices];
  const errors: string[] = [];
  for (const { file, message, isFailure } of problems) {
    if (isFailure) errors.push(`${file}: ${message}`);
    else notices.push({ file, line: 1, column: 1, message });
  }
  if (errors.length > 0) result.errors = errors;
  if (notices.length > 0) result.notices = notices;
  result.ok = errors.length === 0 && !result.skipped.some(({ reason }) => isRejection(reason));
  return { result, writes: result.changed.length > 0 ? [writer.toWrite()].filter(isChange) : [] };
}
