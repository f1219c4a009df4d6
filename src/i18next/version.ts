import { warnOnce } from '../internal/warn-once.js';
import type { Instance } from './instance.js';

/** What tells an instance's version, which i18next does not state. */
interface Traits {
  readonly options: { readonly compatibilityJSON?: string };
  readonly services: {
    readonly i18nFormat?: unknown;
    readonly formatter?: unknown;
    readonly pluralResolver?: { getSuffix?(language: string, count: number): string };
  };
  on?(event: 'initialized', listener: () => void): unknown;
}

const TOO_OLD =
  'this i18next is too old: it names plurals "_plural", and valingo reads "_one" and "_other". ' +
  'Upgrade to i18next 21 or later, or keep the validation messages in createLocalizer().';

const OLD_FORMAT =
  'this i18next instance sets compatibilityJSON, but valingo does not read "_plural" or "_0". ' +
  'Name the plurals of validation messages "_one", "_other" and so on, as i18next 21 and later do.';

/** Throws for an i18next before 21, and warns of a later one that is set to its old plurals. */
export function checkVersion(caller: string, instance: Instance): void {
  const traits = instance as Traits;
  if (traits.services.pluralResolver) {
    const problem = findProblem(traits);
    if (problem === TOO_OLD) throw new TypeError(`${caller}: ${problem}`);
    warn(caller, problem);
  } else {
    // Nothing tells the version before `init`, and a throw from its event would break the app's start.
    traits.on?.('initialized', () => warn(caller, findProblem(traits)));
  }
}

function findProblem({ options, services }: Traits): string | undefined {
  // A format plug-in, such as i18next-icu, has its plurals inside the text.
  if (services.i18nFormat) return undefined;
  const suffix = services.pluralResolver?.getSuffix?.('en', 2);
  if (suffix === undefined || suffix.endsWith('other')) return undefined;
  return services.formatter || options.compatibilityJSON === 'v3' ? OLD_FORMAT : TOO_OLD;
}

/** Once, as a server may create an instance and a localizer for each request. */
function warn(caller: string, problem: string | undefined): void {
  if (problem) warnOnce(`${caller}: ${problem}`);
}
