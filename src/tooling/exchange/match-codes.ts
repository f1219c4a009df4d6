import type { CatalogFile } from '../../node/catalog-file.js';
import { readEarlierTexts } from '../project/inline-entries.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import type { ImportedTranslation } from './formats/format.js';

const withPlainLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Ways that a file may spell a unit's name, the closest first. */
const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  withPlainLineEnds,
  // Spreadsheets trim cells and curl quotes, and some systems store an accent apart from its letter.
  (name) => withPlainLineEnds(name).trim().normalize().replace(/[‘’]/g, "'").replace(/[“”]/g, '"'),
];

/**
 * Groups a file's translations by the code that they are for. A name that is not exact counts only
 * if it fits one unit, since "Name" and "Name " may be two inline texts.
 */
export function groupByCode(
  translations: readonly ImportedTranslation[],
  units: readonly TranslationUnit[],
  { entries }: CatalogFile,
): Map<string, ImportedTranslation[]> {
  const indexes = SPELLINGS.map((spell) => ({
    spell,
    codes: indexCodes(units, ({ key }) => [spell(key.code)]),
  }));
  // A file that was sent out before a text was reworded has the earlier text as its name.
  const reworded = indexCodes(units, ({ key, previousSource }) =>
    key.inline ? [previousSource, ...readEarlierTexts(entries.get(key.code))] : [],
  );
  const named = new Set(translations.map(({ code }) => code));

  function match(incoming: ImportedTranslation): ImportedTranslation {
    const name = incoming.code;
    const close = indexes.map(({ spell, codes }) => codes.get(spell(name))).find(Boolean);
    const [code, rival] = close ?? reworded.get(name) ?? [];
    if (code === undefined || rival !== undefined) return incoming;
    if (!close) return named.has(code) ? incoming : { ...incoming, code, source: name };
    // A text that was "Name " and is gone must not pass for the "Name" that the file also has.
    const isOtherText = code !== name && named.has(code) && incoming.source === name;
    return isOtherText ? incoming : { ...incoming, code };
  }

  const groups = new Map<string, ImportedTranslation[]>();
  for (const incoming of translations.map(match)) append(groups, incoming.code, incoming);
  return groups;
}

function indexCodes(
  units: readonly TranslationUnit[],
  listNames: (unit: TranslationUnit) => (string | undefined)[],
): Map<string | undefined, string[]> {
  const index = new Map<string | undefined, string[]>();
  for (const unit of units) {
    for (const name of new Set(listNames(unit))) append(index, name, unit.key.code);
  }
  return index;
}

function append<Name, Item>(groups: Map<Name, Item[]>, name: Name, item: Item): void {
  const group = groups.get(name);
  if (group) group.push(item);
  else groups.set(name, [item]);
}
