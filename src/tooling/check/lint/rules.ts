import {
  type ChoiceElement,
  DATE,
  type Element,
  LITERAL,
  listParamNames,
  NUMBER,
  PLURAL,
  POUND,
  SELECT,
  TIME,
  walk,
} from '../../../message/ast.js';
import { type MessageSyntaxError, parseMessage } from '../../../message/parse.js';
import { parseSignature, quotedNames, type Signature } from '../../../message/signature.js';
import { offersParam, swallowedParams } from '../../../message/template.js';
import { splitCode } from '../../../registry/code.js';
import { getSources, type TranslationUnit } from '../../project/translation-unit.js';
import { everydayForms } from './plural-forms.js';
import { listParams, syntaxAdvice } from './syntax-advice.js';

const SEVERITIES = {
  syntax: 'error',
  'unknown-param': 'error',
  'quoted-param': 'error',
  duplicate: 'error',
  missing: 'warning',
  stale: 'warning',
  unused: 'warning',
  'dropped-param': 'warning',
  'plural-form': 'warning',
} as const;

export type LintRule = keyof typeof SEVERITIES;

/** What a rule has to say, in a translator's words. */
export interface LintDiagnostic {
  rule: LintRule;
  severity: 'error' | 'warning';
  message: string;
}

export function diagnose(rule: LintRule, message: string): LintDiagnostic {
  return { rule, severity: SEVERITIES[rule], message };
}

export const isError = ({ severity }: LintDiagnostic): boolean => severity === 'error';

/** What a key asks of its translations. */
export interface Expectation {
  signature: Signature;
  /** The params whose value the source shows. One that only picks a form may be left out. */
  shown: Set<string>;
  /** The forms of each select. */
  choices: Map<string, string[]>;
  isLabel: boolean;
  /** For an inline text whose rule is not known. */
  allowsAnyParam: boolean;
}

export function buildExpectation(unit: Pick<TranslationUnit, 'key' | 'base'>): Expectation {
  const { code, inline } = unit.key;
  const sources = getSources(unit);
  const own = sources.at(-1);
  const elements = own ? parseMessage(own.message) : [];
  const selects = [...walk(elements)].filter(
    (element): element is ChoiceElement => element.type === SELECT,
  );
  return {
    signature: parseSignature(sources),
    shown: shownParams(elements),
    choices: new Map(selects.map(({ value, options }) => [value, Object.keys(options)])),
    isLabel: !inline && splitCode(code).base === undefined,
    allowsAnyParam: !!inline && inline.placeholders === undefined,
  };
}

/** Checks one translation. Without an `expectation` its params cannot be judged. */
export function lintMessage(
  text: string,
  locale: string,
  expectation?: Expectation,
): LintDiagnostic[] {
  const offered = [...(expectation?.signature.params.keys() ?? [])];
  let elements: Element[];
  try {
    elements = parseMessage(text);
  } catch (error) {
    return [diagnose('syntax', syntaxAdvice(text, error as MessageSyntaxError, locale, offered))];
  }
  const swallowed = new Set(swallowedParams(elements, expectation?.signature));
  const diagnostics = [...swallowed].map((name) =>
    diagnose(
      'quoted-param',
      `The apostrophe before {${name}} turns it into plain text. Write ’ or '' instead of '.`,
    ),
  );
  if (expectation) diagnostics.push(...lintParams(elements, expectation, swallowed));
  for (const element of walk(elements)) {
    if (element.type === PLURAL) diagnostics.push(...lintPlural(element, locale));
    else if (expectation) diagnostics.push(...lintUse(element, expectation));
  }
  return diagnostics;
}

