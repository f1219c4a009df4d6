import { BoundedCache } from '../internal/bounded-cache.js';
import { isIntlLocale } from '../internal/intl.js';
import { parseTag, type Tag } from './tag.js';

/** A language tag, a list of tags, or an `Accept-Language` value. */
export type Locale = string | readonly string[];

/** What a user asked for. */
export interface LanguagePreference {
  /** Best first. */
  readonly accepted: readonly Tag[];
  /** The tags given with `q=0`. */
  readonly refused: readonly string[];
}

const MAX_HEADER_LENGTH = 1024;
const MAX_LANGUAGES = 32;
const WEIGHT = /^q\s*=\s*(\d+\.?\d*|\.\d+)$/i;

const preferences = /* @__PURE__ */ new BoundedCache<LanguagePreference>(2000);

/** Any locale as a header value. What is not a locale names no language. */
export function toHeader(locale: unknown): string {
  if (typeof locale === 'string') return locale;
  if (isIntlLocale(locale)) return locale.toString();
  return Array.isArray(locale) ? locale.filter((tag) => typeof tag === 'string').join() : '';
}

/** Reads an `Accept-Language` value. It skips `*` and every part that is malformed. */
export function parseAcceptLanguage(header: string): LanguagePreference {
  return preferences.get(header) ?? preferences.add(header, readHeader(header));
}

function readHeader(header: string): LanguagePreference {
  const parts = header.slice(0, MAX_HEADER_LENGTH + 1).split(',');
  // The part that the limit cuts could read as another language, or lose its `q=0`.
  if (header.length > MAX_HEADER_LENGTH) parts.pop();

  const weighted = new Map<string, { tag: Tag; weight: number }>();
  for (const part of parts) {
    const [range, ...settings] = part.split(';').map((piece) => piece.trim());
    const quality = settings.find((setting) => /^q\s*=/i.test(setting));
    const weight = quality ? Math.min(1, Number(WEIGHT.exec(quality)?.[1])) : 1;
    const tag = Number.isNaN(weight) ? undefined : parseTag(range);
    if (tag && !weighted.has(tag.name)) weighted.set(tag.name, { tag, weight });
    if (weighted.size === MAX_LANGUAGES) break;
  }
  const ranked = [...weighted.values()].sort((a, b) => b.weight - a.weight);
  return {
    accepted: ranked.filter(({ weight }) => weight > 0).map(({ tag }) => tag),
    refused: ranked.filter(({ weight }) => weight === 0).map(({ tag }) => tag.name),
  };
}
