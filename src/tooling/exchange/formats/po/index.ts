import { type GetTextTranslation, po as gettext } from 'gettext-parser';
import { isValidCode } from '../../../../registry/code.js';
import type { TranslationUnit } from '../../../project/translation-unit.js';
import { findRecord, formatRecord, splitReference } from '../../export-record.js';
import { formatPluralForms } from '../../gettext/format-plural-forms.js';
import { toGettextForms, toGettextPlural } from '../../gettext/plurals.js';
import { type Format, type ImportedTranslation, listTranslatorNotes } from '../format.js';
import { ID_SUFFIX, listEntries, parsePo, readPreviousId } from './parse.js';

const ESCAPES: Record<string, string> = { '\n': 'n', '\r': 'r', '\t': 't', '"': '"', '\\': '\\' };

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
    const parsed = parsePo(text.replace(/\r(?!\n)/g, '\n'), file);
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
