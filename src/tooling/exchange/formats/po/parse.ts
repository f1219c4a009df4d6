// gettext-parser, with checks for the damage that it would accept.
import { type GetTextTranslation, type GetTextTranslations, po as gettext } from 'gettext-parser';
import { InputError, positionsIn } from '../../../../node/input-error.js';

/** The parser takes an id such as "constructor" for a duplicate, so it gets one with this ending. */
export const ID_SUFFIX = '\uffff';

export const listEntries = ({
  translations,
}: Pick<GetTextTranslations, 'translations'>): GetTextTranslation[] =>
  Object.values(translations).flatMap((byId) => Object.values(byId));

/** The `#|` lines of an entry are themselves PO. */
export function readPreviousId(lines: string): string | undefined {
  try {
    const [byId = {}] = Object.values(gettext.parse(`${lines}\nmsgstr ""`).translations);
    return Object.keys(byId)[0];
  } catch {
    return undefined;
  }
}

/** The parser would take half a text from a file that was cut off, or run on into the next entry. */
function assertClosedQuotes(text: string, file: string): void {
  const isOpen = (line: string): boolean =>
    [...line.matchAll(/#.*|(")(?:[^"\\]|\\.)*(")?/gs)].some(
      ([, opening, closing]) => opening && !closing,
    );
  const index = text.split('\n').findIndex(isOpen);
  if (index < 0) return;
  const cause =
    'not valid PO: a text has no closing quote, so the file may be incomplete. Inside a text, write a " as \\" and a line break as \\n.';
  throw new InputError(cause, { file, line: index + 1, column: 1 });
}

/** The parser ignores the numbers, so it would give each text to another form. msgfmt rejects this too. */
function assertFormsInOrder(text: string, file: string): void {
  let expected = 0;
  for (const { 1: number, index } of text.matchAll(/^[ \t]*(?:msgid\b|msgstr\[(\d+)\])/gm)) {
    if (number !== undefined && Number(number) !== expected) {
      const cause = `not valid PO: msgstr[${number}] is where msgstr[${expected}] must be. Write the plural forms in order, and leave none out.`;
      throw new InputError(cause, positionsIn(file, text)(index));
    }
    expected = number === undefined ? 0 : expected + 1;
  }
}

export function parsePo(text: string, file: string): GetTextTranslations {
  assertClosedQuotes(text, file);
  assertFormsInOrder(text, file);
  // The parser would drop the backslash of a byte's escape, and keep its digits as text.
  const byte = [...text.matchAll(/^#.*|\\(.)/gm)].find(([, next = '']) => /[0-7x]/.test(next));
  if (byte) {
    const cause =
      'a character is written as an escaped byte. Save the file as UTF-8, with no escapes.';
    throw new InputError(cause, positionsIn(file, text)(byte.index));
  }
  try {
    const safe = text.replace(/(?<=^msgid\s+")\w+(?=")/gm, (id) =>
      id in {} ? id + ID_SUFFIX : id,
    );
    const parsed = gettext.parse(safe);
    // Only validation names a duplicate, but it would refuse the whole file for one short plural.
    const isWhole =
      listEntries(parsed).length === text.match(/^[ \t]*msgid\s/gm)?.length &&
      listEntries(parsed).every(({ msgid_plural, msgstr }) => msgid_plural || msgstr?.length === 1);
    return isWhole ? parsed : gettext.parse(safe, { validation: true });
  } catch (error) {
    const { message, lineNumber: line } = error as Error & { lineNumber?: number };
    const cause = message.replace('Error parsing PO data: ', '').slice(0, 300);
    throw new InputError(`not valid PO: ${cause}`, line ? { file, line, column: 1 } : file);
  }
}
