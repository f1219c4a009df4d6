import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type FilePosition, InputError } from '../../../node/input-error.js';
import { createSourceSet, IMPORT } from '../inline/sources/source-set.js';
import { listDependencies, readManifest, type Settings } from '../settings.js';
import { listSources } from './list-sources.js';
import { scanSources } from './scan-sources.js';
import type { SourceReader } from './source-reader.js';

/**
 * The codes that are defined in files which the project uses, but this run did not scan. This reads
 * many files, so it is only for a run that is about to call a key unused.
 */
export function findLeftOutKeys(
  files: readonly string[],
  settings: Settings,
  reader: SourceReader,
): Map<string, FilePosition> {
  const { cwd } = settings;
  const sources = createSourceSet(files, cwd, reader);
  const reached = new Set([...files, ...listSources({ cwd, include: readManifest(cwd).include })]);
  for (const file of reached) {
    for (const [, specifier = ''] of sources.skim(file).matchAll(IMPORT)) {
      const imported = sources.resolveImport(file, specifier);
      if (imported && !imported.endsWith('.json')) reached.add(imported);
    }
  }
  const packages = listDependencies(cwd)
    .map((name) => `node_modules/${name}`)
    .filter((folder) => dependsOnUs(resolve(cwd, folder, 'package.json')));
  for (const file of listSources({ cwd, include: packages })) reached.add(file);
  for (const file of files) reached.delete(file);

  return new Map(
    [...reached].flatMap((file) => {
      try {
        return [...scanSources([file], settings, reader).places];
      } catch (error) {
        if (error instanceof InputError) return []; // Nobody asked for this file to be readable.
        throw error;
      }
    }),
  );
}

const dependsOnUs = (manifest: string): boolean =>
  existsSync(manifest) && /"valingo"\s*:/.test(readFileSync(manifest, 'utf8'));
