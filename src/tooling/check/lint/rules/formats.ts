import {
  ARGUMENT,
  DATE,
  type Element,
  NUMBER,
  type NumberOptions,
  PLURAL,
  POUND,
  type StyledElement,
} from '../../../../message/ast.js';
import { append } from '../../../project/maps.js';
import { diagnose, type LintDiagnostic, note } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';
import { findSignBeside, mentionsUnit } from '../languages/units.js';
import { isDateOrTime, readAround } from '../sentences.js';

const getOptions = (element: Element | undefined): NumberOptions =>
  (element?.type === NUMBER && (element.intlOptions as NumberOptions)) || {};
const getFactor = ({ style, scale = 1 }: NumberOptions): number =>
  scale * (style === 'percent' ? 100 : 1);
const getUnit = ({ currency, unit }: NumberOptions): string | undefined => currency ?? unit;
const changed = (name: string, problem: string): LintDiagnostic =>
  diagnose('changed-format', `${problem} Write only {${name}}, which has the source’s format.`);

/** A placeholder that has the right name, but would not show the value that the source shows. */
export function lintFormats(
  translation: AnalyzedMessage,
  expectation: Expectation,
): LintDiagnostic | undefined {
  const { signature, source } = expectation;
  if (translation.shown.size + translation.choices.length === 0) return undefined;
  for (const { type, value } of translation.choices) {
    if (type === PLURAL && isDateOrTime(signature.params.get(value)))
      return changed(value, `{${value}} is a date or a time, so it has no plural forms.`);
  }
  const original = groupUses(source, expectation);
  for (const [name, uses] of groupUses(translation, expectation)) {
    const declared = signature.params.get(name);
    const found = isDateOrTime(declared)
      ? lintDateOrTime(name, uses, original.get(name) ?? [])
      : lintAmount(name, uses, original.get(name), translation, expectation);
    if (found) return found;
  }
  return lintDoubledUnit(translation, expectation);
}

/** How each param is shown. A plain placeholder takes the format of the source. */
function groupUses(
  { sentences }: AnalyzedMessage,
  { signature }: Expectation,
): Map<string, Element[]> {
  const uses = new Map<string, Element[]>();
  for (const { slots } of sentences) {
    for (const { name, element } of slots) {
      const inherits = element.type === ARGUMENT && !signature.formats[name];
      const use = (inherits && signature.params.get(name)) || element;
      append(uses, name, use);
    }
  }
  return uses;
}

function lintDateOrTime(
  name: string,
  uses: Element[],
  original: Element[],
): LintDiagnostic | undefined {
  if (!uses.every(isDateOrTime))
    return changed(name, `{${name}} is a date or a time, not a number.`);
  const has = (elements: Element[], field: 'day' | 'hour'): boolean =>
    elements.some((element) => {
      const { intlOptions } = element as StyledElement;
      return intlOptions ? field in intlOptions : field === 'day' && element.type === DATE;
    });
  const lost = (['day', 'hour'] as const).find((each) => has(original, each) && !has(uses, each));
  return lost && changed(name, `The source shows the ${lost} of {${name}}, and this does not.`);
}

function lintAmount(
  name: string,
  uses: Element[],
  original: Element[] | undefined,
  translation: AnalyzedMessage,
  { signature, source }: Expectation,
): LintDiagnostic | undefined {
  const format = signature.formats[name];
  if (signature.params.get(name)?.type === NUMBER && uses.some(isDateOrTime))
    return diagnose('dropped-param', `{${name}} is a number, not a date. Write {${name}}.`);
  if (format && uses.some(({ type }) => type !== ARGUMENT)) {
    const isInBytes = format === 'bytes' && mentionsUnit(translation, { unit: 'byte' });
    const isTyped = original?.some(({ type }) => type !== ARGUMENT);
    if (isInBytes || isTyped) return undefined;
    return changed(name, `{${name}} is ${format === 'bytes' ? 'a file size' : 'not a number'}.`);
  }
  if (!original) return undefined;

  const expected = original.map(getOptions);
  const unit = expected.find(getUnit);
  for (const use of uses) {
    const options = getOptions(use);
    // Dividing a hundredfold value leaves noise in the last digits.
    if (!expected.some((each) => Math.abs(getFactor(each) / getFactor(options) - 1) < 1e-9))
      return changed(name, `{${name}} would show a different number from the source.`);
    const own = getUnit(options);
    if (own && unit && !expected.some((each) => getUnit(each) === own))
      return changed(name, `The source has {${name}} in ${getUnit(unit)}, and this in ${own}.`);
    if (options.currency && !unit && !mentionsUnit(source, options))
      return changed(name, `The source does not have {${name}} in ${own}.`);
  }
  if (unit && !uses.some((use) => getUnit(getOptions(use))) && !mentionsUnit(translation, unit))
    return changed(name, `This does not say that {${name}} is in ${getUnit(unit)}.`);
  const rounds = (use: Element): boolean => getOptions(use).maximumFractionDigits === 0;
  if (uses.some(rounds) && !original.some((use) => use.type === POUND || rounds(use)))
    return note('changed-format', `This rounds {${name}}, and the source does not.`);
  return undefined;
}

/** "{min} €" gives "5 € €" where the source formats {min} as money. */
function lintDoubledUnit(
  { sentences, language }: AnalyzedMessage,
  { signature }: Expectation,
): LintDiagnostic | undefined {
  for (const sentence of sentences) {
    for (const slot of sentence.slots) {
      const { name, element } = slot;
      const isPlain = element.type === ARGUMENT;
      const options = getOptions(isPlain ? signature.params.get(name) : element);
      const kind = isPlain && signature.formats[name] === 'bytes' ? 'bytes' : options;
      const sign = findSignBeside(readAround(sentence, slot), kind, language.locale);
      if (sign) {
        return diagnose(
          'changed-format',
          `{${name}} already includes its unit, so users would see the unit twice. Delete "${sign}".`,
        );
      }
    }
  }
  return undefined;
}
