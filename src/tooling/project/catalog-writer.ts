import type { CatalogEntry } from '../../catalog/entries.js';
import { assertNoDuplicates, type CatalogFile } from '../../node/catalog-file.js';
import { encode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import type { JsonObject } from '../../node/json-document.js';
import { MAX_FILE_BYTES } from '../../node/read-file.js';
import type { KeyDefinition } from '../../registry/key.js';
import { compareCodes } from '../../registry/skeleton.js';
import { rewriteJson } from './json-rewrite.js';
import { deleteAll, nestedLocation, setAt } from './json-tree.js';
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
  imported?: true | undefined;
  unused?: true | undefined;
}

/** What an entry tells a translator about its key. */
export function toEntryFields({
  message,
  description,
  params,
  formats,
  language,
}: KeyDefinition): EntryFields {
  const stated = (record = {}): object | undefined => {
    const pairs = Object.entries(record).filter(([, value]) => value !== undefined);
    return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
  };
  return {
    source: message,
    description: description || undefined,
    params: stated(params),
    formats: stated(formats),
    language: language === 'en' ? undefined : language,
  };
}

/** Changes to one catalog file, each made in the shape that the file has. */
export class CatalogWriter {
  private readonly root: JsonObject;
  private readonly shape: CatalogEntry['shape'];
  private readonly isNested: boolean;
  private readonly removals: string[][] = [];
  private readonly additions: [code: string, fields: EntryFields][] = [];

  constructor(private readonly catalog: CatalogFile) {
    assertNoDuplicates(catalog);
    this.root = structuredClone(catalog.document.value);
    const entries = [...catalog.entries.values()];
    const count = (shape: string): number =>
      entries.filter((entry) => entry.shape === shape).length;
    this.shape = (['entry', 'tree', 'string'] as const).reduce((a, b) =>
      count(b) > count(a) ? b : a,
    );
    this.isNested = entries.some(({ location }) => location.length > 1);
  }

  /** Adds or changes an entry. A plain string holds only the message, unless it must be stale. */
  put(code: string, fields: EntryFields): void {
    const entry = this.catalog.entries.get(code);
    if (!entry) this.additions.push([code, fields]);
    else if (entry.fields) setAt(this.root, entry.location, withFields(entry.fields, fields));
    else if (fields.message !== undefined) setAt(this.root, entry.location, asString(fields));
  }

  remove({ location }: CatalogEntry): void {
    this.removals.push(location);
  }

  /** Records which codes came from running the entry, for those that have no entry to say so. */
  noteImported(codes: Iterable<string>): void {
    const getShape = (code: string): string => this.catalog.entries.get(code)?.shape ?? this.shape;
    noteImported(
      this.root,
      [...codes].filter((code) => getShape(code) !== 'entry'),
    );
  }

  toWrite(): Write {
    deleteAll(this.root, this.removals.splice(0));
    // Additions come last, as making room for one can move the entries that were there.
    for (const [code, fields] of this.additions.splice(0)) this.add(code, fields);
    return toWrite(this.catalog, this.root);
  }

  private add(code: string, fields: EntryFields): void {
    const entry = withFields({ source: fields.source, message: '' }, fields);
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
    throw new InputError('would grow past the limit of 20 MB for translations.', file);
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
