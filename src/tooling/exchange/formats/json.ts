import { type CatalogEntry, isMetadata } from '../../../catalog/entries.js';
import { describeDuplicate, indexEntries } from '../../../node/catalog-file.js';
import { InputError } from '../../../node/input-error.js';
import { parseDocument } from '../../../node/json-document.js';
import type { TranslationUnit } from '../../project/translation-unit.js';
import { type ExportRecord, findRecord, fingerprint, formatRecord } from '../export-record.js';
import type { Format, ImportedTranslation } from './format.js';

const readText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** A catalog in any of its shapes, such as a platform sends or the translator's page downloads. */
const readJson: Format['read'] = (text, file, isKey) => {
  const document = parseDocument(text, file);
  const index = indexEntries(document, isKey);
  const [duplicate] = index.duplicates;
  if (duplicate) throw new InputError(describeDuplicate(duplicate), duplicate.second);
  const { $locale, $record } = document.value;
  const records = new Map(
    (readText($record) ?? '').split(' ').map((word) => [word.split(':')[0], findRecord(word)]),
  );
  return {
    locale: readText($locale),
    translations: Array.from(index.entries.values(), (entry) =>
      fromEntry(entry, records.get(fingerprint(entry.code))),
    ),
  };
};

/** Flat ICU strings. The record is one more string, so that the file stays flat. */
export const json: Format = {
  write(units, locale) {
    const shown = units.map(withSourceAsMessage);
    const strings = shown.map(({ key: { code, message: source }, message }) => [
      code,
      // As a plain string, an inline text such as "$5" would be taken for a tool's setting.
      isMetadata(code, message) ? { source, message } : message,
    ]);
    const $record = shown
      .map((unit) => `${fingerprint(unit.key.code)}:${formatRecord(unit)}`)
      .join(' ');
    const value = { $locale: locale, ...Object.fromEntries(strings), $record };
    return `${JSON.stringify(value, null, 2)}\n`;
  },
  read: readJson,
};

/** The file for the source language is the one that a platform translates from. */
function withSourceAsMessage(unit: TranslationUnit): TranslationUnit {
  const { message, inherited } = unit;
  return !message && inherited?.from === 'source' ? { ...unit, message: inherited.message } : unit;
}

function fromEntry(
  { code, message, shape, fields = {} }: CatalogEntry,
  record: ExportRecord | undefined,
): ImportedTranslation {
  const replaces = readText(fields.replaces);
  const canMark = shape === 'entry' && 'source' in fields;
  return {
    code,
    message: message ?? '',
    fault: message === undefined ? 'It is not text. Write it in double quotes.' : undefined,
    source: readText(fields.source),
    stale: canMark ? fields.previousSource !== undefined : undefined,
    previousSource: readText(fields.previousSource),
    record:
      replaces === undefined
        ? record
        : { source: undefined, message: fingerprint(replaces), stale: undefined },
    shape,
  };
}
