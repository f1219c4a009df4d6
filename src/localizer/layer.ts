import { type Catalog, isUntranslated, readEntries } from '../catalog/entries.js';
import { describe } from '../internal/arguments.js';
import { isRecord } from '../internal/is-record.js';
import { requireTag, type Tag } from '../locale/tag.js';
import { offersParam } from '../message/template.js';
import { isFieldCode } from '../registry/code.js';
import { type Diagnostic, describeDiagnostic } from './diagnostic.js';
import { LoadedCatalog } from './loaded-catalog.js';
import { findSignature, fromEntry, type Translation, unknownParam } from './translation.js';

/** Catalogs by language tag, or a list of those in which later ones win. */
export type Catalogs = CatalogsByTag | readonly CatalogsByTag[];
type CatalogsByTag = Readonly<Record<string, Catalog>>;

/** Catalogs that were given together. */
export type Layer = readonly LoadedCatalog[];

/** Copies catalogs for `caller`. With `strict`, it refuses those that have a broken message. */
export function toLayers(caller: string, catalogs: Catalogs, strict: boolean): Layer[] {
  const layers = [catalogs].flat().map((byTag) => toLayer(caller, unwrapModule(byTag)));
  const diagnostics = strict ? layers.flat().flatMap(diagnose) : [];
  if (diagnostics.length > 0) {
    const lines = diagnostics.map((diagnostic) => `\n  ${describeDiagnostic(diagnostic)}`).join('');
    throw new TypeError(`${caller}: "strict" refuses these translations:${lines}`);
  }
  return layers;
}

/** `await import()` gives a module, whose default export is what was meant. */
function unwrapModule(value: unknown): unknown {
  const isModule =
    isRecord(value) &&
    (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === 'Module';
  return isModule && 'default' in value ? value.default : value;
}

const isData = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && typeof value.then !== 'function';

function toLayer(caller: string, byTag: unknown): Layer {
  if (!isData(byTag)) {
    throw new TypeError(
      `${caller}: catalogs must be an object such as { de: catalog }, not ${describe(byTag)}.`,
    );
  }
  return Object.entries(byTag).map(([name, given]) => {
    const catalog = unwrapModule(given);
    const tag = requireTag(name, `${caller}: the name of a catalog`);
    if (!isData(catalog)) {
      throw new TypeError(
        `${caller}: the catalog "${name}" must be an object of messages, not ${describe(catalog)}.`,
      );
    }
    return loadCatalog(tag, { ...catalog });
  });
}

function loadCatalog(tag: Tag, catalog: Catalog): LoadedCatalog {
  // Flat strings, as the shipped catalogs are, are copied by now and hold nothing to refuse.
  if (Object.values(catalog).every((value) => typeof value === 'string')) {
    return new LoadedCatalog(tag, Object.keys(catalog).filter(isFieldCode), () =>
      readTranslations(catalog),
    );
  }
  return toLoadedCatalog(tag, readTranslations(catalog));
}

export function toLoadedCatalog(tag: Tag, translations: Translation[]): LoadedCatalog {
  const fieldCodes = translations.map(({ code }) => code).filter(isFieldCode);
  return new LoadedCatalog(tag, fieldCodes, () => translations);
}

function readTranslations(catalog: Catalog): Translation[] {
  return readEntries(catalog)
    .filter((entry) => !isUntranslated(entry, undefined))
    .map(fromEntry);
}

function diagnose({ tag, translations }: LoadedCatalog): Diagnostic[] {
  return Object.entries(translations).flatMap(([code, translation]) => {
    const compiled = translation.compile();
    if ('rule' in compiled) return { ...compiled, locale: tag.name, code };
    const signature = findSignature(code);
    return compiled.params
      .filter((name) => signature && !offersParam(signature, name))
      .map((name) => ({ ...unknownParam(name), locale: tag.name, code }));
  });
}
