import type { ProjectKey, TranslationUnit } from '../../project/translation-unit.js';
import { isNote, type LintDiagnostic } from './diagnostic.js';
import { buildExpectation, type Expectation } from './expectation.js';
import { lintMessage } from './lint-message.js';

export type Linter = (unit: TranslationUnit, locale: string) => LintDiagnostic[];

/**
 * Lints a unit's message, and reads each key's source once for all languages. Notes are given only
 * on request, because they need no fix.
 */
export function createLinter({ notes = false } = {}): Linter {
  const expectations = new WeakMap<ProjectKey, Expectation>();
  return (unit, locale) => {
    if (unit.message.trim() === '') return [];
    const expectation = expectations.get(unit.key) ?? buildExpectation(unit);
    expectations.set(unit.key, expectation);
    return lintMessage(unit.message, locale, expectation).filter((each) => notes || !isNote(each));
  };
}
