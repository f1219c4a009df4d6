import { append } from '../project/maps.js';
import type { TranslationUnit } from '../project/translation-unit.js';
import { type FileProblem, findMisplaced } from './find-misplaced.js';
import type { ImportedTranslation } from './formats/format.js';
import { joinForms } from './join-forms.js';
import { type Match, matchUnits } from './match-units.js';
import { isUntouched, type MergeContext, mergeTranslation } from './merge-translation.js';
import { isRejection, type MergedTranslation, type Outcome, skip } from './outcome.js';
import { readSentence } from './read-sentence.js';
import type { ReceivedFile } from './read-translations.js';
import { rejectShifted } from './reject-shifted.js';
import { restoreContext } from './sentences.js';

const UNKNOWN_TAG = 'It has a tag that matches no placeholder.';
const ONE_FORM =
  'It was exported with several plural forms, and has only one now. A converter may have dropped the others.';

/** Decides, for each code in the files of one language, what becomes of it. */
export function mergeFiles(
  files: readonly ReceivedFile[],
  units: readonly TranslationUnit[],
  context: MergeContext,
): { outcomes: Map<string, Outcome>; problems: FileProblem[] } {
  const byCode = new Map<string, Outcome[]>();
  const problems = files.flatMap(({ file, translations }) => {
    const matched = matchUnits(translations, units, context.catalog).map((match) =>
      mergeMatch(match, context),
    );
    const merged = context.overwrite ? matched : rejectShifted(matched);
    // Rows of one file that disagree are a mistake, even if one of them is the current text.
    const kept = new Set(
      merged.flatMap(({ code, incoming, outcome, unit }) =>
        outcome.kind === 'unchanged' && !isUntouched(incoming) && incoming.message === unit?.message
          ? code
          : [],
      ),
    );
    for (const { code, outcome, unit } of merged) {
      const isSecond =
        kept.has(code) && outcome.kind === 'change' && outcome.message !== unit?.message;
      append(
        byCode,
        code,
        isSecond ? skipDuplicate([unit?.message ?? '', outcome.message]) : outcome,
      );
    }
    return findMisplaced(file, merged) ?? [];
  });
  return { outcomes: new Map(Array.from(byCode, ([code, all]) => [code, combine(all)])), problems };
}

function mergeMatch(match: Match, context: MergeContext): MergedTranslation {
  const [unit, rival] = match.units;
  if (!unit || rival) {
    const { incoming } = match;
    return { code: incoming.code, incoming, outcome: explainUnmatched(match, context) };
  }
  const { locale } = context.catalog;
  const incoming = toIcuMessage(restoreContext(match.incoming, unit, locale), unit, locale);
  const outcome = mergeTranslation(incoming, unit, context);
  if (match.isBySource && outcome.kind === 'change')
    outcome.warnings.unshift('Matched by its source text.');
  return { code: unit.key.code, incoming, unit, outcome };
}

/** Finishes what a format cannot read without the key. */
function toIcuMessage(
  incoming: ImportedTranslation,
  unit: TranslationUnit,
  locale: string,
): ImportedTranslation {
  const { fault, forms, message, record, resolveTags } = incoming;
  if (forms) return joinForms(incoming, forms, unit, locale);
  if (incoming.notation) return readSentence(incoming, unit, locale);
  if (record?.forms && message.trim() && !/,\s*(plural|select)/.test(message))
    return { ...incoming, fault: fault ?? ONE_FORM };
  if (fault || !resolveTags) return incoming;
  const resolved = resolveTags(unit.key.message) ?? resolveTags(unit.previousSource ?? '');
  return { ...incoming, ...(resolved ?? { fault: UNKNOWN_TAG }) };
}

function explainUnmatched({ incoming, units }: Match, { keys, catalog }: MergeContext): Outcome {
  const { code, message, fault } = incoming;
  if (fault) return skip('broken', fault);
  if (message.trim() === '') return { kind: 'blank' };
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
  if (isUntouched(incoming)) {
    return skip(
      'outdated',
      'The project has no such key any more, and the file did not change it.',
    );
  }
  const inner = code.slice(code.indexOf('.') + 1);
  const hint = keys.own.has(inner) ? ` It seems to be "${inner}", inside another name.` : '';
  return skip('unknown', `The project has no such key.${hint}`);
}

function skipDuplicate(messages: string[]): Outcome {
  const texts = messages.map((message) => `"${message}"`).join(' and ');
  return skip('duplicate', `It is translated more than once, as ${texts}. Keep one.`);
}

/** One outcome for a code that stands in several rows or files. */
function combine(outcomes: Outcome[]): Outcome {
  const changes = outcomes.filter((each) => each.kind === 'change');
  const skips = outcomes.filter((each) => each.kind === 'skip');
  const messages = [...new Set(changes.map(({ message }) => message))];
  if (messages.length > 1) return skipDuplicate(messages);
  return (
    skips.find(({ reason }) => isRejection(reason)) ??
    changes.find(({ previousSource }) => previousSource === undefined) ??
    changes[0] ??
    skips.find(({ reason }) => reason !== 'empty') ??
    outcomes.find(({ kind }) => kind === 'unchanged') ??
    skips[0] ?? { kind: 'blank' }
  );
}
