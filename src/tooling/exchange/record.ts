import { createHash } from 'node:crypto';
import type { TranslationUnit } from '../project/translation-unit.js';

/** What a translation was when it was exported. `import` tells from it which side changed. */
export interface ExportRecord {
  /** The fingerprint of the source. */
  source: string | undefined;
  /** The fingerprint of the translation. */
  message: string;
  stale: boolean | undefined;
}

// Files that were sent out hold these, so neither the pattern nor the hash may ever change.
const RECORD = /\bvalingo-([\da-f]{8})-([\da-f]{8})(-stale)?\b/;

/** Ignores what tools change without being asked: line ends, and the Unicode form of accents. */
export function fingerprint(text: string): string {
  return createHash('sha256').update(normalizeText(text)).digest('hex').slice(0, 8);
}

export const normalizeText = (text: string): string => text.replace(/\r\n?/g, '\n').normalize();

/** One word, which survives in a comment, a note or a cell, and through converters between them. */
export function formatRecord({ key, message, previousSource }: TranslationUnit): string {
  const state = previousSource === undefined ? '' : '-stale';
  return `valingo-${fingerprint(key.message)}-${fingerprint(message)}${state}`;
}

export function findRecord(text = ''): ExportRecord | undefined {
  const [, source, message, stale] = RECORD.exec(text) ?? [];
  return message ? { source, message, stale: !!stale } : undefined;
}
