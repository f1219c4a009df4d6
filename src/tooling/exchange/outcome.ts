import type { TranslationUnit } from '../project/translation-unit.js';
import type { ImportedTranslation } from './formats/format.js';

export type SkipReason =
  'empty' | 'outdated' | 'unreviewed' | 'broken' | 'unknown' | 'duplicate' | 'conflict';

/** What one translation of a file means for the catalog. */
export type Outcome =
  | { kind: 'blank' | 'unchanged' }
  | { kind: 'skip'; reason: SkipReason; message: string }
  | { kind: 'change'; message: string; previousSource: string | undefined; warnings: string[] };

/** One translation of a file, and what became of it. */
export interface MergedTranslation {
  code: string;
  incoming: ImportedTranslation;
  unit?: TranslationUnit;
  outcome: Outcome;
}

export const skip = (reason: SkipReason, message: string): Outcome => ({
  kind: 'skip',
  reason,
  message,
});

/** The other reasons only say that the catalog has something better. */
export const isRejection = (reason: SkipReason): boolean =>
  !['empty', 'outdated', 'unreviewed'].includes(reason);
