import { basename } from 'node:path';
import { describe } from '../../internal/arguments.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { suggestInline } from '../project/inline-notices.js';
import { openLanguage } from '../project/project.js';
import { readSettings, refTo, requireLocale, type SettingsOf } from '../project/settings.js';
import { overwrite, writeFiles } from '../project/write-files.js';
import { FORMATS, type FormatName, formatOfName } from './formats/index.js';

export interface ExportOptions extends SettingsOf<'source'> {
  locale: string;
  /** Defaults to the one that the name of `out` implies. */
  format?: FormatName | undefined;
  /** The file to write. Without it, the text is only returned. */
  out?: string | undefined;
}

export interface ExportResult {
  text: string;
  /** The number of keys to translate or review. */
  keys: number;
  /** Only if there are any. */
  notices?: Notice[];
}

/** Writes one language for a translator: as PO, XLIFF 1.2, CSV, flat JSON, or a page that works offline. */
export async function exportCatalog(options: ExportOptions): Promise<ExportResult> {
  const settings = readSettings('exportCatalog', options, {
    locale: 'string',
    format: 'string',
    out: 'string',
  });
  const locale = requireLocale(options.locale);
  const format = options.format ?? formatOfName(options.out ?? '');
  if (format !== 'html' && !Object.hasOwn(FORMATS, format ?? '')) {
    throw new InputError(
      `The format must be po, xliff, csv, json or html${format ? `, not ${describe(format)}` : ''}. Name it with --format.`,
    );
  }

  const { project, units: all } = await openLanguage(settings, locale);
  // The page hides shipped wording behind a filter. In a file it would look like work to do.
  const units = all.filter(
    ({ message, inherited }) => settings.builtins || message || inherited?.from !== 'shipped',
  );
  const text =
    format === 'html'
      ? (await import('../editor/html.js')).offlinePage(basename(settings.cwd), locale, all)
      : (await FORMATS[format as keyof typeof FORMATS]()).write(units, locale);

  if (options.out) {
    const ref = refTo(settings.cwd, options.out);
    if (project.catalogs.some(({ path }) => path === ref.path)) {
      throw new InputError(
        'is a language’s catalog, which the export would overwrite. Choose another name.',
        ref.file,
      );
    }
    writeFiles([overwrite(ref, Buffer.from(text))]);
  }
  const notices = suggestInline(project.keys, settings);
  return { text, keys: units.length, ...(notices.length > 0 && { notices }) };
}
