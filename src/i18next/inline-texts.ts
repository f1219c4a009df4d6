import type { Layer } from '../localizer/layer.js';
import { LoadedCatalog } from '../localizer/loaded-catalog.js';
import type { Translation } from '../localizer/translation.js';
import type { Instance } from './instance.js';
import { groupLanguages, type Language } from './languages.js';
import { Origin } from './origin.js';
import { listSuffixes, readTexts, toTranslations } from './resources.js';

type Finder = (text: string) => Translation | undefined;

/** Finds an inline text as `t` finds a key: anywhere in `namespaces`, or as `namespace:key`. */
export function readInlineTexts(instance: Instance, namespaces: readonly string[]): Layer[] {
  return groupLanguages(instance).map((languages) =>
    languages.map((language) => createCatalog(instance, language, namespaces)),
  );
}

function createCatalog(
  instance: Instance,
  language: Language,
  namespaces: readonly string[],
): LoadedCatalog {
  const { nsSeparator } = instance.options;
  const bundles = instance.services.resourceStore?.data[language.code] ?? {};
  const finders = new Map<string, Finder>();

  const find = (namespace: string, key: string): Translation | undefined => {
    if (!Object.hasOwn(bundles, namespace)) return undefined;
    const finder =
      finders.get(namespace) ??
      createFinder(bundles[namespace], new Origin(instance, language, [...namespaces, namespace]));
    finders.set(namespace, finder);
    return finder(key);
  };

  return new LoadedCatalog(
    language.tag,
    [],
    () => [],
    (text) => {
      for (const namespace of namespaces) {
        const translation = find(namespace, text);
        if (translation) return translation;
      }
      const end = nsSeparator ? text.indexOf(nsSeparator) : -1;
      return nsSeparator && end > 0
        ? find(text.slice(0, end), text.slice(end + nsSeparator.length))
        : undefined;
    },
  );
}

/** A namespace has all of an app's texts, so only those that a schema uses become translations. */
function createFinder(bundle: unknown, origin: Origin): Finder {
  const { keySeparator, joinArrays, pluralSeparator = '_' } = origin.instance.options;
  const separator = keySeparator || '.';
  const texts = readTexts(bundle, '', separator, joinArrays);
  const endings = ['', ...listSuffixes(pluralSeparator).map(([, ending]) => ending)];
  const stems = new Set<string>();
  for (const key of texts.keys()) {
    for (const ending of endings) {
      if (key.endsWith(ending)) stems.add(key.slice(0, key.length - ending.length));
    }
  }
  const found = new Map<string, Translation | undefined>();

  return (text) => {
    const key = text.replaceAll(separator, '.');
    if (!stems.has(key)) return undefined;
    if (!found.has(key)) {
      const forms = endings.map((ending) => key + ending).filter((name) => texts.has(name));
      const translations = toTranslations(
        new Map(forms.map((name) => [name, texts.get(name)])),
        origin,
      );
      found.set(
        key,
        translations.findLast(({ code }) => code === key),
      );
    }
    return found.get(key);
  };
}
