import { SHIPPED, type Texts } from '../catalog/shipped-mark.js';
import { listBuiltInCodes } from '../registry/built-in.js';

/**
 * Makes the catalog of `valingo/locales/<tag>` from its texts, one for each built-in code, sorted.
 * A bundle has those codes already, and they would be a fifth of each language.
 */
export function toShippedCatalog(ordered: readonly string[]): Texts {
  const codes = listBuiltInCodes().sort();
  const texts = Object.fromEntries(codes.map((code, index) => [code, ordered[index]]));
  return { ...texts, [SHIPPED]: texts } as Texts;
}
