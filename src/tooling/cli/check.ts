import { describePosition, InputError } from '../../node/input-error.js';
import { type CheckResult, checkProject, type Finding, type Remedies } from '../check/check.js';
import { isNote } from '../check/lint/diagnostic.js';
import type { Progress } from '../project/translation-unit.js';
import type { Command } from './command.js';
import { toGithubAnnotations } from './github-annotations.js';
import {
  formatCommandLine,
  PROJECT_FLAGS,
  SOURCE_FLAG,
  suggestRepair,
  withGlobs,
} from './project-options.js';
import { count, formatTable, paint, print, printNotices, sanitize } from './terminal.js';

const BAR_WIDTH = 20;
const FORMATS = ['text', 'json', 'github'];
const COLORS = { error: 'red', warning: 'yellow', note: 'dim' } as const;

export const checkCommand: Command = {
  summary: 'Check the translations, and show the progress of each language.',
  operands: '[globs]',
  flags: {
    strict: ['', 'Fail on warnings too, such as a missing translation'],
    locale: ['de,fr', 'Check only these languages'],
    format: ['NAME', 'text (default), json, or github for annotations in pull requests'],
    json: ['', 'The same as --format json: print { findings, coverage }'],
    ...SOURCE_FLAG,
    locales: ['de,fr', 'Languages to check, in addition to those with a file'],
    ...PROJECT_FLAGS,
  },
  examples: ['', '--strict --format github', '--locale de,fr', '--json --source locales/en.json'],

  async run({ json, format: named, locale, ...flags }, globs) {
    const format = readFormat(named, json);
    const options = withGlobs(flags, globs);
    const only = locale === undefined ? undefined : `${locale}`.split(',').filter(Boolean);
    const { result, remedies } = await checkProject({ ...options, locale: only });
    const { ok, findings, coverage, unreadable, notices } = result;
    if (format !== 'github') printNotices(notices);
    if (format === 'json') print(JSON.stringify({ findings, coverage }, null, 2));
    else {
      const lines =
        format === 'github'
          ? toGithubAnnotations(result, process.env.GITHUB_WORKSPACE || '.')
          : findings.map(describeFinding);
      if (lines.length > 0) print(lines.join('\n'), '');
      const next = unreadable
        ? suggestRepair(unreadable)
        : suggestNextStep(findings, remedies, options, only);
      print(...summarize(result), `Next: ${next}`);
    }
    return ok ? 0 : 1;
  },
};

function readFormat(named: unknown, json: unknown): string {
  const format = `${named ?? (json ? 'json' : 'text')}`;
  if (!FORMATS.includes(format))
    throw new InputError(`There is no format "${format}". Use one of: ${FORMATS.join(', ')}.`);
  if (json && format !== 'json')
    throw new InputError(`Use either --json or --format ${format}, not both.`);
  return format;
}

function summarize({ findings, coverage }: CheckResult): string[] {
  const rows = Object.entries(coverage).map(([locale, progress]) => {
    const { translated, total, missing, stale, faulty } = progress;
    return [locale, drawBar(progress), `${translated}/${total}`, missing, stale, faulty];
  });
  const totals = Object.keys(COLORS).flatMap((name) => {
    const { length } = findings.filter(({ severity }) => severity === name);
    return name === 'note' && length === 0 ? [] : count(length, name);
  });
  return [
    ...formatTable([['Language', 'Progress', 'Done', 'Missing', 'Stale', 'Faulty'], ...rows]),
    '',
    `${totals.join(', ')}.`,
  ];
}

function describeFinding(finding: Finding): string {
  const { severity, rule, code, message } = finding;
  const label = paint(COLORS[severity], `${severity} ${rule}`);
  return `${sanitize(describePosition(finding))} ${label} ${paint('bold', sanitize(code))}\n  ${sanitize(message)}`;
}

function drawBar({ translated, total }: Progress): string {
  const share = total === 0 ? 1 : translated / total;
  const filled = Math.floor(share * BAR_WIDTH);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${`${Math.floor(share * 100)}%`.padStart(4)}`;
}

function suggestNextStep(
  findings: Finding[],
  { canEdit, canPrune }: Remedies,
  options: Record<string, unknown>,
  only: string[] | undefined,
): string {
  const problems = findings.filter((finding) => !isNote(finding));
  if (problems.length === 0)
    return `nothing to fix. To catch new problems, run ${formatCommandLine('check', options, '--strict')} in CI.`;
  const isOnlyUnused = problems.every(({ rule }) => rule === 'unused');
  // `--prune` reaches every language, also those that this run did not show.
  if (isOnlyUnused && canPrune && !only) return formatCommandLine('extract', options, '--prune');
  if (isOnlyUnused || !canEdit || problems.some(({ rule }) => rule === 'duplicate'))
    return `fix the files, then run ${formatCommandLine('check', options, only && `--locale ${only.join()}`)}`;
  return formatCommandLine('edit', options);
}
