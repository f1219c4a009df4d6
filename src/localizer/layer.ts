import { type Catalog, isUntranslated, readEntries } from '../catalog/entries.js';
import { describe } from '../internal/arguments.js';
import { isRecord } from '../internal/is-record.js';
import { requireTag, type Tag } from '../locale/tag.js';
import { offersParam } from '../message/template.js';
import { splitCode } from '../registry/code.js';
import { type Diagnostic, describeDiagnostic } from './diagnostic.js';
import { signatureOfCode, templateOf, unknownParam, type Wording } from './wording.js';

/** Catalogs by language tag, or a list of those in which later ones win. */
export type Catalogs = CatalogsByTag | readonly CatalogsByTag[];
type CatalogsByTag = Readonly<Record<string, Catalog>>;

/** Catalogs that were given together, copied but not yet parsed. */
export interface Layer {
  catalogs: { tag: Tag; wordings: Map<string, Wording> }[];
  /** The paths that have a label or a wording of their own. */
  fields: Set<string>;
}

/** Reads catalogs for `caller`. With `strict`, it refuses those that have a broken message. */
export function toLayers(caller: string, catalogs: Catalogs, strict: boolean): Layer[] {
  const layers = [catalogs].flat().map((byTag) => toLayer(caller, defaultOf(byTag)));
  const faults = strict ? layers.flatMap(findFaults) : [];
  if (faults.length > 0) {
    const lines = faults.map((fault) => `\n  ${describeDiagnostic(fault)}`).join('');
    throw new TypeError(`${caller}: "strict" refuses these translations:${lines}`);
  }
  return layers;
}

/** `await import()` gives a module, whose default export is what was meant. */
function defaultOf(value: unknown): unknown {
  const isModule =
    isRecord(value) &&
    (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Module';
  return isModule && 'default' in value ? value.default : value;
}

function toLayer(caller: string, byTag: unknown): Layer {
  if (!isRecord(byTag) || typeof byTag.then === 'function') {
    throw new TypeError(
      `${caller}: catalogs must be an object such as { de: catalog }, not ${describe(byTag)}.`,
    );
  }
  const fields = new Set<string>();
  const catalogs = Object.entries(byTag).map(([name, given]) => {
    const catalog = defaultOf(given);
    const tag = requireTag(name, `${caller}: the name of a catalog`);
    if (!isRecord(catalog) || typeof catalog.then === 'function') {
      throw new TypeError(
        `${caller}: the catalog "${name}" must be an object of messages, not ${describe(catalog)}.`,
      );
    }
    return toCatalog(tag, catalog, fields);
  });
  return { catalogs, fields };
}

/** Flat strings, as the shipped catalogs are, hold nothing to refuse, and can wait until used. */
function toCatalog(tag: Tag, catalog: Catalog, fields: Set<string>): Layer['catalogs'][number] {
  const copy = { ...catalog };
  const isFlat = Object.values(copy).every((value) => typeof value === 'string');
  let wordings = isFlat ? undefined : toWordings(tag, copy);
  for (const code of wordings?.keys() ?? Object.keys(copy)) {
    const { field } = splitCode(code);
    if (field) fields.add(field);
  }
  return {
    tag,
    get wordings() {
      wordings ??= toWordings(tag, copy);
      return wordings;
    },
  };
}

function toWordings(tag: Tag, catalog: Catalog): Map<string, Wording> {
  const wordings = new Map<string, Wording>();
  for (const entry of readEntries(catalog)) {
    const { code, message, shape } = entry;
    if (!isUntranslated(entry, undefined)) wordings.set(code, { code, message, shape, tag });
  }
  return wordings;
}

function findFaults({ catalogs }: Layer): Diagnostic[] {
  return catalogs.flatMap(({ tag, wordings }) =>
    [...wordings].flatMap(([code, wording]) => {
      const template = templateOf(wording);
      if ('rule' in template) return { ...template, locale: tag.name, code };
      const signature = signatureOfCode(code);
      return template.params
        .filter((name) => signature && !offersParam(signature, name))
        .map((name) => ({ ...unknownParam(name), locale: tag.name, code }));
    }),
  );
}
