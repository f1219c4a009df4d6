import type { CatalogEntry } from '../../catalog/entries.js';
import { isRecord } from '../../internal/is-record.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import type { JsonObject } from '../../node/json-document.js';
import { isIdentifier, isValidCode } from '../../registry/code.js';
import type { ProjectKey } from './translation-unit.js';

/** How many uses a file records for one text. */
export const MAX_RECORDED_USES = 5;

const lists = new WeakMap<CatalogFile, Map<string, string[]>>();

const toStrings = (value: unknown): string[] =>
  Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];

/** The inline texts that a file names under `$inline`, as plain strings carry no mark, with their uses. */
export function readInlineList(catalog: CatalogFile): ReadonlyMap<string, string[]> {
  let list = lists.get(catalog);
  if (!list) {
    const { $inline } = catalog.document.value;
    list = isRecord($inline)
      ? new Map(Object.entries($inline).map(([text, uses]) => [text, toStrings(uses)]))
      : new Map(toStrings($inline).map((text) => [text, []]));
    lists.set(catalog, list);
  }
  return list;
}

export function writeInlineList(root: JsonObject, list: ReadonlyMap<string, string[]>): void {
  if (list.size > 0) root.$inline = Object.fromEntries(list);
  else delete root.$inline;
}

/** Whether the file says that this entry is for an inline text. */
export function isMarkedInline(code: string, catalog: CatalogFile): boolean {
  return catalog.entries.get(code)?.fields?.inline === true || readInlineList(catalog).has(code);
}

/** People also write such entries by hand, under a name that no key could have. */
export function isInlineEntry(code: string, catalog: CatalogFile): boolean {
  return isMarkedInline(code, catalog) || !isValidCode(code);
}

/** Only `extract` records uses, be they none. Any other inline entry is for a text that it never saw. */
export function isHandWrittenInline(code: string, catalog: CatalogFile): boolean {
  const fields = catalog.entries.get(code)?.fields;
  if (readInlineList(catalog).has(code) || Array.isArray(fields?.uses)) return false;
  return isInlineEntry(code, catalog) || fields?.source === code;
}

/** The fields and rules that had this text when it was last extracted. */
export function readUses({ code, fields }: CatalogEntry, catalog: CatalogFile): string[] {
  return readInlineList(catalog).get(code) ?? toStrings(fields?.uses);
}

/** The wordings that an inline text had before it was first translated. */
export const readEarlierTexts = (entry: CatalogEntry | undefined): string[] =>
  toStrings(entry?.fields?.earlierTexts);

/** The key for an inline text that only a catalog shows. */
export function entryToInlineKey(
  { code, fields = {} }: CatalogEntry,
  language: string,
): ProjectKey {
  const { description, params, formats, uses } = fields;
  const meanings = Object.entries(isRecord(params) ? params : {}).filter(
    (pair): pair is [string, string] => /^\w+$/.test(pair[0]) && typeof pair[1] === 'string',
  );
  return {
    code,
    message: code,
    language,
    description: typeof description === 'string' ? description : undefined,
    params: Object.fromEntries(meanings),
    formats: isRecord(formats) ? (formats as ProjectKey['formats']) : undefined,
    inline: {
      placeholders: Array.isArray(uses)
        ? meanings.map(([name]) => `{${name}}`).join(' ')
        : undefined,
      uses: toStrings(uses),
    },
  };
}

/** A text such as `errors.name_required` tells a translator nothing, so a source written by hand stays. */
export function withReadableSource(key: ProjectKey, entry: CatalogEntry | undefined): ProjectKey {
  const source = entry?.fields?.source;
  return typeof source === 'string' && source !== '' && isIdentifier(key.code)
    ? { ...key, message: source }
    : key;
}
