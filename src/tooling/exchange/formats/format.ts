import type { CatalogEntry } from '../../../catalog/entries.js';
import { parseTag } from '../../../locale/tag.js';
import { InputError } from '../../../node/input-error.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import type { ExportRecord } from '../export-record.js';

/** The sentence for one plural form or `select` branch. */
export interface ImportedForm {
  /** The id or the label of a message's field, or the index of a gettext form. */
  id: string;
  text: string;
}

/** A translation as a file from outside gives it. */
export interface ImportedTranslation {
  code: string;
  /** Other places where a converter may have left the code. */
  aliases?: string[];
  /** With `forms`, any one of their texts that is not empty. */
  message: string;
  forms?: ImportedForm[] | undefined;
  /** For a workbook's row without forms: `unknown` if its record is gone. By default, a message is ICU. */
  notation?: 'sentence' | 'unknown' | undefined;
  /** Set if the forms are gettext's: the file's `Plural-Forms` header, or `''`. */
  pluralForms?: string | undefined;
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
  /** The column of our notes, in which a translation may have been typed. */
  notes?: string | undefined;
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
  write(units: readonly TranslationUnit[], locale: string, plurals?: 'icu' | 'gettext'): string;
  read(text: string, file: string, isKey?: (code: string) => boolean): TranslationFile;
}

/** The language that all parts of a file name. */
export function findOnlyLanguage(
  stated: readonly (string | undefined)[],
  file: string,
): string | undefined {
  const tags = [...new Set(stated)].flatMap((tag) => (tag ? (parseTag(tag)?.name ?? tag) : []));
  const languages = [...new Set(tags)];
  if (languages.length <= 1) return languages[0];
  const cause = `contains several languages (${languages.join(', ')}). Save each as a file of its own.`;
  throw new InputError(cause, file);
}

/** Makes one translation of those that a file has for the forms of one message. */
export function combineForms(
  parts: readonly (ImportedTranslation & { id: string })[],
): ImportedTranslation {
  const findFirst = <Name extends keyof ImportedTranslation>(name: Name) =>
    parts.find((part) => part[name])?.[name];
  return {
    code: parts[0]?.code ?? '',
    aliases: parts.flatMap(({ aliases = [] }) => aliases),
    message: parts.find(({ message }) => message.trim())?.message ?? '',
    forms: parts.map(({ id, message }) => ({ id, text: message })),
    source: parts.at(-1)?.source,
    stale: findFirst('stale') ?? parts[0]?.stale,
    previousSource: findFirst('previousSource'),
    record: findFirst('record'),
    fault: findFirst('fault'),
    strayText: findFirst('strayText'),
  };
}

/** What a translator should know about a key, a line each. */
export function listTranslatorNotes({ key, inherited }: TranslationUnit): string[] {
  const params = Object.entries(key.params).filter(([, meaning]) => meaning);
  return [
    ...(key.description ? [key.description] : []),
    ...params.map(([name, meaning]) => `{${name}}: ${meaning}`),
    ...(inherited && inherited.from !== 'source' ? [`If left empty: ${inherited.message}`] : []),
  ];
}
