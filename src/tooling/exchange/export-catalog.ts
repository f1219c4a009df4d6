import { basename } from 'node:path';
import { describe } from '../../internal/arguments.js';
import { InputError, type Notice } from '../../node/input-error.js';
import { suggestInline } from '../project/inline-notices.js';
import { openLanguage } from '../project/project.js';
import { readSettings, refTo, requireLocale, type SettingsOf } from '../project/settings.js';
import { overwrite, writeFiles } from '../project/write-files.js';
import { FORMATS, type FormatName, findFormatByName } from './formats/index.js';

export interface ExportOptions extends SettingsOf<'source'> {
  locale: string;
  /** Defaults to the format that matches the extension of `out`. */
  format?: FormatName | undefined;
  /** For PO. `gettext` writes `msgid_plural` where a message has one plural. Defaults to `icu`. */
  plurals?: 'icu' | 'gettext' | undefined;
  /** The file to write. Without it, the text is only returned. */
  out?: string | undefined;
}

export interface ExportResult {
  /** Empty for `xlsx`. */
  text: string;
  /** Only for `xlsx`. */
  bytes?: Uint8Array;
  /** The number of keys to translate or review. */
  keys: number;
  /** Absent if there are none. */
  notices?: Notice[];
}

/** Writes one language for a translator: as PO, XLIFF 1.2, CSV, Excel, flat JSON, or a page that works offline. */
export async function exportCatalog(options: ExportOptions): Promise<ExportResult> {
  const settings = readSettings('exportCatalog', options, {
    locale: 'string',
    format: 'string',
    plurals: 'string',
    out: 'string',
  });
  const locale = requireLocale(options.locale);
  const format = options.format ?? findFormatByName(options.out ?? '');
  if (format !== 'html' && format !== 'xlsx' && !Object.hasOwn(FORMATS, format ?? '')) {
    throw new InputError(
      `The format must be po, xliff, csv, xlsx, json or html${format ? `, not ${describe(format)}` : ''}. Name it with --format.`,
    );
  }
  const { plurals = 'icu' } = options;
  if (plurals !== 'icu' && plurals !== 'gettext') {
    throw new InputError(`--plurals must be icu or gettext, not ${describe(plurals)}.`);
  }
  if (plurals === 'gettext' && format !== 'po') {
    throw new InputError('--plurals gettext is only for --format po.');
  }

  const { project, units: all } = await openLanguage(settings, locale);
  // The page hides shipped wording behind a filter. In a file it would look like work to do.
  const units = all.filter(
    ({ message, inherited }) => settings.builtins || message || inherited?.from !== 'shipped',
  );
  let content: string | Buffer;
  if (format === 'html') {
    content = (await import('../editor/html.js')).renderOfflinePage(
      basename(settings.cwd),
      locale,
      all,
      project,
    );
  } else if (format === 'xlsx') {
    content = await (await import('./formats/xlsx/write.js')).writeXlsx(units, locale);
  } else {
    content = (await FORMATS[format as keyof typeof FORMATS]()).write(units, locale, plurals);
  }

  if (options.out) {
    const ref = refTo(settings.cwd, options.out);
    if (project.catalogs.some(({ path }) => path === ref.path)) {
      throw new InputError(
        'is a language’s catalog, which the export would overwrite. Choose another name.',
        ref.file,
      );
    }
    writeFiles([overwrite(ref, Buffer.from(content))]);
  }
  const notices = suggestInline(project.keys, settings);
  return {
    ...(typeof content === 'string' ? { text: content } : { text: '', bytes: content }),
    keys: units.length,
    ...(notices.length > 0 && { notices }),
  };
}
