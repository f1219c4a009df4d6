import { describePosition, type Notice } from '../../node/input-error.js';

const COLORS = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export function paint(
  color: keyof typeof COLORS,
  text: string,
  stream: NodeJS.WriteStream = process.stdout,
): string {
  const hasColor = stream.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
  return hasColor ? `\x1b[${COLORS[color]}m${text}\x1b[0m` : text;
}

/** A translator's text stays text: it can move no cursor, and start no line in a CI log. */
export function sanitize(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) =>
    character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function print(...lines: string[]): void {
  process.stdout.write(`${lines.join('\n')}\n`);
}

export function printNotices(notices: readonly Notice[] = []): void {
  for (const notice of notices) {
    const label = paint('yellow', 'note', process.stderr);
    process.stderr.write(
      `${sanitize(describePosition(notice))} ${label} ${sanitize(notice.message)}\n`,
    );
  }
}

export function printError(error: unknown): void {
  const { name, message, stack = String(error) } = error as Error;
  // Only a bug of ours needs a stack trace.
  const text = name === 'InputError' ? message.split('\n').map(sanitize).join('\n  ') : stack;
  process.stderr.write(`${paint('red', 'error', process.stderr)} ${text}\n`);
}

/** Lines up columns: numbers to the right, the rest to the left. The first row is the header. */
export function formatTable(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths = (rows[0] ?? []).map((_, column) =>
    Math.max(...rows.map((row) => `${row[column]}`.length)),
  );
  return rows.map((row, index) => {
    const cells = row.map((cell, column) =>
      typeof rows[1]?.[column] === 'number'
        ? `${cell}`.padStart(widths[column] ?? 0)
        : `${cell}`.padEnd(widths[column] ?? 0),
    );
    const line = cells.join('  ').trimEnd();
    return index === 0 ? paint('bold', line) : line;
  });
}

export const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`;
