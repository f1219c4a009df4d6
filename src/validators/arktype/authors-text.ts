import {
  type Attachment,
  INVALID,
  type Rule,
  toFields,
  UNSEEN,
  valueAt,
} from '../adapter/index.js';
import { type Attached, type Fields, listInnerErrors } from './ark-error.js';
import { findKeywordRule } from './keywords.js';

/** The key or the text that the schema's author gave a check, if any. */
export function findAuthored(error: Fields, rule: Rule): Attachment | string | undefined {
  const { message, expected, problem = message } = error;
  if (typeof message !== 'string' || message === '') return undefined;
  // For a missing key, ArkType 3 gives the meta of the value that belongs there.
  const holders = [error, toFields(error.meta), toFields(error.valueMeta)];
  const attached = holders.map(({ valingo }) => valingo as Attached['valingo'] | undefined);
  // A later `message` replaces the text, but leaves the key in the meta.
  const key = attached.find((each) => each?.text === message && typeof each.code === 'string');
  if (key) return key;

  const [, meta, valueMeta] = holders;
  if (meta?.message !== undefined || valueMeta?.message === message) return message;
  // ArkType 3 has language packs, whose texts only the configuration tells from an author's.
  const isArkType3 = error.input === undefined;
  if (isArkType3 && error.code !== 'predicate') {
    const isShared = listInnerErrors(error).some((each) => toFields(each.meta).message === message);
    return isShared || hasGlobalMessage(error.code) ? message : undefined;
  }
  // The `problem` of a keyword such as `string.regex` is a parser's error, which quotes the value.
  const isKeywords = toFields(error.input).problem !== undefined && findKeywordRule(error);
  if (isKeywords || typeof expected !== 'string') return undefined;
  // ArkType writes its own text around what it expected.
  if (!message.includes(expected)) {
    // ArkType 2 puts the path before a `problem`.
    return typeof problem === 'string' && message.endsWith(problem) ? problem : message;
  }
  return rule === INVALID ? findRequirement(message, expected) : undefined;
}

/** The sentence for `ctx.mustBe('even')`, without the value that ArkType quotes after it. */
function findRequirement(message: string, expected: string): string | undefined {
  const sentence = `must be ${expected}`;
  const isAuthors = message.includes(sentence) && !expected.startsWith('valid according to ');
  return isAuthors ? sentence : undefined;
}

/** Whether the app has given `configure` a `message` for all errors of this code. */
function hasGlobalMessage(code: unknown): boolean {
  const path = ['$ark', 'config', typeof code === 'string' ? code : '', 'message'];
  const message = valueAt(globalThis, path);
  return message !== undefined && message !== UNSEEN;
}
