import { splitPath } from '../../issue/path.js';
import { OPTION_PREFIX, splitCode } from '../../registry/code.js';
import type { ProjectKey } from './translation-unit.js';

/** Tells a translator what a field's key is, if its author did not. `base` is the key that it rewords. */
export function withDefaultDescription(key: ProjectKey, base: ProjectKey | undefined): ProjectKey {
  const description = !key.description && !key.inline && describeCode(key.code, base);
  return description ? { ...key, description, hasDefaultDescription: true } : key;
}

function describeCode(code: string, reworded: ProjectKey | undefined): string | undefined {
  if (code.startsWith(OPTION_PREFIX)) {
    const field = splitPath(code).slice(1, -1).join('.');
    return (
      field &&
      `The name of one choice of the field "${field}". Messages list it with the other choices.`
    );
  }
  const { base, field } = splitCode(code);
  if (!field) return undefined;
  if (!base) return `The name of the field "${field}". Messages use it to name that field.`;
  return `A message for the field "${field}" only. ${reworded?.description ?? ''}`.trimEnd();
}
