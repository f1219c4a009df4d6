import { type GetTextTranslation, type GetTextTranslations, po as gettext } from 'gettext-parser';
import { InputError, positionsIn } from '../../../node/input-error.js';
import { isValidCode } from '../../../registry/code.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import { findRecord, formatRecord, splitReference } from '../export-record.js';
import { formatPluralForms } from '../gettext/format-plural-forms.js';
import { toGettextForms, toGettextPlural } from '../gettext/plurals.js';
import { type Format, type ImportedTranslation, listTranslatorNotes } from './format.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' };

/** The parser takes an id such as "constructor" for a duplicate, so it gets one with this ending. */
const ID_SUFFIX = '\uffff';

/** gettext's PO. The code is the context. A plural is one ICU string, unless `plurals` says. */
export const po: Format = {
  write(units, locale, plurals) {
    const headers = {
      'Project-Id-Version': 'valingo',
      // `msgfmt -c` warns without these three. The date is fixed, so that each run gives the same bytes.
      'PO-Revision-Date': '1970-01-01 00:00+0000',
      'Last-Translator': 'Automatically generated',
      'Language-Team': 'none',
      Language: locale.replaceAll('-', '_'),
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=UTF-8',
      'Content-Transfer-Encoding': '8bit',
      ...(plurals === 'gettext' && { 'Plural-Forms': formatPluralForms(locale) }),
    };
    const translations = Object.fromEntries(
      units.map((unit) => {
        const plural = plurals === 'gettext' ? toGettextPlural(unit, locale) : undefined;
        return [unit.key.code, { entry: toEntry(unit, plural) }];
      }),
    );
    return gettext.compile({ charset: 'utf-8', headers, translations }).toString();
  },

  read(text, file) {
    const parsed = parse(text.replace(/\r(?!\n)/g, '\n'), file);
    const { Language, 'Plural-Forms': pluralForms = '' } = parsed.headers ?? {};
    const obsolete = new Set(
      listEntries({ translations: parsed.obsolete ?? {} }).map(
        ({ msgctxt, msgid }) => msgctxt ?? msgid,
      ),
    );
    return {
      locale: Language || undefined,
      translations: listEntries(parsed)
        .filter(({ msgid }) => msgid !== '')
        .map((entry) => fromEntry(entry, pluralForms))
        .map((each) =>
          obsolete.has(each.code) ? { ...each, strayText: 'obsolete entries (#~)' } : each,
        ),
    };
  },
};

const listEntries = ({
  translations,
}: Pick<GetTextTranslations, 'translations'>): GetTextTranslation[] =>
  Object.values(translations).flatMap((byId) => Object.values(byId));

function toEntry(
  unit: TranslationUnit,
  plural: ReturnType<typeof toGettextPlural>,
): GetTextTranslation {
  const { key, message, previousSource } = unit;
  const escaped = previousSource?.replace(/[\n\r\t"\\]/g, (character) => `\\${ESCAPES[character]}`);
  const review = escaped === undefined ? {} : { flag: 'fuzzy', previous: `msgid "${escaped}"` };
  const record = formatRecord(unit, plural && toGettextForms(plural.texts));
  return {
    msgctxt: key.code,
    ...(plural
      ? { msgid: plural.singular, msgid_plural: plural.plural, msgstr: plural.texts }
      : { msgid: key.message, msgstr: [message] }),
    comments: {
      // Converters drop the context and the comments, and keep this.
      reference: isValidCode(key.code) ? `${key.code} ${record}` : record,
      extracted: [record, ...listTranslatorNotes(unit)].join('\n'),
      ...review,
    },
  };
}

function fromEntry(entry: GetTextTranslation, pluralForms: string): ImportedTranslation {
  const { msgctxt, msgid_plural: plural, msgstr = [], comments = {} } = entry;
  const msgid = entry.msgid.replace(ID_SUFFIX, '');
  return {
    // Some tools write the code as the id, and then no source.
    code: msgctxt ?? msgid,
    aliases: splitReference(comments.reference),
    source: plural && plural !== msgid ? plural : msgctxt === undefined ? undefined : msgid,
    message: msgstr.find((text) => text.trim()) ?? '',
    ...(plural && { forms: toGettextForms(msgstr), pluralForms }),
    stale: /\bfuzzy\b/.test(comments.flag ?? ''),
    previousSource: comments.previous && readPreviousId(comments.previous),
    record: findRecord(`${comments.extracted} ${comments.translator} ${comments.reference}`),
    strayText: comments.translator && !findRecord(comments.translator) ? 'comments' : undefined,
  };
}

/** The `#|` lines of an entry are themselves PO. */
function readPreviousId(lines: string): string | undefined {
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

function parse(text: string, file: string): GetTextTranslations {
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
