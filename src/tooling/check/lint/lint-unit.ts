import type { KeyDefinition } from '../../../registry/key.js';
import { sourcesOf, type Unit } from '../../project/translation-unit.js';
import { type Expectation, expectationOf, lintMessage, type Remark } from './rules.js';

/** Lints a unit's message, and reads each key's source once for all languages. */
export function createLinter(): (unit: Unit, locale: string) => Remark[] {
  const expectations = new WeakMap<KeyDefinition, Expectation>();
  return (unit, locale) => {
    if (unit.message.trim() === '') return [];
    const expectation = expectations.get(unit.key) ?? expectationOf(unit.key.code, sourcesOf(unit));
    expectations.set(unit.key, expectation);
    return lintMessage(unit.message, locale, expectation);
  };
}
