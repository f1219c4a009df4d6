import { BoundedCache } from '../internal/bounded-cache.js';
import { requireIntl } from '../internal/intl.js';

/** A language tag, with the script and region that it implies. */
export interface Tag {
  /** Canonical, with no extensions: `de-CH`. */
  name: string;
  /** With its extensions: `ar-SA-u-nu-latn`. */
  fullName: string;
  language: string;
  /** The language, except that `no`, `nb` and `nn` share one. */
  family: string;
  script: string | undefined;
  region: string | undefined;
  /** The region, where the tag itself spells it out. */
  statedRegion: string | undefined;
}

/** The shape of a tag, which is also all that may stand in a response's header. */
export const TAG_SHAPE = /^[a-z]{2,3}(-[a-z\d]{1,8}){0,12}$/i;

const tags = /* @__PURE__ */ new BoundedCache<Tag>(1000);

/** Reads a tag in any letter case, with `-` or `_`. Anything else gives `undefined`. */
export function parseTag(text: unknown): Tag | undefined {
  if (typeof text !== 'string') return undefined;
  const known = tags.get(text);
  if (known) return known;
  const tag = readTag(text.replaceAll('_', '-'));
  return tag && tags.add(text, tag);
}

function readTag(text: string): Tag | undefined {
  if (!TAG_SHAPE.test(text) || /^und(-|$)/i.test(text)) return undefined;
  const Locale = requireIntl('Locale');
  try {
    const locale = new Locale(text);
    const { baseName: name, language, region: statedRegion } = locale;
    const { script, region } = locale.maximize();
    const family = language === 'nb' || language === 'nn' ? 'no' : language;
    return { name, fullName: locale.toString(), language, family, script, region, statedRegion };
  } catch {
    return undefined;
  }
}

/** Reads a tag that a programmer wrote. `role` says in the error where it stands. */
export function requireTag(text: unknown, role: string): Tag {
  const tag = parseTag(text);
  if (tag) return tag;
  throw new TypeError(
    `${role} is ${JSON.stringify(text)}, which is not a language tag. Use one such as "de" or "pt-BR".`,
  );
}

/** The locale for values in a text: the text's language, with the user's region and `-u-` choices. */
export function toFormatLocale(text: Tag, user: Tag): string {
  const { region, numberingSystem, calendar, hourCycle } = new Intl.Locale(user.fullName);
  return new Intl.Locale(text.fullName, {
    region,
    numberingSystem,
    calendar,
    hourCycle,
  }).toString();
}
