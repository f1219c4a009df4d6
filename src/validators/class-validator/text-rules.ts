import { patternRule, type Rule, toFields } from '../adapter/index.js';

type Args = readonly unknown[];

/** The usual message gives `https://example.com`, which such a rule refuses. */
export const OTHER_URL: Rule = { code: 'string.url', params: { format: 'pattern' } };

export function toUrlRule([options]: Args): Rule {
  const { protocols, host_whitelist } = toFields(options);
  const isOther = host_whitelist || (Array.isArray(protocols) && !protocols.includes('https'));
  return isOther ? OTHER_URL : { code: 'string.url' };
}

export function toMatchesRule([pattern, flags = '']: Args): Rule {
  return patternRule(typeof pattern === 'string' ? { source: pattern, flags } : pattern);
}

/** Each locale has its own alphabet. No arguments at all means that the decorator is not known. */
export function toAlphabetRule(english: RegExp, args: Args): Rule {
  const isEnglish = args.length > 0 && `${args[0] ?? 'en-US'}`.startsWith('en-');
  return patternRule(isEnglish ? english : undefined);
}
