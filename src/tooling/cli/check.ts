import { describePosition } from '../../node/input-error.js';
import { type CheckResult, check, type Finding } from '../check/check.js';
import type { Progress } from '../project/translation-unit.js';
import { again, type Command, PROJECT_FLAGS, SOURCE_FLAG, withGlobs } from './command.js';
import { count, paint, plain, print, printNotices, table } from './terminal.js';

const BAR_WIDTH = 20;

export const checkCommand: Command = {
  summary: 'Check the translations, and show how far each language is.',
  operands: '[globs]',
  flags: {
    strict: ['', 'Fail on warnings too, such as a missing translation'],
    json: ['', 'Print { findings, coverage } as JSON'],
    ...SOURCE_FLAG,
    locales: ['de,fr', 'Languages to expect, besides those that have a file'],
    ...PROJECT_FLAGS,
  },
  examples: ['', '--strict', '--json --source locales/en.json'],

  async run({ json, ...flags }, globs) {
    const options = withGlobs(flags, globs);
    const result = await check(options);
    const { ok, findings, coverage, notices } = result;
    printNotices(notices);
    if (json) print(JSON.stringify({ findings, coverage }, null, 2));
    else report(result, options);
    return ok ? 0 : 1;
  },
};

function report({ findings, coverage }: CheckResult, options: Record<string, unknown>): void {
  if (findings.length > 0) print(findings.map(describeFinding).join('\n'), '');
  const rows = Object.entries(coverage).map(([locale, progress]) => {
    const { translated, total, missing, stale, faulty } = progress;
    return [locale, drawBar(progress), `${translated}/${total}`, missing, stale, faulty];
  });
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  print(
    ...table([['Language', 'Progress', 'Done', 'Missing', 'Stale', 'Faulty'], ...rows]),
    '',
    `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}.`,
    `Next: ${nextStep(findings, options)}`,
  );
}

function describeFinding(finding: Finding): string {
  const { severity, rule, code, message } = finding;
  const label = paint(severity === 'error' ? 'red' : 'yellow', `${severity} ${rule}`);
  return `${plain(describePosition(finding))} ${label} ${paint('bold', plain(code))}\n  ${plain(message)}`;
}

function drawBar({ translated, total }: Progress): string {
  const share = total === 0 ? 1 : translated / total;
  const filled = Math.floor(share * BAR_WIDTH);
  return `${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)} ${`${Math.floor(share * 100)}%`.padStart(4)}`;
}

function nextStep(findings: Finding[], options: Record<string, unknown>): string {
  const canExtract = options.source === undefined;
  if (findings.length === 0)
    return `nothing to mend. To keep it so, run ${again('check', options, '--strict')} in CI.`;
  if (findings.some(({ rule }) => rule === 'duplicate'))
    return `mend the files, then ${again('check', options)}`;
  if (canExtract && findings.every(({ rule }) => rule === 'unused'))
    return again('extract', options, '--prune');
  return again('edit', options);
}
