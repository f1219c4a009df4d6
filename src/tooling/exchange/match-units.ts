import type { CatalogFile } from '../../node/catalog-file.js';
import { readEarlierTexts } from '../project/inline-entries.js';
import { append } from '../project/maps.js';
import { toMessageFields } from '../project/message-fields.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { fingerprint } from './export-record.js';
import type { ImportedTranslation } from './formats/format.js';
import { normalizeLineEnds, normalizeSource, normalizeText } from './normalize.js';

/** A file's translation, with the units that it may be for. Only one of them is a match. */
export interface Match {
  incoming: ImportedTranslation;
  units: TranslationUnit[];
  /** Set if the file's code did not decide. */
  isBySource?: boolean;
}

/** Ways that a file may spell a unit's name, the closest first. */
const SPELLINGS: ((name: string) => string)[] = [
  (name) => name,
  normalizeLineEnds,
  // Spreadsheets trim cells and curl quotes.
  (name) => normalizeText(name).trim().replace(/[‘’]/g, "'").replace(/[“”]/g, '"'),
];

/** Finds the unit for each translation of one file: by its code, or else by its source. */
export function matchUnits(
  translations: readonly ImportedTranslation[],
  units: readonly TranslationUnit[],
  { entries }: CatalogFile,
): Match[] {
  const indexes = SPELLINGS.map((spell) => ({
    spell,
    byName: indexUnits(units, ({ key }) => [spell(key.code)]),
  }));
  // A file that was sent out before a text was reworded has the earlier text as its name.
  const reworded = indexUnits(units, ({ key, previousSource }) =>
    key.inline ? [previousSource, ...readEarlierTexts(entries.get(key.code))] : [],
  );
  const named = new Set(translations.map(({ code }) => code));

  /** A name that is not exact counts only if it fits one unit: "Name" and "Name " may be two texts. */
  function matchCode(incoming: ImportedTranslation): Match | undefined {
    const { code: name, aliases = [] } = incoming;
    const close = indexes.map(({ spell, byName }) => byName.get(spell(name))).find(Boolean);
    const [unit, rival] = close ?? reworded.get(name) ?? [];
    if (!unit || rival) {
      const aliased = [...new Set(aliases)].flatMap((alias) => indexes[0]?.byName.get(alias) ?? []);
      return aliased.length === 1 ? { incoming, units: aliased } : undefined;
    }
    const { code } = unit.key;
    if (!close)
      return named.has(code)
        ? undefined
        : { incoming: { ...incoming, source: name }, units: [unit] };
    // A text that was "Name " and is gone must not pass for the "Name" that the file also has.
    const isOtherText = code !== name && named.has(code) && incoming.source === name;
    return isOtherText ? undefined : { incoming, units: [unit] };
  }

  const matches = translations.map(matchCode);
  if (matches.every(Boolean)) return matches as Match[];
  const taken = new Set(matches.map((match) => match?.units[0]));
  const matchSource = createSourceMatcher(units.filter((unit) => !taken.has(unit)));
  return translations.map((incoming, index) => matches[index] ?? matchSource(incoming));
}

/** For a code that a converter has dropped, or that was renamed after the export. */
function createSourceMatcher(units: TranslationUnit[]): (incoming: ImportedTranslation) => Match {
  const indexes = [
    indexUnits(units, ({ key }) => [normalizeSource(key.message), fingerprint(key.message)]),
    indexUnits(units, ({ previousSource: source }) =>
      source === undefined ? [] : [normalizeSource(source), fingerprint(source)],
    ),
  ];
  let bySentence: (typeof indexes)[number] | undefined;
  const indexSentences = (): (typeof indexes)[number] =>
    indexUnits(units, (unit) => {
      const layout = toMessageFields({ ...unit, message: '' }, unit.key.language);
      return layout?.selectors.length
        ? layout.fields.map(({ source }) => normalizeSource(source))
        : [];
    });
  return (incoming) => {
    const { code, source, record, forms } = incoming;
    if (forms) bySentence ??= indexSentences();
    const names = [record?.source ?? '', normalizeSource(source ?? code)].filter(Boolean);
    const found =
      [...indexes, forms && bySentence]
        .flatMap((index) => names.map((name) => index?.get(name)))
        .find(Boolean) ?? [];
    // A shipped text is not exported unless asked for, so it is no rival of the app's own key.
    const own = found.filter(({ message, inherited }) => message || inherited?.from !== 'shipped');
    return {
      incoming: record ? incoming : { ...incoming, source: source ?? code },
      units: own.length > 0 ? own : found,
      isBySource: true,
    };
  };
}

function indexUnits(
  units: readonly TranslationUnit[],
  listNames: (unit: TranslationUnit) => (string | undefined)[],
): Map<string | undefined, TranslationUnit[]> {
  const index = new Map<string | undefined, TranslationUnit[]>();
  for (const unit of units) {
    for (const name of new Set(listNames(unit))) append(index, name, unit);
  }
  return index;
}
