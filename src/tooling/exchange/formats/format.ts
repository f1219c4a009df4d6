import type { CatalogEntry } from '../../../catalog/entries.js';
import type { TranslationUnit } from '../../project/translation-unit.js';

/** A translation as a file from outside gives it. */
export interface ImportedTranslation {
  code: string;
  message: string;
  /** The source that the translator saw, if the file says. */
  source?: string | undefined;
  /** Whether the file marks it for review. `undefined` if the file has no way to. */
  stale?: boolean | undefined;
  previousSource?: string | undefined;
  /** Why the file's text cannot be taken as a message. */
  fault?: string | undefined;
  /** For JSON. In a `$value` tree, a message that is still the source counts as missing. */
  shape?: CatalogEntry['shape'];
}

export interface TranslationFile {
  /** The language that the file names inside itself. */
  locale: string | undefined;
  translations: ImportedTranslation[];
}

/** A file format that translators' tools use. */
export interface Format {
  write(units: readonly TranslationUnit[], locale: string): string;
  read(text: string, file: string): TranslationFile;
}

/** What a translator should know about a key, a line each. */
export function translatorNotes({ key, inherited }: TranslationUnit): string[] {
  const params = Object.entries(key.params).filter(([, meaning]) => meaning);
  return [
    ...(key.description ? [key.description] : []),
    ...params.map(([name, meaning]) => `{${name}}: ${meaning}`),
    ...(inherited && inherited.from !== 'source' ? [`If left empty: ${inherited.message}`] : []),
  ];
}
