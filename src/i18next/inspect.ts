import type { Signature } from '../message/signature.js';
import { interpolate } from './interpolate.js';
import { findNested, listFamily, type Origin } from './nested.js';

/** The localizer prepares these only for a message that lists them among its params. */
const DERIVED_PARAMS = ['label', 'position', 'options'];

/** Runs the texts with no issue, to find the names that they show. */
export function listShownNames(
  texts: Iterable<string>,
  signature: Signature | undefined,
  origin: Origin,
): string[] {
  const samples = Object.fromEntries(
    ['count', ...(signature?.params.keys() ?? [])].map((name) => [name, 2]),
  );
  const names = new Set<string>();
  for (const text of texts) {
    // First with no nested text, then with each region's version of it.
    for (const code of [undefined, ...listFamily(origin).map((each) => each.code)]) {
      try {
        interpolate(origin.instance, text, samples, {
          format({ name, options }) {
            if (code ? DERIVED_PARAMS.includes(name) && !(name in options) : name) names.add(name);
            return '';
          },
          findNested: (key, options) =>
            (code && findNested(origin, key, { count: 2, ...options }, [code])) ?? '',
        });
      } catch {
        // A broken text is reported when it is rendered.
      }
    }
  }
  return [...names];
}
