import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { parse } from 'jsonc-parser';
import { memoize } from '../../maps.js';

/** A specifier with at most one `*`, and the paths that it stands for. */
type Alias = [pattern: string, targets: string[]];

/** The parts of tsconfig.json and package.json that name paths. Any may be malformed. */
interface Config {
  extends?: unknown;
  references?: unknown;
  compilerOptions?: { baseUrl?: unknown; paths?: unknown };
  imports?: unknown;
  exports?: unknown;
  main?: unknown;
}

/** What frameworks set up in files that are generated, and so may be missing. */
const USUAL_ALIASES = {
  '@/*': ['src/*', 'app/*', '*'],
  '~/*': ['src/*', 'app/*', '*'],
  '~~/*': ['*'],
  '#shared/*': ['shared/*'],
  '$lib/*': ['src/lib/*'],
  $lib: ['src/lib'],
};

/** Gives the paths that a specifier which is not relative may mean in a folder, likeliest first. */
export function createAliasExpander(cwd: string): (folder: string, specifier: string) => string[] {
  const listAliases: (folder: string) => Alias[] = memoize((folder) => {
    const manifest = readConfig(join(folder, 'package.json'));
    return [
      ...readPaths(join(folder, 'tsconfig.json'), new Set()),
      ...readPaths(join(folder, 'jsconfig.json'), new Set()),
      ...toAliases(manifest?.imports, folder),
      ...(manifest || folder === cwd ? toAliases(USUAL_ALIASES, folder) : []),
      ...(dirname(folder) === folder ? [] : listAliases(dirname(folder))),
    ];
  });

  /** A package of the same repository is a link that leads out of node_modules. */
  const listExports: (link: string) => Alias[] = memoize((link) => {
    const manifest = readConfig(join(link, 'package.json'));
    if (!manifest || realpathSync(link).split(sep).includes('node_modules')) return [];
    const folder = realpathSync(link);
    const { exports, main } = manifest;
    return [
      ...toAliases(exports, folder),
      ...toAliases({ '.': ['src', exports, main, '.'], './*': ['src/*', '*'] }, folder),
    ];
  });

  return (folder, specifier) => {
    const paths = expand(listAliases(folder), specifier);
    const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
    for (let above = folder; dirname(above) !== above; above = dirname(above)) {
      const aliases = listExports(join(above, 'node_modules', name));
      paths.push(...expand(aliases, `.${specifier.slice(name.length)}`));
    }
    return paths;
  };
}

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false; // No file can have this name.
  }
}

function expand(aliases: readonly Alias[], specifier: string): string[] {
  return aliases.flatMap(([pattern, targets]) => {
    const [prefix = '', suffix] = pattern.split('*');
    if (suffix === undefined) return pattern === specifier ? targets : [];
    if (!specifier.startsWith(prefix) || !specifier.endsWith(suffix)) return [];
    const middle = specifier.slice(prefix.length, specifier.length - suffix.length);
    return targets.map((target) => target.replace('*', () => middle));
  });
}

function readPaths(path: string, seen: Set<string>): Alias[] {
  const config = seen.has(path) ? undefined : readConfig(path);
  if (!config) return [];
  seen.add(path);
  const folder = dirname(path);
  const inherited = listStrings([config.extends, config.references]).flatMap((name) =>
    readPaths(resolve(folder, name.endsWith('.json') ? name : `${name}.json`), seen),
  );
  const [baseUrl] = listStrings(config.compilerOptions?.baseUrl);
  const base = resolve(folder, baseUrl ?? '.');
  return [
    ...toAliases(config.compilerOptions?.paths, base),
    ...inherited,
    ...toAliases(baseUrl && { '*': '*' }, base),
  ];
}

/** The longest prefix comes first, as it does for TypeScript and Node. */
function toAliases(table: unknown, base: string): Alias[] {
  const measurePrefix = ([pattern]: Alias): number => `${pattern}*`.indexOf('*');
  return Object.entries(typeof table === 'object' ? (table ?? {}) : {})
    .map(
      ([pattern, targets]): Alias => [
        pattern,
        listStrings(targets).map((target) => resolve(base, target)),
      ],
    )
    .sort((a, b) => measurePrefix(b) - measurePrefix(a));
}

function listStrings(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(listStrings) : [];
}

function readConfig(path: string): Config | undefined {
  try {
    return isFile(path) ? parse(readFileSync(path, 'utf8')) : undefined;
  } catch {
    return undefined; // Its aliases stay unknown, and a message behind one is reported.
  }
}
