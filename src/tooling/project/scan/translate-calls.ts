import type { SourceReader } from './source-reader.js';

const TRANSLATE_CALL = /(?:\bt\(\s*|\bi18nKey=\{?)['"`](?:[\w-]+:)?([^'"`$\n]+)(\$)?/g;

/** Tells whether the app shows a text by itself, as in `t('nav.home')` or `` t(`nav.${page}`) ``. */
export function findTranslateCalls(
  files: readonly string[],
  reader: SourceReader,
): (name: string) => boolean {
  const names = new Set<string>();
  const starts = new Set<string>();
  for (const file of files) {
    for (const [, name = '', isOpen] of reader.skim(file).matchAll(TRANSLATE_CALL)) {
      (isOpen ? starts : names).add(name);
    }
  }
  return (name) => names.has(name) || [...starts].some((start) => name.startsWith(start));
}
