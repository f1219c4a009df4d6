import { existsSync } from 'node:fs';
import { relative, resolve, sep } from 'node:path';
import { assertOptions, describe, type OptionTypes } from '../../internal/arguments.js';
import { localeOfName } from '../../node/catalog-folder.js';
import { decode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import { type JsonObject, parseDocument } from '../../node/json-document.js';
import { type FileRef, readBytes } from '../../node/read-file.js';

/** The location of a project's keys and translations. Each option defaults to the `valingo` key of package.json. */
export interface ProjectOptions {
  /** The base folder for relative paths. Defaults to the current folder. */
  cwd?: string | undefined;
  /** Globs of the source files. Defaults to `src`. */
  include?: readonly string[] | undefined;
  /** The folder of the catalogs. Defaults to `locales`. */
  dir?: string | undefined;
  /** Languages to add to those that already have a file. */
  locales?: readonly string[] | undefined;
  /** A module to run, for keys that are built at run time or defined in dependencies. */
  import?: string | undefined;
  /** Modules that re-export `defineIssue` or `defineLabel`: specifiers, or paths from `cwd`. */
  modules?: readonly string[] | undefined;
  /** Lists the built-in keys even for languages that valingo ships. */
  builtins?: boolean | undefined;
  /** Treats the messages in schemas, as in `min(1, 'Name is required')`, as keys. */
  inline?: boolean | undefined;
  /** The folder of the app's i18next files. An inline text that they translate needs no entry. */
  i18nextDir?: string | undefined;
  /** The language of inline texts, and of keys without a language. Defaults to `en`. */
  sourceLanguage?: string | undefined;
  /** Stores the catalogs as i18next's JSON. */
  i18next?: boolean | undefined;
  /** With `i18next`, the files are `<dir>/<tag>/<ns>.json`. With `i18nextDir`, the default namespace. */
  ns?: string | undefined;
  /** With `i18next`, the key that contains the messages. Defaults to `validation`. */
  keyPrefix?: string | undefined;
}

/** The settings that only one command reads. */
interface CommandSettings {
  /** A file to write the registry's `$value` tree to. */
  skeleton?: string | undefined;
  /** A file to write the sources to as flat ICU strings, for a translation platform. */
  sourceCatalog?: string | undefined;
  /** A catalog to read the keys from, instead of from the code. */
  source?: string | undefined;
}

export type SettingsOf<Name extends keyof CommandSettings> = ProjectOptions &
  Pick<CommandSettings, Name>;

export interface Settings extends ProjectOptions, CommandSettings {
  cwd: string;
  dir: string;
  locales: readonly string[];
  modules: readonly string[];
  sourceLanguage: string;
}

const SETTING_TYPES: OptionTypes = {
  include: 'any',
  dir: 'string',
  locales: 'any',
  import: 'string',
  modules: 'any',
  builtins: 'boolean',
  inline: 'boolean',
  i18nextDir: 'string',
  sourceLanguage: 'string',
  skeleton: 'string',
  sourceCatalog: 'string',
  source: 'string',
  i18next: 'boolean',
  ns: 'string',
  keyPrefix: 'string',
};

/** Lays a call's options over package.json's. `own` are the options that only this call has. */
export function readSettings(caller: string, options: ProjectOptions, own: OptionTypes): Settings {
  checkSettings(caller, options, { cwd: 'string', ...SETTING_TYPES, ...own });
  const cwd = resolve(options.cwd ?? '.');
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  const settings = {
    dir: 'locales',
    locales: [],
    modules: [],
    sourceLanguage: 'en',
    ...readManifest(cwd),
    ...Object.fromEntries(given),
    cwd,
  };
  return {
    ...settings,
    locales: settings.locales.map(requireLocale),
    sourceLanguage: requireLocale(settings.sourceLanguage),
  };
}

/** The `valingo` key of package.json. */
export function readManifest(cwd: string): Partial<Settings> {
  const { valingo = {} } = readPackageJson(cwd);
  checkSettings('The "valingo" key of package.json', valingo, SETTING_TYPES);
  return valingo as Partial<Settings>;
}

/** The packages that package.json depends on in any way. */
export function listDependencies(cwd: string): string[] {
  const manifest = readPackageJson(cwd);
  return Object.keys(manifest)
    .filter((name) => /dependencies$/i.test(name))
    .flatMap((name) => Object.keys(manifest[name] ?? {}));
}

function readPackageJson(cwd: string): JsonObject {
  const ref = refTo(cwd, 'package.json');
  if (!existsSync(ref.path)) return {};
  return parseDocument(decode(readBytes(ref), ref.file).text, ref.file).value;
}

function checkSettings(where: string, settings: unknown, types: OptionTypes): void {
  try {
    assertOptions(where, settings, types);
  } catch (error) {
    throw new InputError((error as Error).message);
  }
  for (const name of ['include', 'locales', 'modules'] as const) {
    const list = (settings as ProjectOptions)[name];
    if (
      list !== undefined &&
      !(Array.isArray(list) && list.every((item) => typeof item === 'string'))
    ) {
      throw new InputError(`"${name}" must be a list of strings, not ${describe(list)}.`, where);
    }
  }
}

export function requireLocale(name: unknown): string {
  const locale = typeof name === 'string' && localeOfName(name.trim());
  if (locale) return locale;
  throw new InputError(
    `${describe(name)} is not a language tag. Use one such as de, pt-BR or zh-Hant.`,
  );
}

/** A file by its path from `cwd`, which messages show with `/` on every host. */
export function refTo(cwd: string, name: string): FileRef {
  const path = resolve(cwd, name);
  return { path, file: relative(cwd, path).replaceAll(sep, '/') || '.' };
}
