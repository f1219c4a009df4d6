import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { globSync } from 'tinyglobby';
import { InputError } from '../../node/input-error.js';
import { findFormatByName } from '../exchange/formats/index.js';
import { type ImportResult, importFiles } from '../exchange/import-catalog.js';
import { isRejection } from '../exchange/outcome.js';
import type { Command } from './command.js';
import { formatCommandLine, PROJECT_FLAGS, SOURCE_FLAG, withGlobs } from './project-options.js';
import { paint, print, printNotices, sanitize } from './terminal.js';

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
    const files = [first, ...rest.filter(isTranslationFile)].flatMap(expandGlob);
    const options = withGlobs(
      flags,
      rest.filter((operand) => !isTranslationFile(operand)),
    );
    const results = await importFiles(files, options);
    for (const { file, changed, skipped, unchanged, notices, errors = [] } of results) {
      printNotices(notices);
      print(
        [...changed.flatMap(describeChange), ...skipped.map(describeSkip), ''].join('\n'),
        ...errors.map((error) => `${paint('red', 'error')} ${sanitize(error)}`),
        `${file}: ${changed.length} ${flags.dryRun ? 'would change' : 'changed'}, ${skipped.length} skipped, ${unchanged} unchanged.`,
      );
    }
    print(
      `Next: ${flags.dryRun ? 'run the same command without --dry-run' : formatCommandLine('check', options)}`,
    );
    return results.every(({ ok }) => ok) ? 0 : 1;
  },
};

/** The other operands are globs of source files. */
const isTranslationFile = (operand: string): boolean =>
  !operand.startsWith('!') && findFormatByName(operand) !== undefined;

/** The shells of Windows leave `*.po` to the command. */
function expandGlob(file: string): string[] {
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
    `${paint('green', 'changed')} ${sanitize(code)}: ${sanitize(after)}`,
    ...notes.map((note) => `  ${paint('yellow', sanitize(note))}`),
  ];
}

function describeSkip({ code, reason, message }: ImportResult['skipped'][number]): string {
  return `${paint(isRejection(reason) ? 'red' : 'yellow', 'skipped')} ${sanitize(code)}: ${sanitize(message)}`;
}
