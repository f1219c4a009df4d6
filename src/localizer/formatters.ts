import { BoundedCache } from '../internal/bounded-cache.js';
import type { LanguagePreference } from '../locale/accept-language.js';
import { type Tag, toFormatLocale } from '../locale/tag.js';
import { Formatter } from '../message/formatter.js';

/** By the reader's tag, then by the text's. Two levels spare each call the joining of a key. */
const formatters = /* @__PURE__ */ new BoundedCache<Map<string, Formatter>>(1000);

/** Formats as the reader's region does, where that is a region of the text's language. */
export function getFormatter(text: Tag, { accepted }: LanguagePreference): Formatter {
  const reader = accepted.find(({ family }) => family === text.family) ?? text;
  const byText = formatters.get(reader.fullName) ?? formatters.add(reader.fullName, new Map());
  let formatter = byText.get(text.fullName);
  if (!formatter) {
    formatter = new Formatter(text.name, toFormatLocale(text, reader));
    byText.set(text.fullName, formatter);
  }
  return formatter;
}
