import type { Validator } from '../validators/validator.js';
import { IMPORT, type SourceSet } from './source-set.js';

const RE_EXPORT = /\bexport\b[^;'"()=]{1,2000}\bfrom\s*['"]([^'"\n]+)['"]/g;

/**
 * Whether a file names a validator, or imports from a file that does. It goes by the text alone,
 * for a file that cannot be parsed.
 */
export function usesValidator(
  start: string,
  sources: SourceSet,
  validators: readonly Validator[],
): boolean {
  const files = new Set([start]);
  for (const file of files) {
    const text = sources.skim(file);
    if (validators.some(({ mention }) => mention.test(text))) return true;
    for (const [, specifier] of text.matchAll(file === start ? IMPORT : RE_EXPORT)) {
      const next = sources.resolveImport(file, specifier as string);
      if (next) files.add(next);
    }
  }
  return false;
}
