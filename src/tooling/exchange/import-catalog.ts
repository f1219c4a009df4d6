import { isUntranslated } from '../../catalog/entries.js';
import { describe } from '../../internal/arguments.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { createLinter } from '../check/lint/lint-unit.js';
import { isError } from '../check/lint/rules.js';
import { CatalogWriter, toEntryFields } from '../project/catalog-writer.js';
import { suggestInline } from '../project/inline-notices.js';
import { listLanguages, tagsServing } from '../project/languages.js';
import { openLanguage } from '../project/project.js';
import { readSettings, refTo, requireLocale, type SettingsOf } from '../project/settings.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { isChange, writeFiles } from '../project/write-files.js';
import type { ImportedTranslation } from './formats/format.js';
import { groupByCode } from './match-codes.js';
import { readTranslations } from './read-translations.js';

export interface ImportOptions extends SettingsOf<'source'> {
  /** A PO, XLIFF, CSV or JSON file. */
  file: string;
  /** Its language, where neither the file nor its name says. */
  locale?: string | undefined;
  /** Reports what would change, and writes nothing. */
  dryRun?: boolean | undefined;
}

export interface ImportResult {
  /** False if a translation was refused. */
  ok: boolean;
  locale: string;
  /** The catalog that took the translations. */
  file: string;
  changed: { code: string; before: string; after: string; stale: boolean; warnings: string[] }[];
  skipped: {
    code: string;
    reason: 'empty' | 'outdated' | 'broken' | 'unknown' | 'duplicate';
    message: string;
  }[];
  unchanged: number;
  /** Only if there are any. */
  notices?: Notice[];
}

/** Takes a translator's file into its catalog. An empty or broken message replaces nothing. */
export async function importCatalog(options: ImportOptions): Promise<ImportResult> {
  const settings = readSettings('importCatalog', options, {
    file: 'string',
    locale: 'string',
    dryRun: 'boolean',
  });
  if (!options.file)
    throw new InputError(`"file" must name the file to import, not ${describe(options.file)}.`);
  const ref = refTo(settings.cwd, options.file);
  const known = [...listLanguages(settings).catalogs.keys()];
  const received = await readTranslations(
    ref,
    options.locale && requireLocale(options.locale),
    known,
  );
  if (received.translations.length === 0) throw new InputError('holds no translations.', ref.file);
  const locale = options.locale ? received.locale : sameLanguage(received.locale, known);

  const { project, catalog, units } = await openLanguage(settings, locale);
  const byCode = new Map(units.map((unit) => [unit.key.code, unit]));
  const writer = new CatalogWriter(catalog);
  const lint = createLinter();
  const notices = suggestInline(project.keys, settings);
  const result: ImportResult = {
    ok: true,
    locale,
    file: catalog.file,
    changed: [],
    skipped: [],
    unchanged: 0,
    ...(notices.length > 0 && { notices }),
  };
  const skip = (
    code: string,
    reason: ImportResult['skipped'][number]['reason'],
    message: string,
  ): void => {
    result.skipped.push({ code, reason, message });
    if (reason !== 'empty' && reason !== 'outdated') result.ok = false;
  };

  for (const [code, versions] of groupByCode(received.translations, units, catalog)) {
    const unit = byCode.get(code);
    const filled = versions.filter(
      ({ message, shape = 'string' }) => !isUntranslated({ message, shape }, unit?.key.message),
    );
    const [incoming] = filled;
    const fault = versions.find((each) => each.fault)?.fault;
    if (fault) {
      skip(code, 'broken', fault);
    } else if (!incoming) {
      if (unit?.message) skip(code, 'empty', 'It is empty, so the present translation stays.');
    } else if (!unit && project.keys.inline.isInI18next(code, locale)) {
      skip(code, 'outdated', 'The app’s i18next files translate it already. Change it there.');
    } else if (!unit) {
      const isInline = project.keys.inline.texts.has(code);
      skip(
        code,
        'unknown',
        isInline
          ? 'It is an inline text. Add --inline to import it.'
          : 'The project has no such key.',
      );
    } else if (filled.some(({ message }) => message !== incoming.message)) {
      skip(code, 'duplicate', 'The file translates it twice, in two ways.');
    } else {
      const { message } = incoming;
      const previousSource = previousSourceAfter(incoming, unit);
      const diagnostics = lint({ ...unit, message }, locale);
      const error = diagnostics.find(isError);
      if (message === unit.message && previousSource === unit.previousSource) result.unchanged++;
      else if (error) skip(code, 'broken', error.message);
      else if (isFromOlderSource(incoming, unit) && isCurrent(unit, catalog)) {
        skip(
          code,
          'outdated',
          `"${message}" is for an older source, and the present one is translated already.`,
        );
      } else {
        writer.put(code, { ...toEntryFields(unit.key), message, previousSource });
        const warnings = diagnostics.map((each) => each.message);
        result.changed.push({
          code,
          before: unit.message,
          after: message,
          stale: previousSource !== undefined,
          warnings,
        });
      }
    }
  }

  const write = writer.toWrite();
  if (!options.dryRun && result.changed.length > 0 && isChange(write)) writeFiles([write]);
  return result;
}

/** Tools write `de-DE` for a project's `de`. That is no new language. */
function sameLanguage(locale: string, known: readonly string[]): string {
  if (known.includes(locale)) return locale;
  const full = (tag: string): string => new Intl.Locale(tag).maximize().baseName;
  return tagsServing(locale, known).find((tag) => full(tag) === full(locale)) ?? locale;
}

function isFromOlderSource(
  { source }: Pick<ImportedTranslation, 'source'>,
  { key }: TranslationUnit,
): boolean {
  // Tools change line ends and trim cells, which is no change of source.
  const plain = (text: string): string => text.replace(/\s+/g, ' ').trim().normalize();
  return source !== undefined && plain(source) !== plain(key.message);
}

/** Whether the catalog says that its translation is of the present source. A string cannot. */
function isCurrent(
  { key, message, previousSource }: TranslationUnit,
  { entries }: CatalogFile,
): boolean {
  return (
    !!message &&
    previousSource === undefined &&
    entries.get(key.code)?.fields?.source === key.message
  );
}

function previousSourceAfter(
  { message, source, stale, previousSource }: ImportedTranslation,
  unit: TranslationUnit,
): string | undefined {
  const isOlder = isFromOlderSource({ source }, unit);
  // Text that we already have keeps its state, unless this file has reviewed it against our source.
  if (message === unit.message && (isOlder || stale === undefined)) return unit.previousSource;
  if (stale)
    return previousSource || (isOlder ? source : (unit.previousSource ?? unit.key.message));
  return isOlder ? source : undefined;
}
