import {
  type Catalog,
  type CatalogEntry,
  isUntranslated,
  readEntries,
} from '../catalog/entries.js';
import { findShippedTexts, findUnparsed } from '../catalog/shipped-mark.js';
import { describe } from '../internal/arguments.js';
import { isRecord } from '../internal/is-record.js';
import { requireTag, type Tag } from '../locale/tag.js';
import { compileMessage } from '../message/compile.js';
import { offersParam } from '../message/template.js';
import { findEnglish, isBuiltIn, isReserved } from '../registry/built-in.js';
import { isFieldCode } from '../registry/code.js';
import { findAppKey, hasKey } from '../registry/registry.js';
import { type Diagnostic, describeDiagnostic } from './diagnostic.js';
import { LoadedCatalog } from './loaded-catalog.js';
import { findSignature, fromEntry, Translation, unknownParam } from './translation.js';

/** Catalogs by language tag, or a list of such objects. Later ones override earlier ones. */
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

/**
 * Lays more layers over some. A shipped catalog goes below them all, so that a language that is
 * loaded late does not hide the app's own texts. A catalog that is wholly replaced is dropped.
 */
export function addLayers(layers: readonly Layer[], more: readonly Layer[]): Layer[] {
  const added = more.flat();
  const isReplaced = (old: LoadedCatalog): boolean =>
    added.some(
      (next) =>
        next.tag.name === old.tag.name &&
        next.isShipped === old.isShipped &&
        Object.keys(old.translations).every((code) => next.translations[code]),
    );
  return [
    added.filter(({ isShipped }) => isShipped),
    ...layers.map((layer) => layer.filter((catalog) => !isReplaced(catalog))),
    ...more.map((layer) => layer.filter(({ isShipped }) => !isShipped)),
  ].filter((layer) => layer.length > 0);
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
  return Object.keys(byTag).map((name) => {
    const tag = requireTag(name, `${caller}: the name of a catalog`);
    const parse = findUnparsed(byTag, name);
    if (parse) return loadShipped(tag, parse);
    const given = unwrapModule(byTag[name]);
    if (!isData(given)) {
      throw new TypeError(
        `${caller}: the catalog "${name}" must be an object of messages, not ${describe(given)}.`,
      );
    }
    const catalog = { ...given };
    const codes = Object.keys(catalog);
    const ours = findShippedTexts(catalog);
    if (ours && codes.every((code) => catalog[code] === ours[code])) {
      return loadShipped(tag, () => catalog);
    }
    // Flat strings are copied by now, and hold nothing to refuse.
    return codes.every((code) => typeof catalog[code] === 'string')
      ? new LoadedCatalog(tag, codes.filter(isFieldCode), () => readTranslations(catalog))
      : toLoadedCatalog(tag, readTranslations(catalog));
  });
}

function loadShipped(tag: Tag, read: () => Catalog): LoadedCatalog {
  const catalog = new LoadedCatalog(tag, [], () => readTranslations(read()));
  catalog.isShipped = true;
  return catalog;
}

export function toLoadedCatalog(tag: Tag, translations: Translation[]): LoadedCatalog {
  const fieldCodes = translations.map(({ code }) => code).filter(isFieldCode);
  return new LoadedCatalog(tag, fieldCodes, () => translations);
}

function readTranslations(catalog: Catalog): Translation[] {
  const ours = findShippedTexts(catalog);
  const isShipped = ({ code, message }: CatalogEntry): boolean =>
    !!message && message === (ours ? ours[code] : findEnglish(code));
  const entries = readEntries(catalog, hasKey).filter((entry) => !isUntranslated(entry, undefined));
  return [
    ...entries.flatMap(awaitKey),
    ...entries.map((entry) => fromEntry(entry, isShipped(entry))),
  ];
}

/** `"code": { "message": … }` was read as nesting if its key is not defined yet. It may be later. */
function awaitKey(entry: CatalogEntry): Translation | [] {
  const [code = '', ...rest] = entry.location;
  if (`${rest}` !== 'message') return [];
  const translation = fromEntry({ ...entry, code });
  return new Translation(code, () =>
    hasKey(code) && !hasKey(entry.code) ? translation.compile() : compileMessage([]),
  );
}

function diagnose({ tag, translations }: LoadedCatalog): Diagnostic[] {
  return Object.entries(translations).flatMap(([code, translation]) => {
    const compiled = translation.compile();
    if ('rule' in compiled) return { ...compiled, locale: tag.name, code };
    // The app may yet define a code that is not reserved, with params of its own.
    const signature =
      (isReserved(code) || !isBuiltIn(code) || findAppKey(code)) && findSignature(code);
    return compiled.params
      .filter((name) => signature && !offersParam(signature, name))
      .map((name) => ({ ...unknownParam(name), locale: tag.name, code }));
  });
}
