import { parseAcceptLanguage } from '../locale/accept-language.js';
import { fallbackChain } from '../locale/match.js';
import { fallbackCodes, type Instance, parseLanguageCode } from './instance.js';

/** i18next remembers every language that it was asked for, and a request can name any. */
const MAX_GUESSES = 200;
const guesses = /* @__PURE__ */ new WeakMap<Instance, Set<string>>();

/** The instance's codes for the languages that a reader may get, its fallbacks included. */
export function languagesFor(instance: Instance, header: string): string[] {
  const supported = (instance.options.supportedLngs || []).flatMap((code) => {
    const tag = parseLanguageCode(code);
    return tag ? [{ code, tag, rank: 0 }] : [];
  });
  const codes = parseAcceptLanguage(header).accepted.flatMap((tag) => [
    ...(supported.length > 0
      ? fallbackChain(tag, supported).map(({ code }) => code)
      : guess(instance, tag.name)),
    ...fallbackCodes(instance, tag.name),
  ]);
  return [...new Set([...codes, ...fallbackCodes(instance)])].filter(parseLanguageCode);
}

/** Without `supportedLngs`, only asking the backend shows whether it has a language. */
function guess(instance: Instance, language: string): string[] {
  const tried = guesses.get(instance) ?? new Set();
  guesses.set(instance, tried);
  const codes = instance.services.languageUtils?.toResolveHierarchy(language, []) ?? [];
  return codes.filter((code) => tried.has(code) || (tried.size < MAX_GUESSES && tried.add(code)));
}
