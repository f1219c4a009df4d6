import { assertOptions, describe } from '../internal/arguments.js';
import { type Locale, toHeader } from '../locale/accept-language.js';
import type { Tag } from '../locale/tag.js';
import { type Layer, toLayers } from '../localizer/layer.js';
import {
  createEngine,
  followRegistry,
  type Localizer,
  type LocalizerOptions,
  readOptions,
} from '../localizer/localizer.js';
import type { Snapshot } from '../localizer/snapshot.js';
import { readInlineTexts } from './inline-texts.js';
import {
  fallbackCodes,
  type I18nextInstance,
  type Instance,
  isInstance,
  listNamespaces,
  parseLanguageCode,
} from './instance.js';
import { languagesFor } from './languages.js';
import { getRevision, readNamespace } from './resources.js';
import { checkVersion } from './version.js';

export interface I18nextOptions extends Omit<LocalizerOptions, 'fallbackLocale' | 'strict'> {
  /** The namespace that has the messages. Defaults to the instance's `defaultNS`. */
  ns?: string | undefined;
  /** What comes before a code in a key. Defaults to `validation`; `""` is nothing. */
  keyPrefix?: string | undefined;
}

/** A localizer over an i18next instance. `update` replaces its `catalogs`. */
export interface I18nextLocalizer extends Localizer {
  /**
   * Waits until the instance's backend has loaded the languages for a tag, a list of tags or an
   * `Accept-Language` value. One that fails to load is left out, and is no error.
   */
  load(locale: Locale | null | undefined): Promise<void>;
}

const CALLER = 'i18nextLocalizer';

/**
 * Creates a localizer that reads `validation.<code>` from an i18next instance, then from
 * `catalogs`. It follows what the instance loads later, and never changes its language.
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
        'Pass i18next itself or the result of createInstance(), and not that of init().',
    );
  }
  checkVersion(CALLER, instance);
  assertOptions(CALLER, options, {
    ns: 'string',
    keyPrefix: 'string',
    catalogs: 'object',
    locales: 'object',
    locale: 'function',
    pseudo: 'boolean',
    sourceLanguage: 'string',
    untranslated: 'string',
    onDiagnostic: 'function',
  });
  const { ns, keyPrefix = 'validation', ...common } = options;
  const languages = readOptions(CALLER, common);
  const fallbacksFor = (wanted?: Tag): Tag[] =>
    fallbackCodes(instance, wanted?.name).flatMap((code) => parseLanguageCode(code) ?? []);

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
      const resources = namespaces.map((name) => readNamespace(instance, name, keyPrefix));
      layers = [...catalogs, readInlineTexts(instance, namespaces), ...resources.reverse()];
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
    load: (locale) => load(instance, ns, toHeader(locale) || toHeader(common.locale?.())),
  };
}

async function load(instance: Instance, ns: string | undefined, header: string): Promise<void> {
  const connector = instance.services.backendConnector;
  if (!connector)
    throw new Error('load: the i18next instance has no backend yet. Call its init() first.');
  if (!connector.backend) return;
  // `loadLanguages` would not wait for a language that another request has begun to load.
  await new Promise<void>((resolve) => {
    connector.load(languagesFor(instance, header), listNamespaces(instance, ns), () => resolve());
  });
}
