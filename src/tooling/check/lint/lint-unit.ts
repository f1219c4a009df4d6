import type { ProjectKey, TranslationUnit } from '../../project/translation-unit.js';
import { buildExpectation, type Expectation, type LintDiagnostic, lintMessage } from './rules.js';

/** Lints a unit's message, and reads each key's source once for all languages. */
export function createLinter(): (unit: TranslationUnit, locale: string) => LintDiagnostic[] {
  const expectations = new WeakMap<ProjectKey, Expectation>();
  return (unit, locale) => {
    if (unit.message.trim() === '') return [];
    const expectation = expectations.get(unit.key) ?? buildExpectation(unit);
    expectations.set(unit.key, expectation);
    return lintMessage(unit.message, locale, expectation);
  };
}
