import { isRecord } from '../../internal/is-record.js';
import {
  type BranchFields,
  type BranchIssue,
  MAX_UNION_DEPTH,
  matchUnion,
  NO_MATCH,
  type UnionMatch,
} from '../adapter/index.js';
import { toPointerStep } from '../json-schema/pointer.js';
import { guessBranches } from './bare-branches.js';
import { toBranchIssue } from './branch-issue.js';
import { type AjvError, type Failure, isOpenUnion, toFailure } from './failure.js';
import { type Subschema, unfold } from './schema.js';

type Branch = BranchIssue<Failure>[];

/** Chooses among a union's branches: by their schemas, where `nest` could tell them apart. */
export function chooseBranch(union: Failure, value: unknown): UnionMatch<Failure> {
  const branches: Branch[] = [];
  const fields: BranchFields[] = [];

  function collect({ parts }: Failure, around: Subschema[], depth: number): boolean {
    if (!parts || depth >= MAX_UNION_DEPTH) return false;
    return parts.every(({ schema, failures }) => {
      const [first] = failures;
      const always = unfold([...around, schema], 'always');
      if (first && failures.length === 1 && isOpenUnion(first) && first.pointer === union.pointer) {
        return collect(first, always, depth + 1);
      }
      const own = failures.map((failure) => toBranchIssue(failure, union, value));
      const unreported = findUnreported(always, union, value, own);
      branches.push([...own, ...unreported.map((failure) => toBranchIssue(failure, union, value))]);
      return fields.push(readFields([...around, ...unfold([schema], 'all')], value, own));
    });
  }

  if (!collect(union, [], 0)) return matchUnion(guessBranches(union, value));
  const match = matchUnion(branches, fields);
  if (!('issues' in match)) return match;
  // What we worked out ourselves has no path in the schema. It serves only to choose.
  const issues = match.issues.filter(({ schemaPath }) => schemaPath);
  return issues.length > 0 ? { issues } : { rule: NO_MATCH, keys: [] };
}

function listOptions({ keywords }: Subschema): unknown[] | undefined {
  const options = 'const' in keywords ? [keywords.const] : keywords.enum;
  const isPlain = Array.isArray(options) && options.every((option) => Object(option) !== option);
  return isPlain ? options : undefined;
}

const listNames = ({ keywords: { properties } }: Subschema): string[] =>
  isRecord(properties) ? Object.keys(properties) : [];

const listRequired = ({ keywords: { required } }: Subschema): string[] =>
  Array.isArray(required) ? required : [];

function readFields(schemas: Subschema[], value: unknown, issues: Branch): BranchFields {
  const missing = new Set(issues.map(({ rule, keys }) => rule.code === 'required' && `${keys}`));
  const fields = new Map<string, boolean>();
  for (const schema of schemas) {
    const required = listRequired(schema);
    // Without the value, a required field is there unless it is said to be missing.
    const present = isRecord(value)
      ? [...listNames(schema), ...required].filter((key) => value[key] !== undefined)
      : required.filter((key) => !missing.has(key));
    for (const key of present) {
      const isChoice = unfold(schema.find('properties', key), 'all').some(listOptions);
      fields.set(key, isChoice || !!fields.get(key));
    }
  }
  return fields;
}

/** Without `allErrors`, Ajv gives up on a branch at its first fault, often before the tag. */
function findUnreported(
  schemas: Subschema[],
  { pointer }: Failure,
  value: unknown,
  reported: Branch,
): Failure[] {
  if (!isRecord(value)) return [];
  const blamed = new Set(reported.map(({ keys }) => keys[0]));
  const errors: AjvError[] = [];
  for (const schema of schemas) {
    for (const missingProperty of schema.findMissing(value)) {
      if (blamed.has(missingProperty)) continue;
      errors.push({ keyword: 'required', instancePath: pointer, params: { missingProperty } });
    }
    for (const key of listNames(schema)) {
      const given = value[key];
      if (given === undefined || Object(given) === given || blamed.has(key)) continue;
      const allowedValues = unfold(schema.find('properties', key), 'always')
        .map(listOptions)
        .find(Boolean);
      // As text, since `coerceTypes` would have changed the value had Ajv come that far.
      if (!allowedValues || allowedValues.map(String).includes(String(given))) continue;
      const instancePath = pointer + toPointerStep(key);
      errors.push({ keyword: 'enum', instancePath, params: { allowedValues } });
    }
  }
  return errors.map(toFailure);
}
