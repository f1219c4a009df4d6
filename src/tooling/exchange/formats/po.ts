import { type GetTextTranslation, type GetTextTranslations, po as gettext } from 'gettext-parser';
import { InputError, positionsIn } from '../../../node/input-error.js';
import { isValidCode } from '../../../registry/code.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import { findRecord, formatRecord } from '../record.js';
import { type Format, type ImportedTranslation, translatorNotes } from './format.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' };

/** The parser takes an id such as "constructor" for a duplicate, so it gets one with this ending. */
const ID_SUFFIX = '\uffff';

/** gettext's PO: the code is the context, and an ICU message is one string, plurals and all. */
export const po: Format = {
  write(units, locale) {
    const headers = {
      'Project-Id-Version': 'valingo',
      Language: locale.replaceAll('-', '_'),
      'MIME-Version': '1.0',
      'Content-Type': 'text/plain; charset=UTF-8',
      'Content-Transfer-Encoding': '8bit',
    };
    const translations = Object.fromEntries(
      units.map((unit) => [unit.key.code, { entry: toEntry(unit) }]),
    );
    return gettext.compile({ charset: 'utf-8', headers, translations }).toString();
  },

  read(text, file) {
    const { headers, translations } = parse(text.replace(/\r(?!\n)/g, '\n'), file);
    const entries = Object.values(translations).flatMap((byId) => Object.values(byId));
    return {
      locale: headers?.Language || undefined,
      translations: entries.filter(({ msgid }) => msgid !== '').map(fromEntry),
    };
  },
};

function toEntry(unit: TranslationUnit): GetTextTranslation {
  const { key, message, previousSource } = unit;
  const escaped = previousSource?.replace(/[\n\r\t"\\]/g, (character) => `\\${ESCAPES[character]}`);
  const review = escaped === undefined ? {} : { flag: 'fuzzy', previous: `msgid "${escaped}"` };
  return {
    msgctxt: key.code,
    msgid: key.message,
    msgstr: [message],
    comments: {
      // Converters drop the context, and keep this.
      ...(isValidCode(key.code) && { reference: key.code }),
      extracted: [formatRecord(unit), ...translatorNotes(unit)].join('\n'),
      ...review,
    },
  };
}

function fromEntry({
  msgctxt,
  msgid: id,
  msgstr,
  comments,
}: GetTextTranslation): ImportedTranslation {
  const msgid = id.replace(ID_SUFFIX, '');
  return {
    // Some tools write the code as the id, and then no source.
    code: msgctxt ?? msgid,
    aliases: comments?.reference?.split(/\s+/) ?? [],
    source: msgctxt === undefined ? undefined : msgid,
    message: msgstr[0] ?? '',
    stale: /\bfuzzy\b/.test(comments?.flag ?? ''),
    previousSource: comments?.previous && previousId(comments.previous),
    record: findRecord(`${comments?.extracted} ${comments?.translator}`),
    strayText: comments?.translator && !findRecord(comments.translator) ? 'comments' : undefined,
  };
}

/** The `#|` lines of an entry are themselves PO. */
function previousId(lines: string): string | undefined {
  try {
    const [byId = {}] = Object.values(gettext.parse(`${lines}\nmsgstr ""`).translations);
    return Object.keys(byId)[0];
  } catch {
    return undefined;
  }
}

function parse(text: string, file: string): GetTextTranslations {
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
    return gettext.parse(safe, { validation: true });
  } catch (error) {
    const { message, lineNumber: line } = error as Error & { lineNumber?: number };
    const cause = message.replace('Error parsing PO data: ', '').slice(0, 300);
    throw new InputError(`not valid PO: ${cause}`, line ? { file, line, column: 1 } : file);
  }
}
