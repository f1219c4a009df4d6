import { relative, resolve, sep } from 'node:path';
import type { FilePosition } from '../../node/input-error.js';
import type { CheckResult } from '../check/check.js';
import { sanitize } from './terminal.js';

const COMMANDS = { error: 'error', warning: 'warning', note: 'notice' };

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/**
 * A result as workflow commands of GitHub Actions, one on each line. GitHub finds a file by its path
 * from `root`, the top of the repository.
 */
export function toGithubAnnotations(
  { findings, notices }: Pick<CheckResult, 'findings' | 'notices'>,
  root: string,
): string[] {
  function annotate(
    command: string,
    position: FilePosition,
    title: string,
    message: string,
  ): string {
    const file = relative(root, resolve(position.file)).replaceAll(sep, '/');
    const text = escapeData(message.split('\n').map(sanitize).join('\n'));
    return `::${command} file=${escapeProperty(file)},line=${position.line},col=${position.column},title=${escapeProperty(sanitize(title))}::${text}`;
  }
  return [
    ...findings.map((finding) => {
      const { severity, rule, code, locale, message } = finding;
      return annotate(COMMANDS[severity], finding, `${rule}: ${code} (${locale})`, message);
    }),
    ...notices.map((notice) => annotate('notice', notice, 'valingo', notice.message)),
  ];
}
