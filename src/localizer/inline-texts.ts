import { fallbackChain } from '../locale/match.js';
import { parseTag, type Tag } from '../locale/tag.js';
import type { Params } from '../message/params.js';
import { isIdentifier } from '../registry/code.js';
import type { Chain } from './fallback-chains.js';
import type { FieldIndex } from './field-index.js';
import type { Rendered, Translator } from './translator.js';

/** A text that an author wrote into a schema, with the issue that it is about. */
export interface InlineText {
  /** It may be made at run time and hold submitted data, so nothing here logs or keeps it. */
  text: string;
  code: string;
  params: Params | undefined;
  path: string;
  fields: readonly FieldIndex[];
  /** How another localizer translated it. That stays if it is in the user's first language. */
  earlier: Rendered | undefined;
}

/** Gives `undefined` where the text itself is the best that this user can get. */
export function translateInline(translator: Translator, inline: InlineText): Rendered | undefined {
  const { text, code, params, path, fields, earlier } = inline;
  const { snapshot, preference } = translator;
  // A name such as `errors.name_required` is in no language, so any translation is better.
  const hasSource = (chain: Chain): boolean =>
    chain.includes(snapshot.sources.ownCatalog) && !isIdentifier(text);
  const [wanted] = preference.accepted;
  const kept = isReadableBy(wanted, earlier?.language) ? earlier : undefined;
  // `invalid` would say less than any author's text.
  const mayReplace = !kept && snapshot.languages.untranslated === 'replace' && code !== 'invalid';

  const chains = snapshot.getInlineChains().list(preference);
  const skippedBefore = translator.skipped;

  for (const chain of chains) {
    for (const { tag, translations, findInline } of chain) {
      if (kept && tag.family !== wanted?.family) return kept;
      const translation = translations[text] ?? findInline?.(text);
      const rendered = translation && translator.render(translation, tag, params, path, code);
      if (rendered) return rendered;
    }
    if (hasSource(chain)) break;
    const replaced = mayReplace && translator.renderFirst([chain], fields, code, params, path);
    if (replaced) return replaced;
  }
  // A name whose translations are all broken is surely a key, and no text to show.
  const isBrokenKey = translator.skipped !== skippedBefore && isIdentifier(text);
  return (
    kept ?? (isBrokenKey ? translator.renderFirst(chains, fields, code, params, path) : undefined)
  );
}

function isReadableBy(wanted: Tag | undefined, language: string | undefined): boolean {
  const tag = parseTag(language);
  return !!wanted && !!tag && fallbackChain(wanted, [{ tag, rank: 0 }]).length > 0;
}
