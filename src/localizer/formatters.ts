import { BoundedCache } from '../internal/bounded-cache.js';
import type { LanguagePreference } from '../locale/accept-language.js';
import { type Tag, toFormatLocale } from '../locale/tag.js';
import { Formatter } from '../message/formatter.js';

/** By the user's tag, then by the text's. Two levels spare each call the joining of a key. */
const formatters = /* @__PURE__ */ new BoundedCache<Map<string, Formatter[]>>(1000);

/** Formats as the user's region does, where that is a region of the text's language. */
export function getFormatter(
  text: Tag,
  { accepted }: LanguagePreference,
  isShipped: boolean,
): Formatter {
  const user = accepted.find(({ family }) => family === text.family) ?? text;
  const byText = formatters.get(user.fullName) ?? formatters.add(user.fullName, new Map());
  let pair = byText.get(text.fullName);
  if (!pair) {
    const locale = toFormatLocale(text, user);
    pair = [false, true].map((each) => new Formatter(text.name, locale, each));
    byText.set(text.fullName, pair);
  }
  return pair[Number(isShipped)] as Formatter;
}
