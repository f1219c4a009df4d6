import {
  type BranchFields,
  type BranchIssue,
  fieldsRule,
  isRecord,
  type KeyPath,
  MAX_UNION_DEPTH,
  matchUnion,
  NO_MATCH,
  type UnionMatch,
  valueAt,
} from '../adapter/index.js';
import { toPointerStep } from '../json-schema/pointer.js';
import { guessBranches } from './bare-branches.js';
import { toBranchIssue } from './branch-issue.js';
import { type AjvError, type Failure, isOpenUnion, toFailure } from './failure.js';
import { findField } from './rules.js';
import { listDeclaredKeys, type Subschema, unfold } from './schema.js';

type Branch = BranchIssue<Failure>[];

/** How deep to look for a tag that Ajv did not reach. A value may be as deep as it likes. */
const MAX_TAG_DEPTH = 4;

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

  if (!collect(union, [], 0)) {
    const guess = matchUnion(guessBranches(union, value));
    return 'rule' in guess && guess.rule === NO_MATCH ? listMissingFields(union) : guess;
  }
  const match = matchUnion(branches, fields);
  if (!('issues' in match)) return match;
  // What we worked out ourselves has no path in the schema. It serves only to choose.
  const issues = match.issues.filter(({ schemaPath }) => schemaPath);
  return issues.length > 0 ? { issues } : { rule: NO_MATCH, keys: [] };
}

/** Names the fields, where all that each branch reports is one that its own `required` misses. */
function listMissingFields({ members, pointer, schemaPath }: Failure): UnionMatch<Failure> {
  const fields = members.map(
    (member, index) =>
      member.pointer === pointer &&
      member.schemaPath === `${schemaPath}/${index}/required` &&
      findField(member),
  );
  const isKnown = new Set(fields).size > 1 && fields.every((field) => typeof field === 'string');
  return { rule: isKnown ? fieldsRule(fields, 'none') : NO_MATCH, keys: [] };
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
  const declared = new Set<string>();
  for (const schema of schemas) {
    const required = listRequired(schema);
    // Without the value, a required field is there unless it is said to be missing.
    const present = isRecord(value)
      ? [...listNames(schema), ...required].filter((key) => value[key] !== undefined)
      : required.filter((key) => !missing.has(key));
    for (const key of present) declared.add(key);
  }
  return { keyCount: declared.size, listChoices: (keys) => listChoices(schemas, keys) };
}

function listChoices(schemas: Subschema[], keys: KeyPath): unknown[] {
  let found = schemas;
  for (const key of keys) found = unfold(findDeclared(found, `${key}`), 'all');
  return found.flatMap((schema) => listOptions(schema) ?? []);
}

/** The schemas that name a field, or a place in a tuple. */
const findDeclared = (schemas: Subschema[], key: string): Subschema[] =>
  schemas.flatMap((schema) => [
    ...schema.find('properties', key),
    ...schema.find('prefixItems', key),
    ...(Array.isArray(schema.keywords.items) ? schema.find('items', key) : []),
  ]);

/** Without `allErrors`, Ajv gives up on a branch at its first fault, often before the tag. */
function findUnreported(
  branch: Subschema[],
  union: Failure,
  unionValue: unknown,
  reported: Branch,
): Failure[] {
  const blamed = new Set(
    reported.flatMap(({ keys }) => [toPointer(keys.slice(0, 1)), toPointer(keys)]),
  );
  const errors: AjvError[] = [];

  function search(schemas: Subschema[], value: unknown, keys: KeyPath): void {
    if (typeof value !== 'object' || value === null || keys.length >= MAX_TAG_DEPTH) return;
    const pointer = union.pointer + toPointer(keys);
    const isBlamed = (key: string): boolean => blamed.has(toPointer([...keys, key]));
    for (const missingProperty of schemas.flatMap((schema) => schema.findMissing(value))) {
      if (isBlamed(missingProperty)) continue;
      if (keys.length > 0 && listChoices(schemas, [missingProperty]).length === 0) continue;
      errors.push({ keyword: 'required', instancePath: pointer, params: { missingProperty } });
    }
    for (const key of new Set(schemas.flatMap(listDeclaredKeys))) {
      const given = valueAt(value, [key]);
      if (given === undefined) continue;
      const children = unfold(findDeclared(schemas, key), 'always');
      search(children, given, [...keys, key]);
      if (Object(given) === given || isBlamed(key)) continue;
      // As text, since `coerceTypes` would have changed the value had Ajv come that far.
      const allowedValues = children
        .map(listOptions)
        .find((options) => options && !options.map(String).includes(String(given)));
      if (!allowedValues) continue;
      const instancePath = pointer + toPointerStep(key);
      errors.push({ keyword: 'enum', instancePath, params: { allowedValues } });
    }
  }

  search(branch, unionValue, []);
  return errors.map(toFailure);
}

const toPointer = (keys: KeyPath): string => keys.map((key) => toPointerStep(`${key}`)).join('');
