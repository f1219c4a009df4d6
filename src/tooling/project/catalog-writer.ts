import { isDeepStrictEqual } from 'node:util';
import { type CatalogEntry, isMetadata } from '../../catalog/entries.js';
import { assertNoDuplicates, type CatalogFile } from '../../node/catalog-file.js';
import { encode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import type { JsonObject } from '../../node/json-document.js';
import { MAX_FILE_BYTES } from '../../node/read-file.js';
import { isValidCode } from '../../registry/code.js';
import { compareCodes } from '../../registry/skeleton.js';
import { MAX_RECORDED_USES, readInlineList, writeInlineList } from './inline-entries.js';
import { rewriteJson } from './json-rewrite.js';
import { deleteAll, nestedLocation, setAt, topLocation } from './json-tree.js';
import { assertIcu, type ProjectCatalog } from './project-catalog.js';
import type { ProjectKey } from './translation-unit.js';
import type { Write } from './write-files.js';

/** The fields that we keep in an entry. One that is set to `undefined` is removed. */
export interface EntryFields {
  source?: string;
  previousSource?: string | undefined;
  message?: string;
  description?: string | undefined;
  params?: object | undefined;
  formats?: object | undefined;
  language?: string | undefined;
  inline?: true | undefined;
  uses?: string[] | undefined;
  earlierTexts?: string[];
  imported?: true | undefined;
  unused?: true | undefined;
}

/** What an entry tells a translator about its key. */
export function toEntryFields({
  message,
  description,
  hasDefaultDescription,
  params,
  formats,
  language,
  inline,
}: ProjectKey): EntryFields {
  // Of an entry that was written by hand we know no more than it says.
  if (inline && inline.placeholders === undefined) return { source: message };
  const stated = (record = {}): object | undefined => {
    const pairs = Object.entries(record).filter(([, value]) => value !== undefined);
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  };
  return {
    source: message,
    description: (!hasDefaultDescription && description) || undefined,
    params: stated(params),
    formats: stated(formats),
    language: language === 'en' ? undefined : language,
    inline: inline && true,
    uses: inline?.uses.slice(0, MAX_RECORDED_USES),
  };
}

/** Changes to one catalog file, each made in the shape that the file has. */
export class CatalogWriter {
  private readonly root: JsonObject;
  private readonly shape: CatalogEntry['shape'];
  private readonly isNested: boolean;
  private readonly inlineList: Map<string, string[]>;
  private readonly removals: string[][] = [];
  private readonly additions: [code: string, fields: EntryFields][] = [];

  constructor(private readonly catalog: ProjectCatalog) {
    assertIcu(catalog);
    assertNoDuplicates(catalog);
    this.root = structuredClone(catalog.document.value);
    const entries = [...catalog.entries.values()];
    // A tree holds its inline texts as entries, and stays a tree however many they are.
    const isTree = findUsualShape(entries.filter(({ fields }) => !fields?.inline)) === 'tree';
    const usual = isTree ? 'tree' : findUsualShape(entries);
    this.shape = entries.length > 0 ? usual : (catalog.firstShape ?? usual);
    this.inlineList = new Map(readInlineList(catalog));
    this.isNested = entries.some(({ location }) => location.length > 1);
  }

  /** Adds or changes an entry. A plain string holds only the message, unless it must be stale. */
  put(code: string, fields: EntryFields): void {
    const entry = this.catalog.entries.get(code);
    if (!entry) this.additions.push([code, fields]);
    else if (entry.fields) this.set(code, entry.location, withFields(entry.fields, fields), fields);
    else if (fields.message !== undefined) this.set(code, entry.location, asString(fields), fields);
    else this.listInline(code, fields);
  }

  remove({ code, location }: CatalogEntry): void {
    this.removals.push(location);
    this.inlineList.delete(code);
  }

  /** Records which codes came from running the entry, for those that have no entry to say so. */
  noteImported(codes: Iterable<string>): void {
    const getShape = (code: string): string => this.catalog.entries.get(code)?.shape ?? this.shape;
    noteImported(
      this.root,
      [...codes].filter((code) => getShape(code) !== 'entry'),
    );
  }

  /** Takes the texts whose strings were deleted by hand off the `$inline` list. */
  tidyInlineList(): void {
    for (const text of this.inlineList.keys()) {
      if (!this.catalog.entries.has(text)) this.inlineList.delete(text);
    }
  }

  toWrite(): Write {
    deleteAll(this.root, this.removals.splice(0));
    // Additions come last, as making room for one can move the entries that were there.
    for (const [code, fields] of this.additions.splice(0)) this.add(code, fields);
    if (!isDeepStrictEqual(this.inlineList, readInlineList(this.catalog))) {
      writeInlineList(this.root, this.inlineList);
    }
    return toWrite(this.catalog, this.root);
  }

  private set(code: string, location: string[], value: unknown, fields: EntryFields): void {
    setAt(this.root, location, value);
    if (typeof value !== 'string' && fields.inline) this.inlineList.delete(code);
    else this.listInline(code, fields);
  }

  /** A plain string has its mark and its uses under `$inline`. */
  private listInline(code: string, fields: EntryFields): void {
    if (fields.inline) this.inlineList.set(code, fields.uses ?? []);
    else if ('inline' in fields) this.inlineList.delete(code);
  }

  private add(code: string, fields: EntryFields): void {
    const entry = withFields({ source: fields.source, message: '' }, fields);
    if (fields.inline || !isValidCode(code)) {
      assertNotReserved(code, this.catalog);
      const isString = this.shape === 'string' && !isMetadata(code, '');
      this.set(code, topLocation(this.root, code), isString ? asString(fields) : entry, fields);
      return;
    }
    const location = [...code.split('.'), '$value'];
    if (this.shape === 'tree' && this.isFree(location)) {
      setAt(this.root, location, { code, ...entry });
      return;
    }
    const holdsMessage = (node: JsonObject): boolean =>
      typeof node.source === 'string' && 'message' in node;
    const value = this.shape === 'string' ? asString(fields) : entry;
    setAt(this.root, this.isNested ? nestedLocation(this.root, code, holdsMessage) : [code], value);
  }

  /** Whether no string or entry stands on the way to a place in a `$value` tree. */
  private isFree(location: string[]): boolean {
    return location.slice(1).every((_, index) => {
      const above = this.catalog.entries.get(location.slice(0, index + 1).join('.'));
      return !above || above.shape === 'tree';
    });
  }
}

function findUsualShape(entries: readonly CatalogEntry[]): CatalogEntry['shape'] {
  const count = (shape: string): number => entries.filter((entry) => entry.shape === shape).length;
  return (['entry', 'tree', 'string'] as const).reduce((a, b) => (count(b) > count(a) ? b : a));
}

function assertNotReserved(text: string, { document, file }: CatalogFile): void {
  const isTaken = text[0] === '$' && Object.hasOwn(document.value, text);
  if (isTaken || ['$imported', '$inline', '$locale'].includes(text)) {
    throw new InputError(
      `cannot store the inline text "${text}", because that name is reserved for tools. Reword the text.`,
      file,
    );
  }
}

export function noteImported(root: JsonObject, codes: string[]): void {
  if (codes.length > 0) root.$imported = codes.sort(compareCodes);
  else delete root.$imported;
}

/** The write that makes a catalog file hold `value`. */
export function toWrite(catalog: CatalogFile, value: JsonObject): Write {
  const { path, file, bytes: before } = catalog;
  const text = rewriteJson(catalog.document, value);
  const after = before && text === catalog.text ? before : encode({ ...catalog, text });
  if (after.length > MAX_FILE_BYTES) {
    throw new InputError('would exceed the limit of 20 MB for translations.', file);
  }
  return { path, file, before, after };
}

function asString(fields: EntryFields): unknown {
  const { source, previousSource, message = '' } = fields;
  return previousSource === undefined ? message : withFields({ source, message }, fields);
}

/** Keeps the order of the fields that are there, and those that we do not know. */
function withFields(current: JsonObject, fields: EntryFields): JsonObject {
  const pairs = Object.entries({ ...current, ...fields }).filter(
    ([, value]) => value !== undefined,
  );
  const mark = pairs.findIndex(([name]) => name === 'previousSource');
  if (mark >= 0 && !Object.hasOwn(current, 'previousSource')) {
    // Above "message", its line ends in a comma of its own, and deleting it leaves valid JSON.
    const moved = pairs.splice(mark, 1);
    pairs.splice(
      pairs.findIndex(([name]) => name === 'message'),
      0,
      ...moved,
    );
  }
  return Object.fromEntries(pairs);
}
