import { type Locale, parseAcceptLanguage, toHeader } from '../locale/accept-language.js';
import { fallbackChain } from '../locale/match.js';
import { requireTag } from '../locale/tag.js';
import { IMPORTERS } from './importers.js';
import type { Texts } from './shipped-mark.js';

/**
 * Loads the best shipped catalog for a tag, a list of tags or an `Accept-Language` value. The
 * result is empty for English, which is built in, and for a language that has no shipped catalog.
 *
 * @example localizer.add(await load(navigator.languages));
 */
export default async function load(
  locale: Locale | null | undefined,
): Promise<Record<string, Texts>> {
  const { accepted, refused } = parseAcceptLanguage(toHeader(locale));
  const candidates = ['en', ...Object.keys(IMPORTERS)]
    .filter((name) => !refused.includes(name))
    .map((name) => ({ tag: requireTag(name, 'A shipped language'), rank: 0 }));
  const name = accepted.flatMap((tag) => fallbackChain(tag, candidates))[0]?.tag.name ?? 'en';
  const imported = await IMPORTERS[name]?.();
  return imported ? { [name]: imported.default } : {};
}
