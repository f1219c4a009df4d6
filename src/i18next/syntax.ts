import type { Tag } from '../locale/tag.js';
import type { Instance } from './instance.js';

/** Where in an instance a text stands. */
export interface Origin {
  instance: Instance;
  tag: Tag;
  /** The tag as the instance spells it. */
  language: string;
  namespace: string;
}

export interface Placeholder {
  name: string;
  /** What follows the name, such as `number(minimumFractionDigits: 2)`. */
  format: string;
}

const MAX_NESTED_TEXTS = 32;

const escaped = (text: string): string => text.replace(/[^\w\s]/g, '\\$&');

/**
 * Splits a text in i18next's syntax into literal text and placeholders, with each `$t(key)`
 * replaced. No param has come near it yet, so none can be read as syntax. Throws a `SyntaxError`.
 */
export function parseText(text: string, origin: Origin): (string | Placeholder)[] {
  const {
    prefix = '{{',
    suffix = '}}',
    formatSeparator = ',',
    unescapePrefix = '-',
    unescapeSuffix = '',
  } = origin.instance.options.interpolation ?? {};
  const placeholder = new RegExp(
    `${escaped(prefix)}(?:${escaped(unescapePrefix)})?(.+?)(?:${escaped(unescapeSuffix)})?${escaped(suffix)}`,
  );
  return withNested(text, origin)
    .split(placeholder)
    .map((piece, index) => {
      if (index % 2 === 1) {
        const [name = '', ...formats] = piece.split(formatSeparator);
        return { name: name.trim(), format: formats.join(formatSeparator).trim() };
      }
      if (piece.includes(prefix)) throw new SyntaxError(`a "${prefix}" has no closing "${suffix}"`);
      return piece;
    });
}

function withNested(text: string, origin: Origin): string {
  const { options, services } = origin.instance;
  const { nestingPrefix = '$t(', nestingSuffix = ')' } = options.interpolation ?? {};
  const nested = new RegExp(`${escaped(nestingPrefix)}(.+?)${escaped(nestingSuffix)}`, 'g');
  let count = 0;

  function expand(outer: string, outerNamespace: string): string {
    return outer.replace(nested, (call, reference: string) => {
      if (++count > MAX_NESTED_TEXTS) throw new SyntaxError(`${call} nests without end`);
      const [first = '', ...rest] = options.nsSeparator
        ? reference.trim().split(options.nsSeparator)
        : [reference.trim()];
      const namespace = rest.length > 0 ? first : outerNamespace;
      const key = rest.length > 0 ? rest.join(options.keySeparator || '.') : first;
      const inner = [origin.language, origin.tag.language]
        .map((language) => services.resourceStore?.getResource(language, namespace, key))
        .find((found) => typeof found === 'string');
      if (inner !== undefined) return expand(inner, namespace);
      throw new SyntaxError(`${call} must be the bare key of a text in the same language`);
    });
  }

  return expand(text, origin.namespace);
}
