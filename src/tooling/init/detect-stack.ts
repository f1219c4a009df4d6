import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isRecord } from '../../internal/is-record.js';
import type { JsonObject } from '../../node/json-document.js';

/** The packages that show each framework. One that builds on another comes before it. */
const FRAMEWORKS = {
  NestJS: ['@nestjs/core', '@nestjs/common'],
  AdonisJS: ['@adonisjs/core'],
  'Next.js': ['next'],
  Hono: ['hono'],
  Fastify: ['fastify'],
  Koa: ['koa'],
  Express: ['express'],
};

/** Those that are often there only for settings, or for another package, come last. */
const VALIDATORS = {
  Zod: ['zod'],
  Valibot: ['valibot'],
  'class-validator': ['class-validator'],
  VineJS: ['@vinejs/vine'],
  ArkType: ['arktype'],
  Yup: ['yup'],
  Joi: ['joi', '@hapi/joi'],
  Ajv: ['ajv'],
  TypeBox: ['typebox', '@sinclair/typebox'],
};

const LOCK_FILES = {
  pnpm: ['pnpm-lock.yaml'],
  yarn: ['yarn.lock'],
  bun: ['bun.lock', 'bun.lockb'],
  npm: ['package-lock.json'],
};

const WORKER_PACKAGES = ['wrangler', '@cloudflare/workers-types'];
const BROWSER_PACKAGES = ['react-dom', 'vue', 'svelte', 'solid-js', 'preact', '@angular/core'];

export type Framework = keyof typeof FRAMEWORKS;
export type Validator = keyof typeof VALIDATORS;
export type PackageManager = keyof typeof LOCK_FILES;

/** What a project is built with. */
export interface Stack {
  validators: Validator[];
  framework: Framework | undefined;
  /** Only `node` can read the catalogs from disk. The others need them in their bundle. */
  runtime: 'node' | 'worker' | 'browser';
  isModule: boolean;
  hasTypeScript: boolean;
  hasI18next: boolean;
  hasTrpc: boolean;
  hasValingo: boolean;
  packageManager: PackageManager;
}

/** `manifests` are the project's package.json, and then those of its workspaces. */
export function detectStack(cwd: string, manifests: JsonObject[], sources: string[]): Stack {
  const listPackages = (manifest: JsonObject, ...fields: string[]): string[] =>
    fields.flatMap((field) => (isRecord(manifest[field]) ? Object.keys(manifest[field]) : []));
  const needed = manifests.flatMap((each) =>
    listPackages(each, 'dependencies', 'peerDependencies'),
  );
  const all = [...needed, ...manifests.flatMap((each) => listPackages(each, 'devDependencies'))];
  const has = (names: string[]): boolean => names.some((name) => all.includes(name));
  // A package that only tests or tools need says less about the app.
  const findUsed = <Name extends string>(table: Record<Name, string[]>): Name[] =>
    [needed, all]
      .map((packages) => findNames(table, (name) => packages.includes(name)))
      .find((found) => found.length > 0) ?? [];

  const [framework] = findUsed(FRAMEWORKS);
  const app = manifests.find(
    (each) =>
      framework &&
      listPackages(each, 'dependencies').some((name) => FRAMEWORKS[framework].includes(name)),
  );
  let runtime: Stack['runtime'] = 'node';
  if (has(WORKER_PACKAGES)) runtime = 'worker';
  else if (!framework && has(BROWSER_PACKAGES)) runtime = 'browser';

  const scripts = sources.filter((file) => !/\.config\.\w+$/.test(file));
  const allEndIn = (ending: string): boolean =>
    scripts.length > 0 && scripts.every((file) => file.endsWith(ending));
  return {
    validators: findUsed(VALIDATORS),
    framework,
    runtime,
    isModule: (app ?? manifests[0])?.type === 'module' ? !allEndIn('.cjs') : allEndIn('.mjs'),
    hasTypeScript: scripts.some((file) => /\.[cm]?tsx?$/.test(file)),
    hasI18next: all.some((name) => /(^|-)i18next($|-)/.test(name)),
    hasTrpc: all.includes('@trpc/server'),
    hasValingo: all.includes('valingo'),
    packageManager: findPackageManager(cwd, manifests[0]?.packageManager),
  };
}

function findNames<Name extends string>(
  table: Record<Name, string[]>,
  isPresent: (sign: string) => boolean,
): Name[] {
  return (Object.keys(table) as Name[]).filter((name) => table[name].some(isPresent));
}

function findPackageManager(cwd: string, declared: unknown): PackageManager {
  const [name = ''] = String(declared).split('@');
  if (Object.hasOwn(LOCK_FILES, name)) return name as PackageManager;
  // A workspace has its lock file in a folder above.
  for (let folder = cwd; ; folder = dirname(folder)) {
    const [found] = findNames(LOCK_FILES, (file) => existsSync(join(folder, file)));
    if (found || dirname(folder) === folder) return found ?? 'npm';
  }
}
