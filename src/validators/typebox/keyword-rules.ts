import {
  INVALID,
  lookUp,
  NO_MATCH,
  namedKeys,
  optionsRule,
  REQUIRED,
  type Rule,
  ruleWith,
  toFields,
  UNSEEN,
  valueAt,
} from '../adapter/index.js';
import { findExclusiveFields } from '../json-schema/finer-params.js';
import { findKeywordRule } from '../json-schema/keywords.js';
import { findErrorMessage, readAuthored } from './authors-text.js';
import { type Failure, UNKNOWN_KEY } from './failure.js';
import type { KeywordError } from './keyword-error.js';
import type { References } from './references.js';
import { findSubschema } from './schema-path.js';

/** What was validated, or `UNSEEN`, and the schema where we have it. */
export interface Subject {
  input: unknown;
  schema: unknown;
  references?: References | undefined;
  /** Checks a value against a part of the schema, if that part can stand alone. */
  checkPart?(part: unknown, value: unknown): readonly unknown[] | undefined;
}

interface Context extends Subject {
  previous: KeywordError | undefined;
  next: KeywordError | undefined;
}

type Reader = (error: KeywordError, context: Context) => Failure[];

const DEFAULT_REFINE_TEXT = 'Refine Error';

function readKeyword(error: KeywordError, context: Context): Failure[] {
  const { input } = context;
  const { keyword, params, keys, route } = error;
  const inKey = route.keyword === 'propertyNames';
  const value = inKey ? UNSEEN : valueAt(input, keys);
  const schema = findSubschema(context, error.schemaPath);
  const fields = keyword === 'oneOf' && findExclusiveFields(toFields(schema).oneOf, value);
  const rule =
    value === undefined ? REQUIRED : fields || (findKeywordRule(keyword, params, value) ?? INVALID);
  const isFraction = rule.code === 'number.integer' && typeof value === 'number';
  return [
    {
      rule,
      keys,
      value,
      inKey,
      params,
      authored: findErrorMessage(schema, keyword),
      rejectsKind: keyword === 'type' ? !isFraction : isChoice(error),
    },
  ];
}

export const isChoice = ({ keyword }: KeywordError): boolean =>
  keyword === 'const' || keyword === 'enum';

/** A literal of another type fails twice, and its options say more. */
const readType: Reader = (error, context) => {
  const { next } = context;
  const isRepeated = next && isChoice(next) && next.schemaPath === error.schemaPath;
  return isRepeated && isInside(next, error.keys) ? [] : readKeyword(error, context);
};

function missingFields(error: KeywordError, names: unknown, subject: Subject): Failure[] {
  const fields = namedKeys(names);
  if (fields.length === 0) return [{ rule: INVALID, keys: error.keys }];
  return fields.map((name) => ({
    rule: REQUIRED,
    keys: [...error.keys, name],
    authored: findErrorMessage(
      findSubschema(subject, error.schemaPath, 'properties', `${name}`),
      'required',
    ),
  }));
}

/** The error lists all that a field depends on, and not which of them are missing. */
const readDependencies: Reader = (error, subject) => {
  const names = namedKeys(error.params.dependencies);
  const isMissing = (name: string | number): boolean =>
    names.length === 1 || valueAt(subject.input, [...error.keys, name]) === undefined;
  return missingFields(error, names.filter(isMissing), subject);
};

/** A `false` schema means what the keyword around it means. */
const readFalseSchema: Reader = ({ keys, route, schemaPath }, { previous }) => {
  if (route.keyword === 'additionalProperties' || route.keyword === 'propertyNames') {
    return [{ rule: UNKNOWN_KEY, keys }];
  }
  if (route.keyword !== 'additionalItems' && route.keyword !== 'items') {
    return [{ rule: optionsRule([]), keys, rejectsKind: true }];
  }
  const list = keys.slice(0, -1);
  // Each extra item is reported, and the first tells the limit.
  if (previous?.schemaPath === schemaPath && isInside(previous, list)) return [];
  return [{ rule: tooManyItems(Number(keys.at(-1))), keys: list }];
};

const tooManyItems = (max: unknown): Rule =>
  Number.isInteger(max) ? ruleWith('array.tooLong', 'max', max) : INVALID;

/** Sums up the errors before it, which name the fields. */
const readSummary: Reader = ({ keys }, { previous }) => (previous ? [] : [{ rule: INVALID, keys }]);

/** The keys of a part that failed count as unevaluated too, though they belong there. */
const readUnevaluated: Reader = ({ keys, params, schemaPath }, { previous }) =>
  previous?.schemaPath.startsWith(schemaPath) && isInside(previous, keys)
    ? []
    : namedKeys(params.unevaluatedProperties).map((name) => ({
        rule: UNKNOWN_KEY,
        keys: [...keys, name],
      }));

const READERS: Record<string, Reader> = {
  type: readType,
  boolean: readFalseSchema,
  required: (error, subject) => missingFields(error, error.params.requiredProperties, subject),
  dependencies: readDependencies,
  dependentRequired: readDependencies,
  additionalProperties: readSummary,
  propertyNames: readSummary,
  unevaluatedProperties: readUnevaluated,
  unevaluatedItems: ({ keys, params }) => [
    { rule: tooManyItems(namedKeys(params.unevaluatedItems)[0]), keys },
  ],
  // TypeBox reports what failed in `else`, but not what failed in `then`.
  if: ({ keys, params }, { previous }) =>
    params.failingKeyword === 'else' && previous ? [] : [{ rule: NO_MATCH, keys }],
  '~refine': ({ keys, params: { message } }) => [
    {
      rule: INVALID,
      keys,
      authored: message === DEFAULT_REFINE_TEXT ? undefined : readAuthored(message),
    },
  ],
};

export const isInside = (error: KeywordError, keys: readonly string[]): boolean =>
  keys.every((key, index) => error.keys[index] === key);

/** What the error at `index` says that its neighbours do not. */
export function toFailures(errors: KeywordError[], index: number, subject: Subject): Failure[] {
  const error = errors[index] as KeywordError;
  const read = lookUp(READERS, error.keyword) ?? readKeyword;
  // A spread of `subject` would take longer than the reader.
  const { input, schema, references } = subject;
  const [previous, next] = [errors[index - 1], errors[index + 1]];
  return read(error, { input, schema, references, previous, next });
}
