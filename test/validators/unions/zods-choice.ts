import { type Answer, grade } from './score.js';

/**
 * Whether Zod itself blamed a wrong field, as an unknown key, and left no sign of the union.
 * `zods-choice.test.ts` shows that no converter can tell this from a plain strict object's issues.
 */
export function isZodsChoice(answer: Answer, issues): boolean {
  const unknownKeys = issues
    .filter(({ code }) => code === 'unrecognized_keys')
    .flatMap(({ code, path, keys }) =>
      keys.map((key) => ({ code, path: [...path, key].join('.') })),
    );
  return unknownKeys.length > 0 && grade(answer, unknownKeys) === 'wrong';
}
