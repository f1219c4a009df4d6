import fc from 'fast-check';
import { test } from 'vitest';
import { toSkeleton } from '../../../src/registry/skeleton';
import { unlessFuzzing } from '../../fuzz.js';
import { createProject } from '../../project';
import { Team } from './team';

const byCode = (toValue) => (keys) =>
  Object.fromEntries(keys.map((key) => [key.code, toValue(key)]));

const SHAPES = {
  entries: byCode(({ text, message }) => ({ source: text, message })),
  'flat strings': byCode(({ message }) => message),
  'nested strings': ([cart, age, min]) => ({
    cart: { empty: cart.message },
    age: age.message,
    'age.min': min.message,
  }),
  'a tree': (keys) => toSkeleton(keys.map((key) => ({ ...key, language: 'en' }))),
  'a platform’s objects': byCode(({ message }) => ({ message, description: 'A rule' })),
};

const STEPS = [
  'addKey',
  'addInlineText',
  'removeKey',
  'restoreKey',
  'editSource',
  'rename',
  'renameAndExtract',
  'extract',
  'extract',
  'export',
  'editDelivery',
  'editCatalog',
  'import',
  'import',
  'saveFromPage',
] as const;

const steps = fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(59)), {
  maxLength: 25,
  size: 'max',
});

test.each(Object.keys(SHAPES))(
  'no sequence of edits and commands silently loses a translation, in %s',
  async (shape) => {
    await fc.assert(
      fc.asyncProperty(steps, fc.boolean(), async (sequence, hasSourceCatalog) => {
        const project = createProject();
        const sourceCatalog = hasSourceCatalog ? 'source.json' : undefined;
        const team = new Team(project, { cwd: project.cwd, sourceCatalog }, SHAPES[shape]);
        for (const [step, pick] of sequence) await team[step](pick);
      }),
      unlessFuzzing({ numRuns: 20 }),
    );
  },
);
