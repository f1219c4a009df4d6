import { requireTag } from '../locale/tag.js';
import type { Element } from '../message/ast.js';
import { compileMessage } from '../message/compile.js';
import { toPseudo } from '../message/pseudo.js';
import { parseTemplate } from '../message/template.js';
import { isFieldCode } from '../registry/code.js';
import type { KeySource } from '../registry/key.js';
import { getRegistryState, listKeys } from '../registry/registry.js';
import { FieldIndex } from './field-index.js';
import { LoadedCatalog } from './loaded-catalog.js';
import { Translation } from './translation.js';

export const PSEUDO_LANGUAGE = 'en-XA';

/** The registry at one moment, as catalogs. Every localizer shares it. */
export interface SourceTexts {
  version: number;
  /** The language of each key, by code. */
  languages: ReadonlyMap<string, string>;
  /** The keys of each language. */
  catalogs: ReadonlyMap<string, LoadedCatalog>;
  /** Every key, in the pseudo-language. */
  pseudo: LoadedCatalog;
  fields: FieldIndex | undefined;
}

let latest: SourceTexts | undefined;

/** The same object until a key is defined. */
export function getSourceTexts(): SourceTexts {
  const { version } = getRegistryState();
  if (latest?.version !== version) latest = readRegistry(version);
  return latest;
}

function readRegistry(version: number): SourceTexts {
  const keys = listKeys();
  const languages = new Map(keys.map(({ code, language }) => [code, language]));
  const catalogs = new Map<string, LoadedCatalog>();
  for (const language of new Set(languages.values())) {
    const own = keys.filter((key) => key.language === language);
    catalogs.set(language, toCatalog(language, own));
  }
  return {
    version,
    languages,
    catalogs,
    pseudo: toCatalog(PSEUDO_LANGUAGE, keys, toPseudo),
    fields: FieldIndex.extend(undefined, [...languages.keys()].filter(isFieldCode)),
  };
}

function toCatalog(
  language: string,
  keys: readonly KeySource[],
  transform = (elements: Element[]): Element[] => elements,
): LoadedCatalog {
  const toTranslation = ({ code, message }: KeySource): Translation =>
    new Translation(code, (signature) => {
      const template = parseTemplate(message, signature);
      return 'rule' in template ? template : compileMessage(transform(template));
    });
  return new LoadedCatalog(requireTag(language, 'The language'), [], () => keys.map(toTranslation));
}
