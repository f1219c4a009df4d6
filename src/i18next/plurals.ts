import { PLURAL_CATEGORIES } from '../message/ast.js';
import type { Formatter } from '../message/formatter.js';
import type { Params } from '../message/params.js';
import { splitCode } from '../registry/code.js';
import { findKey } from '../registry/registry.js';
import { type Counted, countedParam } from './counted.js';

/** A key's texts by plural suffix, such as `one` or `ordinal_two`. `""` has the one without. */
export type Forms = Map<string, string>;

/**
 * Gives the function that finds the param to count. It is that of the source's first plural. If
 * the source has none, it is `count`, or else the first number that the texts show, or any number.
 */
export function createCounter(
  code: string,
  forms: Forms,
  shown: readonly string[],
): (params: Params) => Counted | undefined {
  const { base, field } = splitCode(code);
  if (base === undefined) return () => undefined;
  const keys = [code, base].flatMap((each) => findKey(each) ?? []);
  const counted = keys.map(countedParam).find(Boolean);
  if (counted) return () => counted;

  const suffixes = [...forms.keys()].filter(Boolean);
  const isOrdinal = suffixes.length > 0 && suffixes.every((form) => form.startsWith('ordinal'));
  // The `_other` of `required@phone_other` more likely ends the field's name.
  const mayGuess = suffixes.length > (field === undefined ? 0 : 1);
  return (params) => {
    const names = mayGuess ? ['count', ...shown, ...Object.keys(params)] : ['count'];
    const name = names.find((each) => typeof params[each] === 'number');
    return name === undefined ? undefined : { name, isOrdinal };
  };
}

/** The form that i18next picks for a count, and `_other` where it would find none. */
export function selectForm(
  forms: Forms,
  counted: Counted | undefined,
  params: Params,
  formatter: Formatter,
): string | undefined {
  if (!counted) {
    if (forms.has('') || forms.size === 1) return forms.get('');
    throw new TypeError('it has plural suffixes, but the issue has no number to count.');
  }
  const { name, isOrdinal } = counted;
  if ((params[name] ?? null) === null) throw new TypeError(`it needs a number in {${name}}.`);
  const count = Number(params[name]);
  const find = (category: string | undefined): string | undefined =>
    (isOrdinal ? forms.get(`ordinal_${category}`) : undefined) ?? forms.get(`${category}`);
  const index = formatter.pluralCategory(count, isOrdinal ? 'ordinal' : 'cardinal');
  // i18next reads `_zero` for 0 in every language.
  const zero = count === 0 && !isOrdinal ? forms.get('zero') : undefined;
  return zero ?? find(PLURAL_CATEGORIES[index]) ?? forms.get('') ?? find('other');
}
