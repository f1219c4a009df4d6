import { fallbackChain } from '../locale/match.js';
import { parseTag } from '../locale/tag.js';
import type { Instance, Variables } from './instance.js';
import {
  type Accepted,
  findWanted,
  isMeantFor,
  type Language,
  listLanguages,
} from './languages.js';

/** Where a text is stored. */
export interface Origin {
  instance: Instance;
  language: Language;
  /** Where a `$t(key)` in the text is looked for, best first. */
  namespaces: readonly string[];
}

/** The instance's languages that differ from a text's at most in region and the like. */
export function listFamily({ instance, language }: Origin): Language[] {
  return listLanguages(instance).filter(({ tag }) => tag.family === language.tag.family);
}

/** The languages to read a nested text in: the user's region first, and no other language. */
export function listNestedLanguages(origin: Origin, accepted: Accepted): string[] {
  const { instance, language } = origin;
  const candidates = listFamily(origin)
    .filter((each) => isMeantFor(instance, each, accepted))
    .map((each) => ({ ...each, rank: Number(each.isPrivate) }));
  return [findWanted(language, accepted), language.tag]
    .flatMap((tag) => fallbackChain(tag, candidates))
    .map(({ code }) => code);
}

/** The text of a `$t(key)` as it is stored. The instance picks its plural form and context. */
export function findNested(
  { instance, namespaces }: Origin,
  key: string,
  options: Variables,
  lngs: readonly string[],
): string | undefined {
  const lookUp = {
    ...(parseTag(options.lng) ? {} : { lng: lngs[0], lngs }),
    ns: namespaces,
    ...options,
    skipInterpolation: true,
    applyPostProcessor: false,
    returnObjects: true,
    returnDetails: false,
  };
  // For a missing key, `t` would call the app's handlers and `saveMissing`.
  const text = instance.exists(key, lookUp) ? instance.t(key, lookUp) : options.defaultValue;
  return /string|number/.test(typeof text) ? `${text}` : undefined;
}