function lintParams(
  elements: Element[],
  { signature, shown, isLabel, allowsAnyParam }: Expectation,
  swallowed: Set<string>,
): LintDiagnostic[] {
  const unknown = listParamNames(elements).filter(
    (name) =>
      isLabel || !(offersParam(signature, name) || (allowsAnyParam && !signature.quoted.has(name))),
  );
  const kept = shownParams(elements);
  const dropped = [...shown].filter((name) => !kept.has(name) && !swallowed.has(name));
  const [quoted] = quotedNames(elements).filter(
    (name) => !signature.quoted.has(name) && !swallowed.has(name),
  );
  if (quoted && dropped.length > 0) {
    const message = `The apostrophe before {${quoted}} turns it into plain text. Write ’ instead of ', and {${dropped[0]}} as in the source.`;
    return [diagnose('quoted-param', message)];
  }
  if (unknown.length === 0) {
    return dropped.map((name) =>
      diagnose(
        'dropped-param',
        `The source shows {${name}}, and this does not. Put {${name}} where it belongs, or # inside its plural forms.`,
      ),
    );
  }
  // One mistake, a translated name, would otherwise be reported as both unknown and dropped.
  const advice =
    unknown.length === 1 && dropped.length === 1
      ? `Write {${dropped[0]}}: the names of placeholders are not translated.`
      : listParams([...signature.params.keys()]);
  return unknown.map((name) =>
    diagnose(
      'unknown-param',
      `There is no placeholder {${name}}. ${signature.quoted.has(name) ? `To show its braces as the source does, write '{${name}}'.` : advice}`,
    ),
  );
}

/** A placeholder that has the right name, but would never show its value as the source does. */
function lintUse(element: Element, { signature, choices }: Expectation): LintDiagnostic[] {
  if (element.type === SELECT) {
    const known = choices.get(element.value);
    const stranger = known && Object.keys(element.options).find((form) => !known.includes(form));
    const lacksOne = known?.some((form) => !Object.hasOwn(element.options, form));
    if (!stranger || !lacksOne) return [];
    return [
      diagnose(
        'dropped-param',
        `{${element.value}} is never "${stranger}". The names of its forms are not translated: ${known.join(', ')}.`,
      ),
    ];
  }
  const isDate = element.type === DATE || element.type === TIME;
  if (!isDate || signature.params.get(element.value)?.type !== NUMBER) return [];
  return [
    diagnose(
      'dropped-param',
      `{${element.value}} is a number, and no date. Write {${element.value}}.`,
    ),
  ];
}

function lintPlural(
  { value, options, offset = 0, pluralType }: ChoiceElement,
  locale: string,
): LintDiagnostic[] {
  const mistake = findFormMistake({ value, options, pluralType }, locale);
  if (mistake) return [diagnose('plural-form', mistake)];
  const lacking = [...everydayForms(locale, pluralType)].flatMap(([form, numbers]) => {
    if (Object.hasOwn(options, form)) return [];
    const uncovered = numbers.filter((number) => !Object.hasOwn(options, `=${number + offset}`));
    return uncovered.length > 0 ? `${form} {…} for ${uncovered.slice(0, 3).join(', ')}` : [];
  });
  if (lacking.length === 0) return [];
  return [
    diagnose(
      'plural-form',
      `This language needs more forms of {${value}}. Add ${lacking.join('; and ')}.`,
    ),
  ];
}

function findFormMistake(
  { value, options, pluralType }: Omit<ChoiceElement, 'type'>,
  locale: string,
): string | undefined {
  const counts = (form: string): boolean =>
    shownParams(options[form]?.value ?? [], value).has(value);
  for (const [form, { value: elements }] of Object.entries(options)) {
    const [, gap] = elements;
    if (elements.length === 2 && gap?.type === LITERAL && gap.value === ' …') {
      return `Replace the … in ${form} {# …} with your words.`;
    }
    // Russian's "one" is also for 21, so it cannot spell the number out.
    const numbers = everydayForms(locale, pluralType).get(form) ?? [];
    const large = numbers.find((number) => number > 20);
    if (large && form !== 'other' && counts('other') && !counts(form)) {
      return `The form ${form} is also used for ${large}, so write # in it for the number.`;
    }
  }
  return undefined;
}

function shownParams(
  elements: readonly Element[],
  counted?: string,
  shown = new Set<string>(),
): Set<string> {
  for (const element of elements) {
    if ('options' in element) {
      for (const { value } of Object.values(element.options))
        shownParams(value, element.value, shown);
    } else if (element.type === POUND) {
      shown.add(counted as string);
    } else if (element.type !== LITERAL) {
      shown.add(element.value);
    }
  }
  return shown;
}
