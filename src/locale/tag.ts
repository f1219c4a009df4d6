/** A language tag, with the script and region that it implies. */
export interface Tag {
  /** Canonical, with no extensions: `de-CH`. */
  name: string;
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

/** Reads a tag in any letter case, with `-` or `_`. Anything else gives `undefined`. */
export function parseTag(text: unknown): Tag | undefined {
  const candidate = typeof text === 'string' ? text.replaceAll('_', '-') : '';
  if (!TAG_SHAPE.test(candidate) || /^und(-|$)/i.test(candidate)) return undefined;
  try {
    const locale = new Intl.Locale(candidate);
    const { baseName: name, language, region: statedRegion } = locale;
    const { script, region } = locale.maximize();
    const family = language === 'nb' || language === 'nn' ? 'no' : language;
    return { name, language, family, script, region, statedRegion };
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
