import type { Layer } from '../localizer/layer.js';
import { LoadedCatalog } from '../localizer/loaded-catalog.js';
import type { Translation } from '../localizer/translation.js';
import type { Instance } from './instance.js';
import { groupLanguages } from './languages.js';
import type { Origin } from './nested.js';
import { listSuffixes, readTexts, toTranslations } from './resources.js';

type Finder = (text: string) => Translation | undefined;

/** Finds an inline text as `t` finds a key: anywhere in `namespaces`, or as `namespace:key`. */
export function readInlineTexts(instance: Instance, namespaces: readonly string[]): Layer[] {
  return groupLanguages(instance).map((languages) =>
    languages.map((language) => createCatalog({ instance, language, namespaces })),
  );
}

function createCatalog(origin: Origin): LoadedCatalog {
  const { instance, language, namespaces } = origin;
  const { nsSeparator } = instance.options;
  const bundles = instance.services.resourceStore?.data[language.code] ?? {};
  const finders = new Map<string, Finder>();

  function find(namespace: string, key: string): Translation | undefined {
    if (!Object.hasOwn(bundles, namespace)) return undefined;
    const finder = finders.get(namespace) ?? createFinder(bundles[namespace], origin);
    finders.set(namespace, finder);
    return finder(key);
  }

  function findInline(text: string): Translation | undefined {
    for (const namespace of namespaces) {
      const translation = find(namespace, text);
      if (translation) return translation;
    }
    const end = nsSeparator ? text.indexOf(nsSeparator) : -1;
    return nsSeparator && end > 0
      ? find(text.slice(0, end), text.slice(end + nsSeparator.length))
      : undefined;
  }

  return new LoadedCatalog(language.tag, [], () => [], findInline);
}

/** A namespace has all of an app's texts, so only those that a schema uses become translations. */
function createFinder(bundle: unknown, origin: Origin): Finder {
  const { keySeparator, joinArrays, pluralSeparator = '_' } = origin.instance.options;
  const texts = readTexts(bundle, '', keySeparator || '.', joinArrays);
  const endings = ['', ...listSuffixes(pluralSeparator).map(([, ending]) => ending)];
  const found = new Map<string, Translation | undefined>();

  return (text) => {
    const key = text.replaceAll(keySeparator || '.', '.');
    if (found.has(key)) return found.get(key);
    const names = endings.map((ending) => key + ending).filter((name) => texts.has(name));
    if (names.length > 0) {
      const forms = new Map(names.map((name) => [name, texts.get(name)]));
      found.set(
        key,
        toTranslations(forms, origin).findLast(({ code }) => code === key),
      );
    }
    return found.get(key);
  };
}
