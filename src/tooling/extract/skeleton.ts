import { dirname, parse } from 'node:path';
import { localeOfName } from '../../node/catalog-folder.js';
import { InputError } from '../../node/input-error.js';
import type { FileRef } from '../../node/read-file.js';
import { toSkeleton } from '../../registry/skeleton.js';
import { refTo, type Settings } from '../project/settings.js';
import type { ProjectKey } from '../project/translation-unit.js';
import { overwrite } from '../project/write-files.js';
import type { Merge } from './merge.js';

/** Writes the keys as one `$value` tree, over nothing but an earlier one. */
export function planSkeleton(
  ref: FileRef,
  keys: readonly ProjectKey[],
  { cwd, dir }: Settings,
): Merge {
  const skeleton = toSkeleton(keys.filter(({ inline }) => !inline));
  const write = overwrite(ref, Buffer.from(`${JSON.stringify(skeleton, null, 2)}\n`));
  const isCatalog =
    dirname(write.path) === refTo(cwd, dir).path &&
    (localeOfName(parse(write.path).name) ?? 'en') !== 'en';
  const holdsOther = /[^\s{}]/.test(`${write.before ?? ''}`) && !write.before?.includes('"$value"');
  if (isCatalog || holdsOther) {
    throw new InputError(
      'is not a skeleton file, and would be overwritten. Choose another name.',
      write.file,
    );
  }
  return { added: [], stale: [], unused: [], pruned: [], write };
}
