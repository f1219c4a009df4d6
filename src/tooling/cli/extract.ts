import { InputError } from '../../node/input-error.js';
import { type ExtractOptions, type ExtractResult, extract } from '../extract/extract.js';
import { watchSources } from '../extract/watch-sources.js';
import type { Command } from './command.js';
import { formatCommandLine, PROJECT_FLAGS, suggestRepair, withGlobs } from './project-options.js';
import {
  count,
  formatTable,
  paint,
  print,
  printError,
  printNotices,
  sanitize,
} from './terminal.js';

type Options = ExtractOptions & Record<string, unknown>;

export const extractCommand: Command = {
  summary: 'Find the keys in your code, and merge them into each language’s file.',
  operands: '[globs]',
  flags: {
    locales: ['de,fr', 'Languages to add to those that already have a file'],
    ...PROJECT_FLAGS,
    builtins: ['', 'List the built-in keys, even if valingo translates them'],
    prune: ['', 'Delete keys that were removed from the code, with their translations'],
    check: ['', 'Write nothing, and fail if a file is out of date'],
    watch: ['', 'Keep running, and extract again after each change'],
    'source-catalog': [
      'FILE',
      'Also write the sources as flat ICU strings, for a translation platform',
    ],
    skeleton: ['FILE', 'Also write all keys as one $value tree'],
  },
  examples: [
    '--locales de,fr',
    '--inline',
    '"app/**/*.ts" --dir i18n',
    '--import src/issues.ts --prune',
    '--check',
  ],

  async run({ watch, ...flags }, globs) {
    const options = withGlobs(flags, globs);
    if (watch) return keepExtracting(options);
    const result = await extract(options);
    report(result, options);
    return result.ok ? 0 : 1;
  },
};

async function keepExtracting(options: Options): Promise<number> {
  // While a code is being retyped, its key is gone for a moment.
  if (options.prune)
    throw new InputError(
      '--prune with --watch would delete translations as you type. Run --prune without --watch.',
    );
  let isFirst = true;
  for await (const _ of watchSources(options)) {
    try {
      const result = await extract(options);
      if (isFirst || result.files.some(({ changed }) => changed)) report(result, options);
    } catch (error) {
      printError(error);
    }
    if (isFirst) print(paint('dim', 'Watching for changes. Press Ctrl+C to stop.'));
    isFirst = false;
  }
  return 0;
}

/** What was found, and a row for each file. */
export function describeExtract(
  { keys, inlineTexts, files }: ExtractResult,
  isCheck = false,
): string[] {
  const written = isCheck ? 'out of date' : 'written';
  const rows = files.map(({ file, changed, added, stale, unused, pruned }) => [
    sanitize(file),
    added.length,
    stale.length,
    unused.length,
    pruned.length,
    changed ? written : 'up to date',
  ]);
  const inline = inlineTexts === undefined ? '' : ` and ${count(inlineTexts, 'inline text')}`;
  return [
    `Found ${count(keys, 'key')}${inline}.`,
    '',
    ...formatTable([['File', 'New', 'Stale', 'Unused', 'Pruned', ''], ...rows]),
  ];
}

/** Each code that a file no longer has, with where its translation went or what it was. */
function describeLosses({ files, deleted = [] }: ExtractResult, isCheck = false): string[] {
  const [carry, prune] = isCheck ? ['would carry', 'would delete'] : ['carried', 'deleted'];
  const texts = new Map(deleted.map(({ file, code, message }) => [`${file} ${code}`, message]));
  const lines = files.flatMap(({ file, moved = [], pruned }) => [
    ...moved.map(
      ({ from, to }) =>
        `${file}: ${carry} the translation of ${from} to ${to}, which has the same source`,
    ),
    ...pruned.map((code) => {
      const text = texts.get(`${file} ${code}`);
      return `${file}: ${prune} ${code}, which the code no longer has${text ? `: "${text}"` : ''}`;
    }),
  ]);
  return lines.length > 0 ? [...lines.map(sanitize), ''] : [];
}

function report(result: ExtractResult, options: Options): void {
  const { ok, files, unreadable, notices } = result;
  printNotices(notices);
  if (options.prune && !options.check && !ok) {
    print(
      files.some(({ pruned }) => pruned.length > 0)
        ? 'Some texts were not pruned. The notes say why.'
        : 'Nothing was pruned, because some keys could not be read. The notes say why.',
    );
  }
  const kept = new Set(files.flatMap((file) => file.kept ?? []));
  if (options.prune && kept.size > 0) {
    print(
      'These were not pruned, because a text built at run time may match them. Delete the unused ones by hand:',
      ...Array.from(kept, (text) => `  ${sanitize(text)}`),
    );
  }
  print(...describeLosses(result, options.check), ...describeExtract(result, options.check));

  if (unreadable) print('', `Next: ${suggestRepair(unreadable)}`);
  else if (options.check && files.some(({ changed }) => changed))
    print('', 'Next: run the same command without --check');
  else if (!options.i18next && files.some(({ locale }) => locale)) {
    const hasWork = files.some(({ added, stale }) => added.length + stale.length > 0);
    print(
      '',
      hasWork
        ? `Next: fill in the files, or translate with ${formatCommandLine('edit', options)}`
        : `Next: ${formatCommandLine('check', options)}`,
    );
  }
}
