import { assertOptions, describe, type OptionTypes } from '../internal/arguments.js';
import { isIntlLocale } from '../internal/intl.js';
import { isRecord } from '../internal/is-record.js';
import { warnOnce } from '../internal/warn-once.js';
import type { Languages } from '../localizer/fallback-chains.js';
import { type LocalizerOptions, readOptions } from '../localizer/localizer.js';

export interface I18nextOptions extends Omit<LocalizerOptions, 'fallbackLocale' | 'strict'> {
  /** The namespace that has the messages. Defaults to the instance's `defaultNS`. */
  ns?: string | undefined;
  /**
   * The prefix before a code in an i18next key. Defaults to `validation`. Use `""` for no prefix.
   */
  keyPrefix?: string | undefined;
  /** The maximum time that `load` waits for the backend, in milliseconds. Defaults to 2000. */
  loadTimeout?: number | undefined;
}

/** `readOptions` checks the values of those that `createLocalizer` has too. */
const TYPES: Record<keyof I18nextOptions, OptionTypes[string]> = {
  ns: 'string',
  keyPrefix: 'string',
  loadTimeout: 'number',
  catalogs: 'any',
  locales: 'any',
  sourceLanguage: 'any',
  untranslated: 'any',
  stale: 'any',
  locale: 'any',
  pseudo: 'any',
  onDiagnostic: 'any',
};

/** The options of `createLocalizer` that do not apply, each with what to do instead. */
const UNSUPPORTED = {
  fallbackLocale: 'Set fallbackLng on the i18next instance.',
  strict: 'Run valingo check on the files.',
};

/** Checks the options of `i18nextLocalizer`, and gives the languages that they set. */
export function readI18nextOptions(caller: string, options: I18nextOptions): Languages {
  for (const [name, advice] of Object.entries(UNSUPPORTED)) {
    if (name in Object(options)) {
      throw new TypeError(`${caller}: there is no option "${name}". ${advice}`);
    }
  }
  assertOptions(caller, options, TYPES);
  const { ns, keyPrefix, loadTimeout, ...common } = options;
  if (loadTimeout !== undefined && !(loadTimeout >= 0)) {
    throw new TypeError(
      `${caller}: "loadTimeout" must be 0 or more milliseconds, not ${loadTimeout}.`,
    );
  }
  return readOptions(caller, common);
}

/** Checks the argument of `load`. */
export function checkLocale(locale: unknown): void {
  if (!locale || typeof locale === 'string' || Array.isArray(locale) || isIntlLocale(locale))
    return;
  const message = `load: expected a tag, a list of tags or an Accept-Language value, not ${describe(locale)}.`;
  // A query parser makes an object of `?lang[a]=b`, and a request must not cause a rejection.
  if (isRecord(locale) && typeof locale.then !== 'function') warnOnce(message);
  else throw new TypeError(message);
}
