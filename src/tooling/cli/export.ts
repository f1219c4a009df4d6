import { existsSync } from 'node:fs';
import { InputError } from '../../node/input-error.js';
import { type ExportOptions, exportCatalog } from '../exchange/export-catalog.js';
import type { Command } from './command.js';
import { formatCommandLine, PROJECT_FLAGS, SOURCE_FLAG, withGlobs } from './project-options.js';
import { count, print, printNotices } from './terminal.js';

export const exportCommand: Command = {
  summary: 'Write one language to a file for a translator.',
  operands: '[globs]',
  flags: {
    locale: ['TAG', 'The language'],
    format: ['F', 'po, xliff, csv, xlsx, json, or html for a page that works offline'],
    plurals: ['P', 'For PO: icu (default), or gettext for msgid_plural'],
    out: ['FILE', 'The output file (default: <tag>.<format>)'],
    builtins: ['', 'List the built-in keys, even if valingo translates them'],
    ...SOURCE_FLAG,
    ...PROJECT_FLAGS,
  },
  examples: [
    '--locale pl --format html',
    '--locale ar --format xlsx',
    '--locale de --format po --plurals gettext --out de.po',
  ],

  async run(flags, globs) {
    if (!flags.locale)
      throw new InputError('Name the language, as in: valingo export --locale de --format po');
    const out = flags.out ?? (flags.format && `${flags.locale}.${flags.format}`);
    if (!flags.out && flags.format !== 'html' && existsSync(`${out}`)) {
      throw new InputError(
        `exists, and may contain translations that are not imported yet. To replace it, add --out ${out}`,
        `${out}`,
      );
    }
    const { keys, notices } = await exportCatalog({
      ...withGlobs(flags, globs),
      out,
    } as ExportOptions);
    printNotices(notices);
    print(
      `Wrote ${count(keys, 'key')} to ${out}.`,
      '',
      `Next: send it to a translator, then import the translated file with ${formatCommandLine('import FILE', withGlobs(flags, globs))}`,
    );
    return 0;
  },
};
