import { join } from 'node:path';
import { RELEASES } from './releases.js';

export const MODULES = join(import.meta.dirname, 'node_modules');

/** The folder of the package as it is packed now. */
export const today = join(MODULES, 'valingo');

/** A release lies below the suite's packages, so that it finds the same peers as today's copy. */
export const releases = RELEASES.map(({ version, commit }) => {
  const cache = join(MODULES, '.cache', commit);
  return { version, commit, cache, released: join(cache, 'node_modules/valingo') };
});
