import { readdirSync, readFileSync } from 'node:fs';

export const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'CHANGELOG.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

/** The fenced blocks of a page, each with the line of its fence. */
export function readBlocks(page: string) {
  const text = readFileSync(page, 'utf8');
  return Array.from(text.matchAll(/^( *)```(\w*)\n(.*?)^\1```$/gms), (match) => ({
    page,
    line: text.slice(0, match.index).split('\n').length,
    language: match[2],
    code: match[3],
  }));
}
