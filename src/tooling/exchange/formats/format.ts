import type { CatalogEntry } from '../../../catalog/entries.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import type { ExportRecord } from '../record.js';

/** A translation as a file from outside gives it. */
export interface ImportedTranslation {
  code: string;
  /** Other places where a converter may have left the code. */
  aliases?: string[];
  message: string;
  /** The source that the translator saw, if the file says. */
  source?: string | undefined;
  /** Whether the file marks it for review. `undefined` if the file has no way to. */
  stale?: boolean | undefined;
  previousSource?: string | undefined;
  record?: ExportRecord | undefined;
  /** Why the file's text cannot be taken as a message. */
  fault?: string | undefined;
  /** Another place with text for this key, as in `the column "German"`. */
  strayText?: string | undefined;
  /** For JSON. In a `$value` tree, a message that is still the source counts as missing. */
  shape?: CatalogEntry['shape'];
  /** For XLIFF. Gives the texts with their tags replaced by what they stand for in a key's source. */
  resolveTags?: (keySource: string) => { source: string; message: string } | undefined;
}

export interface TranslationFile {
  /** The language that the file names inside itself. */
  locale: string | undefined;
  translations: ImportedTranslation[];
}

/** A file format that translators' tools use. */
export interface Format {
  write(units: readonly TranslationUnit[], locale: string): string;
  read(text: string, file: string, isKey?: (code: string) => boolean): TranslationFile;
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
