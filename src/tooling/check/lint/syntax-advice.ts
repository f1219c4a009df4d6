import type { MessageSyntaxError } from '../../../message/parse.js';
import { formatPluralTemplate, getEverydayForms } from './plural-forms.js';

/** Says what to write instead, for a message that does not parse. `params` are those that it may use. */
export function explainSyntaxError(
  text: string,
  { kind, offset, message }: MessageSyntaxError,
  locale: string,
  params: readonly string[],
): string {
  const rest = text.slice(offset);
  const word = /^[^\s{},]*/.exec(rest)?.[0];
  const param =
    /\{\s*([^\s{},]+)\s*,[^{]*$/.exec(text.slice(0, offset))?.[1] ?? params[0] ?? 'count';
  const [doubled, name] = /^\{\{\s*([^\s{},]+)[^{}]*\}\}/.exec(rest) ?? [];

  if (/^[^\S \t\r\n]/.test(rest)) {
    return 'There is a no-break or wide space between the keywords in braces. Type ordinary spaces there.';
  }
  if (/^(\{[^{},]*)?[，、،]/.test(rest))
    return 'Between the keywords in braces, write an English comma: ",".';
  if (kind !== 'malformed' && /(?<!')'[{}#]/.test(text) && !/^invalid/.test(kind)) {
    return `An apostrophe before {, } or # turns what follows into plain text. Write ’ instead of '.`;
  }
  if (kind === 'no other form' && rest[0] === ',') return 'Remove the comma between the forms.';
  if (kind === 'no other form' && !/,\s*(plural|selectordinal)/.test(text)) {
    return 'The form "other" is missing. Its name stays in English: end with other {…}.';
  }
  if (kind === 'malformed' && doubled) {
    return `${doubled} is i18next’s syntax. Write {${name}}, with single braces.`;
  }
  switch (kind) {
    case 'invalid type':
      return `"${word}" is not a keyword. Keywords stay in English: plural, select, number, date, time. For a count, write ${formatPluralTemplate(locale, param)}.`;
    case 'invalid form':
    case 'no other form': {
      const problem =
        kind === 'invalid form' ? `"${word}" is not a plural form` : 'The form "other" is missing';
      return `${problem}. The names of forms stay in English: ${[...getEverydayForms(locale).keys()].join(', ')}. End with other {…}.`;
    }
    case 'unclosed':
      return 'A "{" is never closed. Add the missing "}".';
    case 'no name':
    case 'malformed':
      return `Only the name of a placeholder is allowed in braces. ${listParams(params)} To show a brace itself, write '{'.`;
    case 'invalid style':
      return `Styles stay in English: ${message.replace(/ \(at .*/, '')}.`;
    default:
      return `This cannot be read from "${rest.slice(0, 20) || text.slice(-20)}" on. Copy the part in braces from the source, and translate only the words of each form, as in ${formatPluralTemplate(locale, param)}.`;
  }
}

export function listParams(params: readonly string[]): string {
  if (params.length === 0) return 'This message has no placeholders.';
  return `This message has ${params.map((name) => `{${name}}`).join(', ')}.`;
}
