import { describe } from '../internal/arguments.js';
import { type Locale, toHeader } from '../locale/accept-language.js';
import type { Tag } from '../locale/tag.js';
import { callApp } from '../localizer/diagnostic.js';
import { addLayers, type Layer, toLayers } from '../localizer/layer.js';
import { createEngine, followRegistry, type Localizer } from '../localizer/localizer.js';
import type { Snapshot } from '../localizer/snapshot.js';
import { readInlineTexts } from './inline-texts.js';
import {
  fallbackCodes,
  type I18nextInstance,
  isInstance,
  listNamespaces,
  parseLanguageCode,
} from './instance.js';
import { languagesFor } from './languages.js';
import { loadLanguages } from './load.js';
import { checkLocale, type I18nextOptions, readI18nextOptions } from './options.js';
import { getRevision, readResources } from './resources.js';
import { checkVersion } from './version.js';

/**
 * A localizer that uses an i18next instance. `update` replaces its `catalogs`, and `add` adds to
 * them.
 */
export interface I18nextLocalizer extends Localizer {
  /**
   * Waits until the instance's backend has loaded the languages for a tag, a list of tags or an
   * `Accept-Language` value. It does not reject if a language fails to load or takes longer than
   * `loadTimeout`.
   */
  load(locale: Locale | null | undefined): Promise<void>;
}

const CALLER = 'i18nextLocalizer';

/**
 * Creates a localizer that reads `validation.<code>` from an i18next instance, then from
 * `catalogs`. It also uses resources that the instance loads later. It never changes the instance's
 * language.
 *
 * @example setLocalizer(i18nextLocalizer(i18next, { catalogs: shipped }));
 */
export function i18nextLocalizer(
  instance: I18nextInstance,
  options: I18nextOptions = {},
): I18nextLocalizer {
  if (!isInstance(instance)) {
    throw new TypeError(
      `${CALLER}: expected an i18next instance, not ${describe(instance)}. ` +
        'Pass i18next itself or the result of createInstance(), not the result of init().',
    );
  }
  checkVersion(CALLER, instance);
  const languages = readI18nextOptions(CALLER, options);
  const { ns, keyPrefix = 'validation', loadTimeout = 2000, ...common } = options;
  const fallbacksFor = (wanted?: Tag): Tag[] =>
    fallbackCodes(instance, wanted?.name).flatMap((code) => parseLanguageCode(code) ?? []);
  const askLocale = (): Locale | null | undefined =>
    common.locale && callApp('The option "locale"', common.locale, common.onDiagnostic);

  let catalogs = toLayers(CALLER, common.catalogs ?? [], false);
  let getRoot = followRegistry(languages);
  let layers: Layer[] | undefined;
  let base: Snapshot | undefined;
  let data: unknown;
  let revision: number | undefined;

  const getBase = (): Snapshot => {
    // There is no store before `init`, and rendering on the server may swap its data unannounced.
    const store = instance.services.resourceStore;
    const latest = store && getRevision(store);
    if (!layers || data !== store?.data || revision !== latest) {
      [data, revision] = [store?.data, latest];
      const namespaces = listNamespaces(instance, ns);
      const resources = readResources(instance, namespaces, keyPrefix);
      layers = [...catalogs, ...readInlineTexts(instance, namespaces), ...resources];
      getRoot = followRegistry({ ...languages, fallbacks: fallbacksFor(), fallbacksFor });
    }
    const root = getRoot();
    if (base?.parent !== root) base = root.extend(layers);
    return base;
  };

  return {
    ...createEngine(CALLER, common, getBase, []),
    // The catalogs lie below the instance's texts, and an engine's own layer lies on top.
    update(next) {
      catalogs = toLayers('update', next, false);
      layers = undefined;
    },
    add(more) {
      catalogs = addLayers(catalogs, toLayers('add', more, false));
      layers = undefined;
    },
    async load(locale) {
      checkLocale(locale);
      const codes = languagesFor(instance, toHeader(locale) || toHeader(askLocale()));
      await loadLanguages(instance, codes, listNamespaces(instance, ns), loadTimeout);
    },
  };
}
