import { type CatalogEntry, readEntries } from '../catalog/entries.js';
import { type Decoded, decode } from './encoding.js';
import { type FilePosition, InputError } from './input-error.js';
import { type JsonDocument, parseDocument } from './json-document.js';
import { type FileRef, readBytes } from './read-file.js';

/** A catalog as it is on disk. The command, the editor and `loadCatalogs` all read this. */
export interface CatalogFile extends FileRef, Decoded {
  locale: string;
  /** `undefined` for a file that does not exist yet. */
  bytes: Buffer | undefined;
  document: JsonDocument;
  entries: Map<string, CatalogEntry>;
  /** The codes that appear twice, of which one translation would be lost. */
  duplicates: { code: string; first: FilePosition; second: FilePosition }[];
}

export function readCatalogFile(
  ref: FileRef,
  locale: string,
  bytes: Buffer = readBytes(ref),
): CatalogFile {
  return toCatalogFile(ref, locale, bytes, decode(bytes, ref.file, { language: locale }));
}

/** A catalog with no messages, for a file that is absent or, given its `bytes`, blank. */
export function emptyCatalogFile(ref: FileRef, locale: string, bytes?: Buffer): CatalogFile {
  return toCatalogFile(ref, locale, bytes, { text: '{}\n', encoding: 'utf8', bom: false });
}

function toCatalogFile(
  { path, file }: FileRef,
  locale: string,
  bytes: Buffer | undefined,
  decoded: Decoded,
): CatalogFile {
  const document = parseDocument(decoded.text, file);
  return { path, file, ...decoded, locale, bytes, document, ...indexEntries(document) };
}

/** A document's entries by code. `isKey` is that of `readEntries`. */
export function indexEntries(
  document: JsonDocument,
  isKey?: (code: string) => boolean,
): Pick<CatalogFile, 'entries' | 'duplicates'> {
  const duplicates = document.repeats.map(({ location, first, second }) => ({
    code: location.join('.'),
    first,
    second,
  }));
  const entries = new Map<string, CatalogEntry>();
  for (const entry of readEntries(document.value, isKey)) {
    const { code } = entry;
    const earlier = entries.get(code);
    if (earlier) {
      duplicates.push({
        code,
        first: findPosition(document, earlier),
        second: findPosition(document, entry),
      });
    }
    entries.set(code, entry);
  }
  return { entries, duplicates };
}

/** The position of an entry's code. */
export function findPosition(document: JsonDocument, { location }: CatalogEntry): FilePosition {
  return document.positionAt(document.propertyAt(location)?.offset ?? 0);
}

export function describeDuplicate({
  code,
  first,
  second,
}: CatalogFile['duplicates'][number]): string {
  return `"${code}" appears twice, on lines ${first.line} and ${second.line}. Keep the right one and delete the other.`;
}

export function assertNoDuplicates({ duplicates: [duplicate] }: CatalogFile): void {
  if (duplicate) throw new InputError(describeDuplicate(duplicate), duplicate.second);
}
