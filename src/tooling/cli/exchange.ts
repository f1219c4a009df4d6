import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError } from '../../node/input-error.js';
import { type ExportOptions, exportCatalog } from '../exchange/export-catalog.js';
import { formatOfName } from '../exchange/formats/index.js';
import { type ImportResult, importFiles } from '../exchange/import-catalog.js';
import { isRefusal } from '../exchange/merge-files.js';
import { again, type Command, PROJECT_FLAGS, SOURCE_FLAG, withGlobs } from './command.js';
import { count, paint, plain, print, printNotices } from './terminal.js';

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
      `Next: send it to a translator, then import the translated file with ${again('import FILE', withGlobs(flags, globs))}`,
    );
    return 0;
  },
};

export const importCommand: Command = {
  summary: 'Merge translators’ PO, XLIFF, CSV, Excel or JSON files into their catalogs.',
  operands: 'FILE... [globs]',
  flags: {
    locale: ['TAG', 'The language, if the file and its name do not specify it'],
    'dry-run': ['', 'Report what would change, and write nothing'],
    overwrite: ['', 'In a conflict, use the file’s text'],
    ...SOURCE_FLAG,
    ...PROJECT_FLAGS,
  },
  examples: ['de.po --dry-run', 'from-agency.csv --locale pl', 'translated/*.xlf'],

  async run(flags, [first, ...rest]) {
    if (!first) throw new InputError('Name the file, as in: valingo import de.po');
    const files = [first, ...rest.filter(isTranslationFile)].flatMap(expand);
    const options = withGlobs(
      flags,
      rest.filter((operand) => !isTranslationFile(operand)),
    );
    const results = await importFiles(files, options);
    for (const { file, changed, skipped, unchanged, notices, errors = [] } of results) {
      printNotices(notices);
      print(
        [...changed.flatMap(describeChange), ...skipped.map(describeSkip), ''].join('\n'),
        ...errors.map((error) => `${paint('red', 'error')} ${plain(error)}`),
        `${file}: ${changed.length} ${flags.dryRun ? 'would change' : 'changed'}, ${skipped.length} skipped, ${unchanged} unchanged.`,
      );
    }
    print(
      `Next: ${flags.dryRun ? 'run the same command without --dry-run' : again('check', options)}`,
    );
    return results.every(({ ok }) => ok) ? 0 : 1;
  },
};

/** The other operands are globs of source files. */
const isTranslationFile = (operand: string): boolean =>
  !operand.startsWith('!') && formatOfName(operand) !== undefined;

/** The shells of Windows leave `*.po` to the command. */
function expand(file: string): string[] {
  const matches = existsSync(file) ? [] : globSync(file.replaceAll(sep, '/')).sort();
  return matches.length > 0 ? matches : [file];
}

function describeChange({
  code,
  before,
  after,
  stale,
  warnings,
}: ImportResult['changed'][number]): string[] {
  const notes = [
    ...(before && before !== after ? [`It was: ${before}`] : []),
    ...(stale ? ['Marked stale: it needs a review against the current source.'] : []),
    ...warnings,
  ];
  return [
    `${paint('green', 'changed')} ${plain(code)}: ${plain(after)}`,
    ...notes.map((note) => `  ${paint('yellow', plain(note))}`),
  ];
}

function describeSkip({ code, reason, message }: ImportResult['skipped'][number]): string {
  return `${paint(isRefusal(reason) ? 'red' : 'yellow', 'skipped')} ${plain(code)}: ${plain(message)}`;
}
