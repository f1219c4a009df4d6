import { existsSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { convertPathToPattern, globSync } from 'tinyglobby';
import type { Settings } from '../settings.js';

export const SCRIPT = /\.[cm]?[jt]sx?$/i;
export const COMPONENT = /\.(vue|svelte|astro)$/i;
const DECLARATIONS = /\.d\.[cm]?ts$/;
/** Globs skip hidden folders, but in these Remix and React Router keep an app's own code. */
const HIDDEN_CODE = ['.{server,client}/**/', '**/.{server,client}/**/'];

type Sources = Pick<Settings, 'cwd' | 'include'>;

export const includePatterns = ({ include }: Sources): readonly string[] => include ?? ['src'];

export const listSources = (settings: Sources): string[] => matchSources(settings).files;

/** The source files, and the patterns that gave none. */
export function matchSources(settings: Sources): { files: string[]; unmatched: string[] } {
  const { cwd } = settings;
  const patterns = includePatterns(settings);
  const isExclusion = (pattern: string): boolean => /^!(?!\()/.test(pattern);
  const excluded = patterns.filter(isExclusion).map((pattern) => toGlob(cwd, pattern.slice(1)));
  const files = new Set<string>();
  const unmatched: string[] = [];
  for (const pattern of patterns.filter((each) => !isExclusion(each))) {
    const glob = toGlob(cwd, pattern);
    // A package is scanned if it is named, but not the packages inside it.
    const depth = countPackageFolders(glob);
    const ignore = [`${'**/node_modules/'.repeat(depth + 1)}**`, ...excluded];
    const isFolder = existsSync(`${resolve(cwd, pattern)}/.`);
    const hidden = HIDDEN_CODE.map((part) =>
      (isFolder ? `${glob}/**/*` : glob).replace('**/', part),
    );
    const found = globSync([glob, ...hidden], { cwd, ignore }).filter(
      (file) =>
        (SCRIPT.test(file) || COMPONENT.test(file)) &&
        !DECLARATIONS.test(file) &&
        countPackageFolders(file) <= depth,
    );
    if (found.length === 0) unmatched.push(pattern);
    for (const file of found) files.add(file);
  }
  return { files: [...files].sort(), unmatched };
}

/** A path that exists is no glob, although it may look like one, as `app/(shop)/[id]` does. */
function toGlob(cwd: string, pattern: string): string {
  const path = resolve(cwd, pattern);
  return existsSync(path) ? convertPathToPattern(relative(cwd, path) || '.') : pattern;
}

const countPackageFolders = (path: string): number =>
  path.split('/').filter((name) => name === 'node_modules').length;
