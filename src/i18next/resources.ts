import { MAX_CATALOG_DEPTH } from '../catalog/entries.js';
import { isRecord } from '../internal/is-record.js';
import { type Layer, toLoadedCatalog } from '../localizer/layer.js';
import { fromEntry, Translation } from '../localizer/translation.js';
import { PLURAL_CATEGORIES } from '../message/ast.js';
import { compile } from './compile.js';
import type { Instance, Store } from './instance.js';
import { groupLanguages, isMeantFor, type Language } from './languages.js';
import type { Origin } from './nested.js';
import type { Forms } from './plurals.js';

const changes = /* @__PURE__ */ new WeakMap<Store, { count: number }>();

/** Counts a store's changes. It gets one listener, which keeps no localizer alive. */
export function getRevision(store: Store): number {
  let counter = changes.get(store);
  if (!counter) {
    const created = { count: 0 };
    for (const event of ['added', 'removed']) store.on(event, () => created.count++);
    changes.set(store, created);
    counter = created;
  }
  return counter.count;
}

/** The texts under `keyPrefix` in every language that is loaded. Later layers win. */
export function readResources(
  instance: Instance,
  namespaces: readonly string[],
  keyPrefix: string,
): Layer[] {
  const { keySeparator, joinArrays } = instance.options;
  const read = (language: Language, namespace: string): Layer => {
    const bundle = instance.services.resourceStore?.data[language.code]?.[namespace];
    const texts = readTexts(bundle, keyPrefix, keySeparator || '.', joinArrays);
    if (texts.size === 0) return [];
    const translations = toTranslations(texts, { instance, language, namespaces });
    return [toLoadedCatalog(language.tag, translations)];
  };
  return groupLanguages(instance).flatMap((languages) =>
    namespaces.map((namespace) => languages.flatMap((each) => read(each, namespace))).reverse(),
  );
}

/** Texts by code, from nested keys, flat ones or a mix. What is not text is `undefined`. */
export function readTexts(
  bundle: unknown,
  keyPrefix: string,
  separator: string,
  joinArrays: string | false = false,
): Map<string, string | undefined> {
  const prefix = keyPrefix && `${keyPrefix.replaceAll(separator, '.')}.`;
  const texts = new Map<string, string | undefined>();

  function visit(node: Record<string, unknown>, parents: string, depth: number): void {
    for (const [name, given] of Object.entries(node)) {
      const value =
        Array.isArray(given) && typeof joinArrays === 'string' ? given.join(joinArrays) : given;
      const key = parents + name.replaceAll(separator, '.');
      const isInside = key.startsWith(prefix);
      if (isRecord(value)) {
        const leadsInside = isInside || prefix.startsWith(`${key}.`);
        if (leadsInside && depth < MAX_CATALOG_DEPTH) visit(value, `${key}.`, depth + 1);
      } else if (isInside && String(value ?? '').trim() !== '') {
        texts.set(key.slice(prefix.length), typeof value === 'string' ? value : undefined);
      }
    }
  }

  if (isRecord(bundle)) visit(bundle, '', 0);
  return texts;
}

/** Of two translations with one code, the later counts. */
export function toTranslations(
  texts: Map<string, string | undefined>,
  origin: Origin,
): Translation[] {
  const { services, options } = origin.instance;
  const asIcu = Array.from(texts, ([code, message]) =>
    fromEntry({ code, message, shape: 'string' }),
  );
  const asI18next = Array.from(
    services.i18nFormat ? [] : groupForms(texts, options.pluralSeparator ?? '_'),
    ([code, forms]) =>
      new Translation(code, (signature, keyCode) =>
        compile(code, keyCode, forms, signature, origin),
      ),
  );
  const all = [...asIcu, ...asI18next];
  return origin.language.isPrivate ? all.map((each) => keepPrivate(each, origin)) : all;
}

/** Languages are matched without their private part, so other users must get a blank text. */
function keepPrivate(translation: Translation, { instance, language }: Origin): Translation {
  return new Translation(translation.code, (_, keyCode) => {
    const compiled = translation.compile(keyCode);
    if ('rule' in compiled) return compiled;
    return {
      params: compiled.params,
      isNeverBlank: false,
      literal: undefined,
      render: (params, context) =>
        isMeantFor(instance, language, context.accepted) ? compiled.render(params, context) : '',
    };
  });
}

/** A key such as `label.phone_other` is filed both ways, as only its source tells which it is. */
function groupForms(texts: Map<string, string | undefined>, separator: string): Map<string, Forms> {
  const suffixes = listSuffixes(separator);
  const byCode = new Map<string, Forms>();
  const add = (code: string, form: string, text: string): void => {
    byCode.set(code, (byCode.get(code) ?? new Map()).set(form, text));
  };
  for (const [key, text] of texts) {
    if (text === undefined) continue;
    add(key, '', text);
    const [form, suffix] = suffixes.find(([, ending]) => key.endsWith(ending)) ?? [];
    if (form && suffix) add(key.slice(0, -suffix.length), form, text);
  }
  return byCode;
}

/** Each plural form, with the ending of its key. */
export function listSuffixes(separator: string): [form: string, ending: string][] {
  return PLURAL_CATEGORIES.flatMap((category): [string, string][] => [
    [`ordinal_${category}`, `${separator}ordinal${separator}${category}`],
    [category, `${separator}${category}`],
  ]);
}
