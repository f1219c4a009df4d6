import {
  describePosition,
  type FilePosition,
  InputError,
  type Notice,
} from '../../../node/input-error.js';
import type { BuiltInCode } from '../../../registry/built-in.js';
import { append } from '../maps.js';
import { createSourceReader } from '../scan/source-reader.js';
import type { Settings } from '../settings.js';
import { createRootFrame } from './evaluation/evaluator.js';
import { explainDynamic } from './explain-dynamic.js';
import { createCallerFinder } from './find-callers.js';
import { findField } from './find-field.js';
import { createSieve } from './sieve.js';
import { locate } from './sources/source.js';
import { createSourceSet } from './sources/source-set.js';
import { usesValidator } from './sources/uses-validator.js';
import { createSurvey } from './survey.js';
import { traceMessages } from './trace-messages.js';

/** Where a text is a message. It names no file or line, so moving code does not change it. */
export interface InlineUse {
  /** The path in the schema, such as "guests.*.email". Empty if unknown. */
  field: string;
  /** The validator's own word, such as "min" or "required_error". */
  rule: string;
  /** The code that the issue will have, where that is certain. */
  code: BuiltInCode | undefined;
  /** The name of the variable that holds the outermost schema. Empty if none does. */
  scope: string;
}

export interface InlineText {
  text: string;
  uses: InlineUse[];
  /** Where it is first used. */
  position: FilePosition;
}

export interface InlineScan {
  texts: InlineText[];
  /** The messages that are known only at run time. */
  dynamic: Notice[];
  /** The files that may hold schemas, but could not be parsed. */
  unreadable: Notice[];
  /** Those of them that use a validator, or that a schema takes a message from. */
  failed: string[];
}

interface Sighting {
  use: InlineUse;
  position: FilePosition;
}

/** No user of the app sees what these say. */
const TEST_FILE = /\.(test|spec|stories)\.\w+$|(^|\/)__(tests|mocks)__\//;

/** Finds the messages that are written into schemas, without running any code. */
export function findInlineTexts(
  allFiles: readonly string[],
  { cwd }: Settings,
  reader = createSourceReader(cwd),
): InlineScan {
  const files = allFiles.filter((file) => !TEST_FILE.test(file));
  const sources = createSourceSet(files, cwd, reader);
  const root = createRootFrame(sources);
  const unparsed = new Set<string>();
  const withMessages = new Set<string>();
  const findCallers = createCallerFinder(sources, root, (file) => unparsed.add(file));
  const sightings = new Map<string, Sighting[]>();
  const dynamic = new Map<string, Notice>();

  const survey = createSurvey(sources, root);
  const sieve = createSieve(survey.validators);
  for (const file of survey.validators.length > 0 ? files : []) {
    if (!sieve.passesFile(sources.skim(file))) continue;
    const source = sources.parse(file);
    if (source instanceof InputError) {
      unparsed.add(file);
      continue;
    }
    for (const call of source.calls.filter(sieve.passesCall)) {
      for (const message of traceMessages(call, root, survey, findCallers)) {
        const { text, rule, code, site, visit, template } = message;
        if (typeof text === 'string') {
          const { field, scope } = findField(message);
          const position = locate(visit.callers.at(-1) ?? site);
          append(sightings, text, { use: { field, rule, code, scope }, position });
        } else if (text.origin.unparsed && files.includes(text.origin.unparsed)) {
          unparsed.add(text.origin.unparsed);
          withMessages.add(text.origin.unparsed);
        } else {
          const notice = explainDynamic(message, text);
          // One table may serve many schemas, and each of its texts is listed once.
          const name = template ?? describePosition(notice);
          if (!dynamic.has(name)) dynamic.set(name, notice);
        }
      }
    }
  }
  const unreadable = Array.from(unparsed, (file) =>
    toNotice(file, sources.parse(file) as InputError),
  ).sort(comparePositions);
  return {
    texts: Array.from(sightings, toInlineText).sort((a, b) => compareTexts(a.text, b.text)),
    dynamic: [...dynamic.values()].sort(comparePositions),
    unreadable,
    // The sieve also passes code such as `_.max(a, b)`, which must not fail a build.
    failed: unreadable
      .map(({ file }) => file)
      .filter((file) => withMessages.has(file) || usesValidator(file, sources, survey.validators)),
  };
}

function toInlineText([text, sightings]: [string, Sighting[]]): InlineText {
  const uses = new Map(sightings.map(({ use }) => [Object.values(use).join('\0'), use]));
  return {
    text,
    uses: [...uses].sort(([a], [b]) => compareTexts(a, b)).map(([, use]) => use),
    position: sightings.map(({ position }) => position).sort(comparePositions)[0] as FilePosition,
  };
}

function toNotice(file: string, error: InputError & Partial<FilePosition>): Notice {
  const { line = 1, column = 1 } = error;
  const cause = error.message.slice(file.length).replace(/^[:\d]* |\.$/g, '');
  const sentence = /^this /.test(cause) ? `T${cause.slice(1)}` : `It ${cause}`;
  return { file, line, column, message: `No inline texts were read from this file. ${sentence}.` };
}

/** By code point, which is the order of UTF-8 and not that of `<`. */
const compareTexts = (a: string, b: string): number =>
  Buffer.compare(Buffer.from(a), Buffer.from(b));

const comparePositions = (a: FilePosition, b: FilePosition): number =>
  compareTexts(a.file, b.file) || a.line - b.line || a.column - b.column;
