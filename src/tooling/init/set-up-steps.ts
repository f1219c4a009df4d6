import shipped from '../../catalog/shipped.js';
import { tagsServing } from '../project/languages.js';
import type { Stack } from './detect-stack.js';
import { FRAMEWORK_STEPS, type Step } from './stack-steps.js';
import { listValidatorSteps } from './validator-steps.js';

/** Where the catalogs are, and which there are. */
export interface CatalogLayout {
  dir: string;
  files: { file: string; locale: string }[];
  sourceLanguage: string;
  /** Whether they are i18next's JSON, which the app loads itself. */
  isInI18next: boolean;
  i18nextOptions: { ns: string | undefined; keyPrefix: string | undefined };
}

/** Lines of code, and where to paste them. */
export interface SetUpStep {
  where: string;
  lines: string[];
}

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The code that makes an app of this stack answer in the user's language. */
export function listSetUpSteps(stack: Stack, catalogs: CatalogLayout): SetUpStep[] {
  const isBundled = stack.runtime !== 'node' || stack.framework === 'Next.js';
  const usesImport = stack.isModule || stack.hasTypeScript || isBundled;
  const loadFiles = isBundled ? loadFromBundle : loadFromDisk;
  const steps = [
    (catalogs.isInI18next ? loadFromI18next : loadFiles)(stack, catalogs),
    ...(stack.framework ? FRAMEWORK_STEPS[stack.framework] : []),
    ...listValidatorSteps(stack),
  ];
  return steps.map(({ where, imports = [], lines }) => ({
    where,
    lines: [
      ...imports.map(([names, from]) =>
        usesImport
          ? `import ${names} from ${quote(from)};`
          : `const ${names} = require(${quote(from)});`,
      ),
      ...(imports.length > 0 ? [''] : []),
      ...lines,
    ],
  }));
}

const AFTER_I18NEXT = 'Where you set up i18next, which must load every language that you support';

/** An app that has i18next may write its keys as messages, and only `i18nextLocalizer` finds those. */
const usesI18next = (stack: Stack, catalogs: CatalogLayout): boolean =>
  stack.hasI18next || catalogs.isInI18next;

function importLocalizer(stack: Stack, catalogs: CatalogLayout): [string, string][] {
  if (!usesI18next(stack, catalogs)) return [['{ createLocalizer, setLocalizer }', 'valingo']];
  return [
    ['{ setLocalizer }', 'valingo'],
    ['{ i18nextLocalizer }', 'valingo/i18next'],
  ];
}

function writeSetLocalizer(stack: Stack, catalogs: CatalogLayout, layers: string): string {
  const { sourceLanguage, i18nextOptions } = catalogs;
  const isI18next = usesI18next(stack, catalogs);
  const language = isI18next ? 'i18next.language' : 'navigator.languages';
  const options = [
    `catalogs: ${layers}`,
    ...(sourceLanguage === 'en' ? [] : [`sourceLanguage: ${quote(sourceLanguage)}`]),
    ...(stack.runtime === 'browser' ? [`locale: () => ${language}`] : []),
    ...Object.entries<string | undefined>(isI18next ? i18nextOptions : {}).flatMap(
      ([name, value]) => (value === undefined ? [] : `${name}: ${quote(value)}`),
    ),
  ].join(', ');
  return `setLocalizer(${isI18next ? 'i18nextLocalizer(i18next, ' : 'createLocalizer('}{ ${options} }));`;
}

function loadFromDisk(stack: Stack, catalogs: CatalogLayout): Step {
  const load = `loadCatalogs(${quote(catalogs.dir)})`;
  const set = (own: string): string => writeSetLocalizer(stack, catalogs, `[shipped, ${own}]`);
  return {
    where: stack.hasI18next ? AFTER_I18NEXT : 'At the top of the file that starts your app',
    imports: [
      ...importLocalizer(stack, catalogs),
      ['shipped', 'valingo/locales'],
      ['{ loadCatalogs }', 'valingo/node'],
    ],
    // CommonJS cannot await here. The files are read at once, so no request comes before them.
    lines: stack.isModule
      ? [set(`await ${load}`)]
      : [`${load}.then((own) => {`, `  ${set('own')}`, '});'],
  };
}

function loadFromBundle(stack: Stack, catalogs: CatalogLayout): Step {
  const ending = stack.hasTypeScript ? 'ts' : 'js';
  const toName = (tag: string, prefix: string): string =>
    prefix + tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const toRecord = (tags: string[], prefix: string): string =>
    `{ ${tags.map((tag) => `${tag.includes('-') ? quote(tag) : tag}: ${toName(tag, prefix)}`).join(', ')} }`;
  const own = catalogs.files.map(({ locale }) => locale);
  const ours = [...new Set(own.flatMap((locale) => tagsServing(locale, Object.keys(shipped))))];
  const set = writeSetLocalizer(
    stack,
    catalogs,
    `[${toRecord(ours, 'shipped')}, ${toRecord(own, 'own')}]`,
  );
  const instance: [string, string][] = stack.hasI18next ? [['i18next', 'i18next']] : [];
  const hint = stack.hasI18next ? ' (if you create an i18next instance, import that one)' : '';
  return {
    where: `In a new file localizer.${ending} next to package.json, which you import wherever you use valingo${hint}`,
    imports: [
      ...instance,
      ...importLocalizer(stack, catalogs),
      ...ours.map((tag): [string, string] => [toName(tag, 'shipped'), `valingo/locales/${tag}`]),
      ...catalogs.files.map(({ file, locale }): [string, string] => [
        toName(locale, 'own'),
        `./${file}`,
      ]),
    ],
    lines: [set],
  };
}

function loadFromI18next(stack: Stack, catalogs: CatalogLayout): Step {
  return {
    where: AFTER_I18NEXT,
    imports: [...importLocalizer(stack, catalogs), ['shipped', 'valingo/locales']],
    lines: [writeSetLocalizer(stack, catalogs, 'shipped')],
  };
}
