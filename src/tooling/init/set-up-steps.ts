import shipped from '../../catalog/shipped.js';
import { tagsServing } from '../project/languages.js';
import type { Stack } from './detect-stack.js';
import { FRAMEWORK_STEPS, type Step, VALIDATOR_STEPS } from './stack-steps.js';

/** Where the catalogs are, and which there are. */
export interface Catalogs {
  dir: string;
  files: { file: string; locale: string }[];
  sourceLanguage: string;
  /** Set if they are i18next's JSON, which the app loads itself. */
  i18next: { ns: string | undefined; keyPrefix: string | undefined } | undefined;
}

/** Lines of code, and where to paste them. */
export interface SetUpStep {
  where: string;
  lines: string[];
}

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The code that makes an app of this stack answer in the reader's language. */
export function listSetUpSteps(stack: Stack, catalogs: Catalogs): SetUpStep[] {
  const isBundled = stack.runtime !== 'node' || stack.framework === 'Next.js';
  const usesImport = stack.isModule || stack.hasTypeScript || isBundled;
  const loadFiles = isBundled ? loadFromBundle : loadFromDisk;
  const steps = [
    (catalogs.i18next ? loadFromI18next : loadFiles)(stack, catalogs),
    ...(stack.framework ? FRAMEWORK_STEPS[stack.framework] : []),
    ...stack.validators.slice(0, 1).map((validator) => VALIDATOR_STEPS[validator]),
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

function listOptions({ runtime }: Stack, { sourceLanguage }: Catalogs, layers: string): string {
  return [
    `catalogs: ${layers}`,
    ...(sourceLanguage === 'en' ? [] : [`sourceLanguage: ${quote(sourceLanguage)}`]),
    ...(runtime === 'browser' ? ['locale: () => navigator.languages'] : []),
  ].join(', ');
}

function loadFromDisk(stack: Stack, catalogs: Catalogs): Step {
  const load = `loadCatalogs(${quote(catalogs.dir)})`;
  const set = (own: string): string =>
    `setLocalizer(createLocalizer({ ${listOptions(stack, catalogs, `[shipped, ${own}]`)} }));`;
  return {
    where: 'At the top of the file that starts your app',
    imports: [
      ['{ createLocalizer, setLocalizer }', 'valingo'],
      ['shipped', 'valingo/locales'],
      ['{ loadCatalogs }', 'valingo/node'],
    ],
    // CommonJS cannot await here. The files are read at once, so no request comes before them.
    lines: stack.isModule
      ? [set(`await ${load}`)]
      : [`${load}.then((own) => {`, `  ${set('own')}`, '});'],
  };
}

function loadFromBundle(stack: Stack, catalogs: Catalogs): Step {
  const ending = stack.hasTypeScript ? 'ts' : 'js';
  const toName = (tag: string, prefix: string): string =>
    prefix + tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  const toRecord = (tags: string[], prefix: string): string =>
    `{ ${tags.map((tag) => `${tag.includes('-') ? quote(tag) : tag}: ${toName(tag, prefix)}`).join(', ')} }`;
  const own = catalogs.files.map(({ locale }) => locale);
  const ours = [...new Set(own.flatMap((locale) => tagsServing(locale, Object.keys(shipped))))];
  const set = `setLocalizer(createLocalizer({ ${listOptions(stack, catalogs, `[${toRecord(ours, 'shipped')}, ${toRecord(own, 'own')}]`)} }));`;
  return {
    where: `In a new file localizer.${ending} beside package.json, which you import wherever you use valingo`,
    imports: [
      ['{ createLocalizer, setLocalizer }', 'valingo'],
      ...ours.map((tag): [string, string] => [toName(tag, 'shipped'), `valingo/locales/${tag}`]),
      ...catalogs.files.map(({ file, locale }): [string, string] => [
        toName(locale, 'own'),
        `./${file}`,
      ]),
    ],
    lines: [set],
  };
}

function loadFromI18next(stack: Stack, catalogs: Catalogs): Step {
  const stated = Object.entries(catalogs.i18next ?? {}).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${quote(value)}`,
  );
  const options = [listOptions(stack, catalogs, 'shipped'), ...stated].join(', ');
  return {
    where: 'Where you set up i18next',
    imports: [
      ['{ setLocalizer }', 'valingo'],
      ['{ i18nextLocalizer }', 'valingo/i18next'],
      ['shipped', 'valingo/locales'],
    ],
    lines: [`setLocalizer(i18nextLocalizer(i18next, { ${options} }));`],
  };
}
