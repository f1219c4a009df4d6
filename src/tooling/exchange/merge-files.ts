import { isUntranslated } from '../../catalog/entries.js';
import type { ProjectKeys } from '../project/keys.js';
import { append } from '../project/scan/maps.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import type { ImportedTranslation } from './formats/format.js';
import { type Match, matchUnits, toPlainSource } from './match-codes.js';
import {
  isUntouched,
  type MergeContext,
  mergeTranslation,
  type Outcome,
  skip,
} from './merge-translation.js';
import type { ReceivedFile } from './read-translations.js';
import { fingerprint } from './record.js';

const UNKNOWN_TAG = 'It has a tag that does not say which placeholder it stands for.';

/** What is wrong with a file as a whole. */
export interface FileProblem {
  file: string;
  message: string;
  /** False if the file brought something all the same. */
  isFailure: boolean;
}

interface Merged extends Match {
  outcome: Outcome;
}

/** Decides, for each code in the files of one language, what becomes of it. */
export function mergeFiles(
  files: readonly ReceivedFile[],
  units: readonly TranslationUnit[],
  context: MergeContext & { keys: ProjectKeys },
): { outcomes: Map<string, Outcome>; problems: FileProblem[] } {
  const byCode = new Map<string, Outcome[]>();
  const problems = files.flatMap(({ file, translations }) => {
    const merged = matchUnits(translations, units, context.catalog).map((match): Merged => {
      const [unit, rival] = match.units;
      const isClear = unit && !rival;
      const outcome = isClear ? mergeMatch(match, unit, context) : explainUnmatched(match, context);
      append(byCode, isClear ? unit.key.code : match.incoming.code, outcome);
      return { ...match, outcome };
    });
    return findMisplaced(file, merged) ?? [];
  });
  return { outcomes: new Map(Array.from(byCode, ([code, all]) => [code, combine(all)])), problems };
}

function mergeMatch(
  { incoming, isBySource }: Match,
  unit: TranslationUnit,
  context: MergeContext,
): Outcome {
  const outcome = mergeTranslation(complete(incoming, unit), unit, context);
  return isBySource && outcome.kind === 'change'
    ? { ...outcome, warnings: ['Matched by its source text.', ...outcome.warnings] }
    : outcome;
}

/** Finishes what a format cannot read without the key. */
function complete(incoming: ImportedTranslation, unit: TranslationUnit): ImportedTranslation {
  if (incoming.fault || !incoming.resolveTags) return incoming;
  const resolved =
    incoming.resolveTags(unit.key.message) ?? incoming.resolveTags(unit.previousSource ?? '');
  return { ...incoming, ...(resolved ?? { fault: UNKNOWN_TAG }) };
}

function explainUnmatched(
  { incoming, units }: Match,
  { keys, catalog }: MergeContext & { keys: ProjectKeys },
): Outcome {
  const { code, message, fault } = incoming;
  if (fault) return skip('broken', fault);
  if (isUntranslated({ message, shape: 'string' }, undefined)) return { kind: 'blank' };
  if (keys.inline.isInI18next(code, catalog.locale)) {
    return skip('outdated', 'The app’s i18next files translate it already. Change it there.');
  }
  if (keys.inline.texts.has(code)) {
    return skip('unknown', 'It is an inline text. Add --inline to import it.');
  }
  if (units.length > 1) {
    const codes = units.map(({ key }) => key.code).join(', ');
    return skip('unknown', `It has no known code, and several keys have its source: ${codes}.`);
  }
  const inner = code.slice(code.indexOf('.') + 1);
  const hint = keys.own.has(inner) ? ` It seems to be "${inner}", inside another name.` : '';
  return skip('unknown', `The project has no such key.${hint}`);
}

/** One outcome for a code that stands in several rows or files. */
function combine(outcomes: Outcome[]): Outcome {
  const changes = outcomes.filter((each) => each.kind === 'change');
  const skips = outcomes.filter((each) => each.kind === 'skip');
  if (new Set(changes.map(({ message }) => message)).size > 1) {
    const texts = changes.map(({ message }) => `"${message}"`).join(' and ');
    return skip('duplicate', `It is translated more than once, as ${texts}. Keep one.`);
  }
  return (
    skips.find(({ reason }) => isRefusal(reason)) ??
    changes.find(({ previousSource }) => previousSource === undefined) ??
    changes[0] ??
    skips.find(({ reason }) => reason !== 'empty') ??
    outcomes.find(({ kind }) => kind === 'unchanged') ??
    skips[0] ?? { kind: 'blank' }
  );
}

/** The other reasons only say that the catalog has something better. */
export const isRefusal = (reason: string): boolean =>
  !['empty', 'outdated', 'unreviewed'].includes(reason);

/** Translations that were typed into the wrong place would be dropped without a word. */
function findMisplaced(file: string, merged: Merged[]): FileProblem | undefined {
  const isIdle = ({ incoming, outcome }: Merged): boolean =>
    outcome.kind === 'blank' ||
    (outcome.kind === 'skip' && outcome.reason === 'empty') ||
    (outcome.kind === 'unchanged' && isUntouched(incoming));
  const idle = merged.filter(isIdle);
  const hasNone =
    idle.length === merged.length && idle.every(({ outcome }) => outcome.kind !== 'unchanged');
  const places = new Set(idle.flatMap((each) => findStrayText(each, hasNone) ?? []));
  const advice = 'Translations belong in the column "message", in msgstr or in <target>.';
  if (places.size === 0) {
    return hasNone
      ? { file, message: `No translations were found. ${advice}`, isFailure: true }
      : undefined;
  }
  const where = [...places].join(' or in ');
  // Without a record, a text that the catalog has already may be one that was exported.
  const isFailure = merged.every(
    (each) => isIdle(each) || (each.outcome.kind === 'unchanged' && !each.incoming.record),
  );
  const message = isFailure
    ? `No new translations were found. They seem to be in ${where}. ${advice}`
    : `Some keys have no new translation, but text in ${where}, which is not imported.`;
  return { file, message, isFailure };
}

function findStrayText({ incoming, units: [unit] }: Merged, hasNone: boolean): string | undefined {
  const { source, record, strayText } = incoming;
  if (strayText || source === undefined || !unit) return strayText;
  // Only a record tells a source that was typed over from one that the code has changed since.
  const isTypedOver = record?.source ? record.source !== fingerprint(source) : hasNone;
  const isOther = toPlainSource(source) !== toPlainSource(unit.key.message);
  return isTypedOver && isOther ? 'place of the source text' : undefined;
}
