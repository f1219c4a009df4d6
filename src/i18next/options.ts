import { assertOptions, type OptionTypes } from '../internal/arguments.js';
import { isRecord } from '../internal/is-record.js';
import type { Languages } from '../localizer/fallback-chains.js';
import { type LocalizerOptions, readOptions } from '../localizer/localizer.js';

export interface I18nextOptions extends Omit<LocalizerOptions, 'fallbackLocale' | 'strict'> {
  /** The namespace that has the messages. Defaults to the instance's `defaultNS`. */
  ns?: string | undefined;
  /** What comes before a code in a key. Defaults to `validation`; `""` is nothing. */
  keyPrefix?: string | undefined;
  /** How many milliseconds `load` waits for the backend at most. Defaults to 2000. */
  loadTimeout?: number | undefined;
}

const OWN_TYPES: OptionTypes = { ns: 'string', keyPrefix: 'string', loadTimeout: 'number' };

/** The options of `createLocalizer` that do not apply, each with what to do instead. */
const UNSUPPORTED = {
  fallbackLocale: 'Set fallbackLng on the i18next instance.',
  strict: 'Run valingo check on the files.',
};

/** Checks the options of `i18nextLocalizer`, and gives the languages that they set. */
export function readI18nextOptions(caller: string, options: I18nextOptions): Languages {
  if (!isRecord(options as unknown)) assertOptions(caller, options, OWN_TYPES);
  const { ns, keyPrefix, loadTimeout, ...common } = options;
  assertOptions(caller, { ns, keyPrefix, loadTimeout }, OWN_TYPES);
  if (loadTimeout !== undefined && !(loadTimeout >= 0)) {
    throw new TypeError(
      `${caller}: "loadTimeout" must be 0 or more milliseconds, not ${loadTimeout}.`,
    );
  }
  for (const [name, advice] of Object.entries(UNSUPPORTED)) {
    if (name in common) throw new TypeError(`${caller}: there is no option "${name}". ${advice}`);
  }
  try {
    return readOptions(caller, common);
  } catch (error) {
    // The list of options in the error has only those of `createLocalizer`.
    const own = Object.keys(OWN_TYPES).join(', ');
    throw new TypeError((error as Error).message.replace(/no option .*Use one of /, `$&${own}, `));
  }
}
