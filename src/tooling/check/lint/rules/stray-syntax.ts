import { PLURAL } from '../../../../message/ast.js';
import { diagnose, type LintDiagnostic } from '../diagnostic.js';
import type { AnalyzedMessage, Expectation } from '../expectation.js';
import { isDateOrTime, SLOT } from '../sentences.js';

const USE_BRACES = 'It is a placeholder of another tool. Use the placeholders of the source.';

/** Syntax that users would see as text, unless the source matches the second pattern. */
const STRAY_SYNTAX: [pattern: RegExp, allowedBy: RegExp, advice: string][] = [
  [/\}/, /[{}]|brace|bracket/i, 'It has no opening brace. Delete it.'],
  [/｛[^｛｝]{1,40}｝/, /[｛{]/, 'A placeholder needs the narrow braces { and }.'],
  [
    // After a number, "%" is a percent sign, and an ending may follow it.
    /(?<![\p{L}\p{N}\ufffc]|[\p{N}\ufffc]\s)%(\d\$|\(\w+\))?[sd@](?!\p{L})|\$t\(|__[a-z]\w{0,40}__/u,
    /%|\$t\(|__/,
    USE_BRACES,
  ],
  [
    /&(amp|lt|gt|quot|apos|nbsp|[a-z](acute|grave|uml|circ|tilde|cedil)|szlig|[lr][sd]quo|[lr]aquo|hellip|#\d+|#x[\da-f]+);/i,
    /&#?\w+;|<\/?[a-z]/i,
    'Messages are not HTML. Type the character itself.',
  ],
  [
    /<\/[a-z]\w*>|<br ?\/?>|<[a-z]+ [a-z-]+="[^<>]*>/i,
    /</,
    'The source has no tags. Delete the tag.',
  ],
  [/\\(u[\da-fA-F]{4}|["'n])/, /\\|backslash/i, 'Type the character itself, with no backslash.'],
];

export function lintStraySyntax(
  translation: AnalyzedMessage,
  { source }: Expectation,
): LintDiagnostic | undefined {
  const { text } = translation;
  const stray = (found: string, advice: string): LintDiagnostic =>
    diagnose('stray-syntax', `Users would see "${found}". ${advice}`);
  for (const [pattern, allowedBy, advice] of STRAY_SYNTAX) {
    const [found] = pattern.exec(text) ?? [];
    if (found && !allowedBy.test(source.text)) return stray(found, advice);
  }
  const plural = source.choices.find(({ type }) => type === PLURAL);
  // In "#{id}" and "#1", it means "number".
  if (plural && /[#＃](?![\ufffc\d])/.test(text) && !source.text.includes('#'))
    return diagnose(
      'stray-syntax',
      ({ countSign }) =>
        `Users would see "#". ${countSign ? 'It is the number only directly inside a plural form. ' : ''}Write {${plural.value}}.`,
    );
  if (
    text.includes(`$${SLOT}`) &&
    !/\$|dollar|peso|USD|CAD|AUD|MXN|BRL/i.test(source.text) &&
    !hasCurrency(source)
  )
    return stray('$', 'A placeholder has only braces. Delete the $ before it.');
  const doubled = findDoubled(translation);
  if (doubled && !findDoubled(source))
    return diagnose('stray-syntax', `Users would see {${doubled}} twice in a row. Delete one.`);
  const [tag] = /<\/[a-z]\w*>/i.exec(source.text) ?? [];
  if (tag && text.includes(tag) !== text.includes(`<${tag.slice(2, -1)}`))
    return diagnose('stray-syntax', `${tag} and its opening tag go together. Write both.`);
  return undefined;
}

/** As in "{n} {n, plural, other {# seats}}". A date and its time are two different values. */
function findDoubled({ sentences }: AnalyzedMessage): string | undefined {
  for (const { text, slots } of sentences) {
    const second = slots.find((slot, index) => {
      const first = slots[index - 1];
      if (first?.name !== slot.name || isDateOrTime(first.element) || isDateOrTime(slot.element))
        return false;
      return text.slice(first.at + 1, slot.at).trim() === '';
    });
    if (second) return second.name;
  }
  return undefined;
}

function hasCurrency({ sentences }: AnalyzedMessage): boolean {
  return sentences.some(({ slots }) =>
    slots.some(
      ({ element }) => 'intlOptions' in element && 'currency' in (element.intlOptions ?? {}),
    ),
  );
}
