import { parseAcceptLanguage } from '../locale/accept-language.js';
import { fallbackChain } from '../locale/match.js';
import { parseTag, type Tag } from '../locale/tag.js';
import type { RenderContext } from '../message/compile.js';
import { fallbackCodes, type Instance, parseLanguageCode } from './instance.js';

export interface Language {
  /** The tag as the instance spells it. */
  code: string;
  tag: Tag;
  /** Whether only those who ask for it by name get it, as with a tenant's `en-x-acme`. */
  isPrivate: boolean;
  /** Whether the instance has the same tag without the private part, as `en` is for `en-x-acme`. */
  hasGeneral: boolean;
}

/** The tags that the user asked for, best first. */
export type Accepted = RenderContext['accepted'];

/** The first private-use or variant subtag, and all that follows it. */
const SPECIAL_PART = /-(x|[a-z\d]{5,8}|\d[a-z\d]{3})(-.*)?$/;

/** i18next remembers every language that it was asked for, and a request can name any. */
const MAX_GUESSES = 200;
const guesses = /* @__PURE__ */ new WeakMap<Instance, Set<string>>();

/** Reads language codes, by default those of the resources that are loaded. */
export function listLanguages(
  instance: Instance,
  codes: readonly string[] = Object.keys(instance.services.resourceStore?.data ?? {}),
): Language[] {
  const names = new Set(codes.map((code) => parseLanguageCode(code)?.fullName));
  return codes.flatMap((code) => {
    const tag = parseLanguageCode(code);
    if (!tag) return [];
    const general = tag.fullName.replace(SPECIAL_PART, '');
    const hasGeneral = general !== tag.fullName && names.has(general);
    return { code, tag, hasGeneral, isPrivate: hasGeneral || tag.fullName.includes('-x-') };
  });
}

/** The general languages that are loaded, then the private ones, which must lie on top of them. */
export function groupLanguages(instance: Instance): Language[][] {
  const languages = listLanguages(instance);
  return [false, true].map((wanted) => languages.filter(({ isPrivate }) => isPrivate === wanted));
}

/** Whether a user who accepts these tags may see the texts of a language. */
export function isMeantFor(
  instance: Instance,
  { code, tag, isPrivate, hasGeneral }: Language,
  accepted: Accepted = [],
): boolean {
  if (!isPrivate || accepted.some(({ fullName }) => fullName === tag.fullName)) return true;
  return !hasGeneral && fallbackCodes(instance).includes(code);
}

/** The user's own tag for a language, which has their region. */
export function findWanted({ tag }: Language, accepted: Accepted): Tag {
  return parseTag(accepted?.find(({ family }) => family === tag.family)?.fullName) ?? tag;
}

/** The instance's codes for the languages that a user may get, its fallbacks included. */
export function languagesFor(instance: Instance, header: string): string[] {
  const { accepted } = parseAcceptLanguage(header);
  const supported = listLanguages(instance, instance.options.supportedLngs || []);
  const candidates = supported
    .filter((language) => isMeantFor(instance, language, accepted))
    .map((language) => ({ ...language, rank: 0 }));
  const codes = accepted.flatMap((tag) => [
    ...(supported.length > 0
      ? fallbackChain(tag, candidates).map(({ code }) => code)
      : guess(instance, tag)),
    ...fallbackCodes(instance, tag.name),
  ]);
  return [...new Set([...codes, ...fallbackCodes(instance)])].filter(parseLanguageCode);
}

/** Without `supportedLngs`, only asking the backend shows whether it has a language. */
function guess(instance: Instance, { name, fullName }: Tag): string[] {
  const tried = guesses.get(instance) ?? new Set();
  guesses.set(instance, tried);
  const codes = (fullName.includes('-x-') ? [fullName, name] : [name]).flatMap(
    (language) => instance.services.languageUtils?.toResolveHierarchy(language, []) ?? [],
  );
  return codes
    .filter(parseLanguageCode)
    .filter((code) => tried.has(code) || (tried.size < MAX_GUESSES && tried.add(code)));
}
