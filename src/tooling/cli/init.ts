import type { PackageManager, Stack } from '../init/detect-stack.js';
import { type InitResult, init } from '../init/init.js';
import type { Command } from './command.js';
import { describeExtract } from './extract.js';
import { PROJECT_FLAGS, withGlobs } from './project-options.js';
import { paint, print, printNotices, sanitize } from './terminal.js';

const COMMAND_LINES: Record<PackageManager, { install: string; run: string }> = {
  npm: { install: 'npm install', run: 'npx' },
  pnpm: { install: 'pnpm add', run: 'pnpm exec' },
  yarn: { install: 'yarn add', run: 'yarn' },
  bun: { install: 'bun add', run: 'bunx' },
};

export const initCommand: Command = {
  summary: 'Set up a project: add the settings, extract, and show the code to paste.',
  operands: '[globs]',
  flags: {
    locales: ['de,fr', 'Languages to translate into (default: the languages of your app)'],
    dir: ['D', 'The folder for the catalogs (default: locales, unless it contains other files)'],
    'source-language': PROJECT_FLAGS['source-language'],
  },
  examples: ['--locales de,pl', '"server/**/*.ts" --locales en --source-language de'],

  async run(flags, globs) {
    const result = await init(withGlobs(flags, globs));
    printNotices(result.extracted.notices);
    const parts = [
      describeProject(result),
      describeExtract(result.extracted),
      ...describeSteps(result),
      ['To show the errors in a form, see docs/forms.md in the valingo package.'],
      describeNext(result),
    ];
    print(parts.map((lines) => lines.join('\n')).join('\n\n'));
    return 0;
  },
};

function describeProject({ stack, added }: InitResult): string[] {
  const settings = Object.entries(added).map(([name, value]) =>
    sanitize(`  ${name}: ${[value].flat().join(', ')}`),
  );
  const isMoved = added.dir?.startsWith('validation-locales');
  return [
    `This project uses ${listTools(stack).join(', ')}.`,
    ...(stack.validators.length > 0
      ? []
      : [
          'Its package.json lists no validator that init supports. See docs/validators.md in the valingo package.',
        ]),
    settings.length > 0
      ? 'Added to the "valingo" key of package.json:'
      : 'package.json already has the settings.',
    ...settings,
    ...(isMoved
      ? ['The folder locales contains other files, so the catalogs use a separate folder.']
      : []),
  ];
}

function listTools(stack: Stack): string[] {
  const modules = stack.isModule
    ? 'ES modules'
    : !stack.hasTypeScript &&
      stack.runtime === 'node' &&
      stack.framework !== 'Next.js' &&
      'CommonJS';
  return [
    ...stack.validators,
    stack.framework,
    stack.hasI18next && 'i18next',
    stack.hasTypeScript && 'TypeScript',
    modules,
    stack.packageManager,
  ].filter((name): name is string => !!name);
}

function describeSteps({ stack, steps }: InitResult): string[][] {
  const install = {
    where: 'Install the package',
    lines: [`${COMMAND_LINES[stack.packageManager].install} valingo`],
  };
  return [...(stack.hasValingo ? [] : [install]), ...steps].map(({ where, lines }, index) => [
    paint('bold', `${index + 1}. ${where}:`),
    '',
    ...lines.map((line) => line && `    ${sanitize(line)}`),
  ]);
}

function describeNext({ stack, extracted, settings }: InitResult): string[] {
  const run = `${COMMAND_LINES[stack.packageManager].run} valingo`;
  if (extracted.files.every(({ locale }) => !locale || locale === settings.sourceLanguage)) {
    return [`Next: add the languages to translate into, as in ${run} init --locales de,fr`];
  }
  return [
    settings.i18next
      ? 'Next: fill in the files.'
      : `Next: fill in the files, or translate with ${run} edit`,
  ];
}
