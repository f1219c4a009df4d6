import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import type { CatalogFile } from '../../node/catalog-file.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { isError } from '../check/lint/diagnostic.js';
import { createLinter } from '../check/lint/linter.js';
import { CatalogWriter, toEntryFields } from '../project/catalog-writer.js';
import { suggestInline } from '../project/inline-notices.js';
import { listLanguages, tagsServing } from '../project/languages.js';
import { listUnits } from '../project/list-units.js';
import { withLock } from '../project/lock.js';
import { openProject } from '../project/project.js';
import { assertIcu, openProjectCatalog } from '../project/project-catalog.js';
import { readSettings, type SettingsOf } from '../project/settings.js';
import { countProgress, getStatus, type TranslationUnit } from '../project/translation-unit.js';
import { isChange, writeFiles } from '../project/write-files.js';
import type { Edit, LocaleData, Store } from './protocol.js';

/** A project's catalogs, for the editor's server. Keys are read once, and files at each request. */
export async function openStore(
  options: SettingsOf<'source'>,
): Promise<Store & { notices: Notice[] }> {
  const settings = readSettings('edit', options, {});
  const { keys, catalogs: atStart } = await openProject(settings);
  atStart.forEach(assertIcu);
  const lint = createLinter();

  /** Only a language that the folder lists is opened: a tag from a request never makes a path. */
  function open(locale: string): { catalog: CatalogFile; localeData: LocaleData } {
    const refs = listLanguages(settings).catalogs;
    const needed = new Set([locale, ...tagsServing(locale, refs.keys())]);
    const catalogs = [...refs]
      .filter(([tag]) => needed.has(tag))
      .map(([tag, ref]) => openProjectCatalog(ref, tag, settings, keys));
    const catalog = catalogs.find((each) => each.locale === locale);
    if (!catalog) throw new InputError(`There is no catalog for ${locale} any more.`);
    const revision = createHash('sha256')
      .update(catalog.bytes ?? '')
      .digest('hex');
    return { catalog, localeData: { locale, revision, units: listUnits(catalog, catalogs, keys) } };
  }

  const findError = (unit: TranslationUnit, locale: string): string | undefined =>
    lint(unit, locale).find(isError)?.message;

  function save(locale: string, revision: string, edits: readonly Edit[]): LocaleData | undefined {
    const { catalog, localeData } = open(locale);
    if (localeData.revision !== revision) return undefined;
    const byCode = new Map(localeData.units.map((unit) => [unit.key.code, unit]));
    const writer = new CatalogWriter(catalog);
    for (const { code, message } of edits) {
      const unit = byCode.get(code);
      const error = unit ? findError({ ...unit, message }, locale) : 'The project has no such key.';
      if (!unit || error) throw new InputError(`"${code}" was not saved. ${error}`);

      if (message || catalog.entries.has(code))
        writer.put(code, { ...toEntryFields(unit.key), message, previousSource: undefined });
    }
    writeFiles([writer.toWrite()].filter(isChange));
    return open(locale).localeData;
  }

  const locales = atStart.map(({ locale }) => locale);
  return {
    project: basename(settings.cwd),
    locales,
    notices: suggestInline(keys, settings),
    progress(locale) {
      const { units } = open(locale).localeData;
      return countProgress(
        units.map((unit) => getStatus(unit, findError(unit, locale) !== undefined)),
      );
    },
    load: (locale) => open(locale).localeData,
    save: (...request) => withLock(settings, () => save(...request)),
  };
}
