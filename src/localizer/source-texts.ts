import { requireTag } from '../locale/tag.js';
import type { Element } from '../message/ast.js';
import { compileMessage } from '../message/compile.js';
import { toPseudo } from '../message/pseudo.js';
import { parseTemplate } from '../message/template.js';
import { isFieldCode } from '../registry/code.js';
import type { KeySource } from '../registry/key.js';
import { findAppKey, getRegistryState, listKeys } from '../registry/registry.js';
import { FieldIndex } from './field-index.js';
import { LoadedCatalog } from './loaded-catalog.js';
import { Translation } from './translation.js';

export const PSEUDO_LANGUAGE = 'en-XA';

/** The registry at one moment, as catalogs. Localizers with one source language share it. */
export interface SourceTexts {
  version: number;
  /** The language of each key, by code. */
  languages: ReadonlyMap<string, string>;
  /** The keys of each language. */
  catalogs: ReadonlyMap<string, LoadedCatalog>;
  /** The one of those that is in the app's source language. It may be empty. */
  ownCatalog: LoadedCatalog;
  /** Every key, in the pseudo-language. */
  pseudo: LoadedCatalog;
  fields: FieldIndex | undefined;
}

const latest = /* @__PURE__ */ new Map<string, SourceTexts>();

/** The same object until a key is defined. */
export function getSourceTexts(sourceLanguage: string): SourceTexts {
  const { version } = getRegistryState();
  let texts = latest.get(sourceLanguage);
  if (texts?.version !== version) {
    texts = readRegistry(version, sourceLanguage);
    latest.set(sourceLanguage, texts);
  }
  return texts;
}

function readRegistry(version: number, sourceLanguage: string): SourceTexts {
  const keys = listKeys(sourceLanguage);
  const languages = new Map(keys.map(({ code, language }) => [code, language]));
  const catalogs = new Map<string, LoadedCatalog>();
  for (const language of new Set([sourceLanguage, ...languages.values()])) {
    const own = keys.filter((key) => key.language === language);
    catalogs.set(language, toCatalog(language, own));
  }
  return {
    version,
    languages,
    catalogs,
    ownCatalog: catalogs.get(sourceLanguage) as LoadedCatalog,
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
    new Translation(
      code,
      (signature) => {
        const template = parseTemplate(message, signature);
        return 'rule' in template ? template : compileMessage(transform(template));
      },
      !findAppKey(code),
    );
  return new LoadedCatalog(requireTag(language, 'The language'), [], () => keys.map(toTranslation));
}
