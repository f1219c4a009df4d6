import { isDeepStrictEqual } from 'node:util';
import { InputError } from '../../node/input-error.js';
import { type ExtractResult, planExtract } from '../extract/extract.js';
import { listLanguages } from '../project/languages.js';
import { withLock } from '../project/lock.js';
import { listSources } from '../project/scan/list-sources.js';
import {
  type ProjectOptions,
  readManifest,
  readSettings,
  type Settings,
} from '../project/settings.js';
import { isChange, writeFiles } from '../project/write-files.js';
import {
  chooseFolder,
  findAppLanguages,
  findI18nextFolder,
  isFreeForCatalogs,
} from './choose-folder.js';
import { detectStack, type Stack } from './detect-stack.js';
import { findSources, findWorkspaces } from './find-sources.js';
import { addSettings, openManifest } from './manifest.js';
import { listSetUpSteps, type SetUpStep } from './set-up-steps.js';

type InitOptions = Pick<ProjectOptions, 'cwd' | 'include' | 'dir' | 'locales' | 'sourceLanguage'>;

export interface InitResult {
  stack: Stack;
  /** The settings that package.json has gained. */
  added: ProjectOptions;
  /** All settings of the project, as they are now. */
  settings: Settings;
  extracted: ExtractResult;
  steps: SetUpStep[];
}

/** Adds the settings that package.json lacks, and extracts. If it rejects, no file has changed. */
export async function init(options: InitOptions = {}): Promise<InitResult> {
  const given = readSettings('init', options, {});
  const { cwd } = given;
  const manifest = openManifest(cwd);
  const workspaces = findWorkspaces(cwd, manifest.document.value);
  const added = chooseSettings(options, given, workspaces);
  const settings = { ...given, ...added } as Settings;
  const others = workspaces.map((folder) => openManifest(cwd, folder));
  const manifests = [manifest, ...others].map(({ document }) => document.value);
  const stack = detectStack(cwd, manifests, listSources(settings));
  if (stack.hasI18next && !settings.i18next && settings.i18nextDir === undefined) {
    const i18nextDir = findI18nextFolder(settings);
    if (i18nextDir) added.i18nextDir = settings.i18nextDir = i18nextDir;
  }

  // With no language yet, the one of the code gets a file, which shows all that was found.
  const hasLanguage =
    (settings.i18next && settings.ns !== undefined) || listLanguages(settings).catalogs.size > 0;
  const locales = hasLanguage
    ? [...(readManifest(cwd).locales ?? []), ...settings.locales]
    : [settings.sourceLanguage];
  const extracted = await withLock({ cwd, dir: added.dir ?? settings.dir }, async () => {
    const { result, writes } = await planExtract({ cwd, ...added, locales });
    writeFiles([...writes, addSettings(manifest, added)].filter(isChange));
    return result;
  });

  const { dir, sourceLanguage, i18next, ns, keyPrefix } = settings;
  const steps = listSetUpSteps(stack, {
    dir,
    files: extracted.files.flatMap(({ file, locale }) => (locale ? { file, locale } : [])),
    sourceLanguage,
    isInI18next: i18next ?? false,
    i18nextOptions: { ns, keyPrefix },
  });
  return { stack, added, settings, extracted, steps };
}

function chooseSettings(
  options: InitOptions,
  given: Settings,
  workspaces: string[],
): ProjectOptions {
  const { cwd } = given;
  const existing = readManifest(cwd);
  for (const name of ['include', 'dir', 'sourceLanguage'] as const) {
    const [wanted, present] = [options[name], existing[name]];
    if (wanted === undefined || present === undefined || isDeepStrictEqual(wanted, present))
      continue;
    throw new InputError(
      `already sets "${name}" to ${JSON.stringify(present)}, and init overwrites nothing. Change it there.`,
      'package.json',
    );
  }

  const include = given.include ?? findSources(cwd, workspaces);
  if (include.length === 0 && !given.import) {
    throw new InputError('Found no source files. Name them, as in: valingo init "app/**/*.ts"');
  }
  const scanned = { ...given, include };
  const isNewFolder = existing.dir === undefined && !existing.i18next;
  if (isNewFolder && options.dir !== undefined && !isFreeForCatalogs(scanned)) {
    throw new InputError(
      'contains other files. "valingo extract --prune" could delete their texts. Name a new folder with --dir.',
      options.dir,
    );
  }
  const dir = isNewFolder && options.dir === undefined ? chooseFolder(scanned) : given.dir;
  const hasLanguage =
    given.locales.length > 0 || listLanguages({ ...given, dir }).catalogs.size > 0;
  const locales = hasLanguage ? given.locales : findAppLanguages(cwd);

  const chosen = {
    include,
    dir,
    locales: locales.length > 0 ? [...new Set(locales)] : undefined,
    sourceLanguage: options.sourceLanguage && given.sourceLanguage,
    inline: true,
  };
  return Object.fromEntries(
    Object.entries(chosen).filter(([name, value]) => value !== undefined && !(name in existing)),
  );
}
