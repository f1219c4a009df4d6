import type { KeyDefinition } from '../../registry/key.js';

/** A key as the commands know it. For an inline text, `code` is the text and `message` is not ICU. */
export interface ProjectKey extends KeyDefinition {
  /** We wrote `description`. It is shown to translators, but no catalog stores it. */
  readonly hasDefaultDescription?: true;
  readonly inline?: {
    /** The params that a translation may use, as ICU. `undefined` if the rule is not known, so that any may exist. */
    placeholders: string | undefined;
    /** Each field and rule that has this text and no other, as in `(Booking) guests.*.email: min`. */
    uses: string[];
  };
}

/** One key with its translation in one language: what is checked, edited and exchanged. */
export interface TranslationUnit {
  key: ProjectKey;
  /** For a field's wording, the key that it rewords. */
  base?: KeyDefinition | undefined;
  /** Empty when there is no translation. */
  message: string;
  /** The source that `message` was translated from, if that has changed since. */
  previousSource?: string | undefined;
  /** What users of this language get while `message` is empty, if anything. */
  inherited?: { from: 'shipped' | 'parent' | 'source'; message: string } | undefined;
}

/** How far one language is. Built-in keys count only where we do not ship them. */
export interface Progress {
  total: number;
  /** Up to date and free of errors. */
  translated: number;
  missing: number;
  stale: number;
  faulty: number;
}

export type Status = 'translated' | 'missing' | 'stale' | 'faulty' | 'shipped';

/** A key's source as an ICU message. That of an inline text shows its braces and apostrophes. */
export function toIcuSource({ message, inline }: ProjectKey): string {
  return inline ? message.replaceAll("'", "''").replace(/[{}].*/s, "'$&'") : message;
}

/** The ICU messages that say which params a translation has: those of the rule, then the key's own. */
export function getSources({ key, base }: Pick<TranslationUnit, 'key' | 'base'>): KeyDefinition[] {
  if (!key.inline) return base ? [base, key] : [key];
  return [key.inline.placeholders ?? '', toIcuSource(key)].map((message) => ({ ...key, message }));
}

export function getStatus(
  { message, previousSource, inherited }: TranslationUnit,
  hasError: boolean,
): Status {
  if (hasError) return 'faulty';
  if (message.trim() !== '') return previousSource === undefined ? 'translated' : 'stale';
  if (!inherited) return 'missing';
  return inherited.from === 'shipped' ? 'shipped' : 'translated';
}

export function countProgress(statuses: Iterable<Status>): Progress {
  const progress: Progress = { total: 0, translated: 0, missing: 0, stale: 0, faulty: 0 };
  for (const status of statuses) {
    if (status === 'shipped') continue;
    progress.total++;
    progress[status]++;
  }
  return progress;
}
