import { InputError } from '../../../../node/input-error.js';
import type { TranslationUnit } from '../../../project/translation-unit.js';
import { formatRecord } from '../../export-record.js';
import { listTranslatorNotes } from '../format.js';

export const PREVIOUS_SOURCE = 'previous-source';

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are what XML cannot hold
const NOT_XML = /[\0-\x08\v\f\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/u;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };

export function writeXliff(units: readonly TranslationUnit[], locale: string): string {
  const source = units[0]?.key.language ?? 'en';
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
    `  <file original="valingo" datatype="plaintext" source-language="${source}" target-language="${locale}">`,
    '    <body>',
    ...units.flatMap(toTransUnit),
    '    </body>',
    '  </file>',
    '</xliff>\n',
  ].join('\n');
}

function toTransUnit(unit: TranslationUnit): string[] {
  const { key, message, previousSource } = unit;
  const xml = (text: string): string => {
    if (NOT_XML.test(text))
      throw new InputError(
        `"${key.code}" contains a control character, which XLIFF does not support.`,
      );
    return text.replace(/[&<>\r]/g, (character) => ENTITIES[character] as string);
  };
  const id = xml(key.code).replace(/["\n\t]/g, (character) => `&#${character.charCodeAt(0)};`);
  const state = previousSource === undefined ? 'translated' : 'needs-review-translation';
  // Without it, translate-toolkit and the tools built on it take a translation for a draft.
  const approved = message && previousSource === undefined ? ' approved="yes"' : '';
  return [
    `      <trans-unit id="${id}" resname="${id}" xml:space="preserve"${approved}>`,
    `        <source>${xml(key.message)}</source>`,
    `        <target state="${message ? state : 'needs-translation'}">${xml(message)}</target>`,
    ...listTranslatorNotes(unit).map((note) => `        <note>${xml(note)}</note>`),
    ...(previousSource === undefined
      ? []
      : [`        <note from="${PREVIOUS_SOURCE}">${xml(previousSource)}</note>`]),
    // Converters to PO keep only a developer's notes.
    `        <note from="developer">${formatRecord(unit)}</note>`,
    '      </trans-unit>',
  ];
}
