import { createHash } from 'node:crypto';
import type { TranslationUnit } from '../project/translation-unit.js';
import { normalizeText } from './normalize.js';

/** What a translation was when it was exported. `import` tells from it which side changed. */
export interface ExportRecord {
  /** The fingerprint of the source. */
  source: string | undefined;
  /** The fingerprint of the translation. */
  message: string;
  /** The fingerprint of its forms, where the file has a sentence for each, or of its only sentence. */
  forms?: string | undefined;
  stale: boolean | undefined;
}

// Files that were sent out hold these, so neither the pattern nor the hash may ever change.
const RECORD = /\bvalingo-([\da-f]{8})-([\da-f]{8})(?:-([\da-f]{8}))?(-stale)?\b/;

/** A short hash, which ignores line ends and the Unicode form of accents. */
export function fingerprint(text: string): string {
  return createHash('sha256').update(normalizeText(text)).digest('hex').slice(0, 8);
}

/** Rows may come back in any order. */
export const fingerprintForms = (forms: readonly { id: string; text: string }[]): string =>
  fingerprint(
    forms
      .map(({ id, text }) => `${id}\0${text}`)
      .sort()
      .join('\0'),
  );

/** One word, which survives in a comment, a note or a cell, and through converters between them. */
export function formatRecord(
  { key, message, previousSource }: TranslationUnit,
  forms?: readonly { id: string; text: string }[],
): string {
  const hashes = [fingerprint(key.message), fingerprint(message)];
  if (forms) hashes.push(fingerprintForms(forms));
  return `valingo-${hashes.join('-')}${previousSource === undefined ? '' : '-stale'}`;
}

/** Follows the record of a row that has a plain sentence and no form. A form's id has a colon. */
export const SENTENCE_MARK = 'text';

export const formatSentenceRecord = (unit: TranslationUnit, text: string): string =>
  `${formatRecord(unit, [{ id: SENTENCE_MARK, text }])} ${SENTENCE_MARK}`;

export function findRecord(text = ''): ExportRecord | undefined {
  const [, source, message, forms, stale] = RECORD.exec(text) ?? [];
  return message ? { source, message, forms, stale: !!stale } : undefined;
}

/** The words of a PO reference, which has a code and a record. csv2po joins them with a "+". */
export const splitReference = (text = ''): string[] => text.split(/\s+|\+(?=valingo-)/);
