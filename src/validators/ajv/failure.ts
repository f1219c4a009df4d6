import { isRecord } from '../adapter/index.js';
import { readPointer, toPointerStep } from '../json-schema/pointer.js';
import type { Range } from './batches.js';
import { upgradeError } from './old-error.js';
import type { Subschema } from './schema.js';

/** The part of an Ajv error that we read. Fastify's `error.validation` fits it too. */
export interface AjvError {
  readonly keyword?: string | undefined;
  readonly instancePath?: string | undefined;
  readonly schemaPath?: string | undefined;
  readonly params?: object | undefined;
  readonly message?: string | undefined;
}

/** An Ajv error with every field in place, however malformed it came. */
export interface Failure {
  keyword: string;
  /** A JSON Pointer to the value, or to the field whose name is at fault. */
  pointer: string;
  schemaPath: string;
  params: Record<string, unknown>;
  message: string | undefined;
  /** Whether it is about a field's name, under `propertyNames`. */
  isAboutName: boolean;
  /** Whether its limit comes from the input, through `$data`, where that is known. */
  usesData: boolean | undefined;
  /** Whether it may be from Ajv 6, which checks `required` in between the fields. */
  isOld: boolean;
  /** For `anyOf` and `oneOf`, the failures of all the branches in one row. */
  members: Failure[];
  /** The same by branch, and the schemas that the union may be in, where the schema told them. */
  parts?: Part[];
  holders?: Subschema[];
  /** The errors after it that are not read yet, and that stand or fall with it. */
  rest?: Range[];
}

/** A branch of a union, with its failures. */
export interface Part {
  schema: Subschema;
  failures: Failure[];
}

export const isData = (limit: unknown): boolean => isRecord(limit) && '$data' in limit;

const toText = (value: unknown): string => (typeof value === 'string' ? value : '');

export function toFailure(given: unknown): Failure {
  const error = isRecord(given) ? upgradeError(given) : {};
  const params = isRecord(error.params) ? error.params : {};
  const name = error.keyword === 'propertyNames' ? params.propertyName : error.propertyName;
  const isAboutName = typeof name === 'string';
  const step = isAboutName ? toPointerStep(name) : '';
  return {
    keyword: toText(error.keyword),
    pointer: readPointer(error.instancePath) + step,
    schemaPath: toText(error.schemaPath),
    params,
    message: toText(error.message) || undefined,
    isAboutName,
    usesData: error.schema === undefined ? undefined : isData(error.schema),
    isOld: error.dataPath !== undefined,
    members: [],
  };
}

/** Whether a pointer or a schema path lies below another. */
export function isBelow(path: string, parent: string): boolean {
  return path[parent.length] === '/' && path.startsWith(parent);
}

export function isWithin({ pointer }: Failure, parent: string): boolean {
  return pointer === parent || isBelow(pointer, parent);
}

/** The path of the schema that holds a failure's keyword. */
export function findHolder({ schemaPath }: Failure): string {
  return schemaPath.slice(0, Math.max(0, schemaPath.lastIndexOf('/')));
}

export function isUnion({ keyword }: Failure): boolean {
  return keyword === 'anyOf' || keyword === 'oneOf';
}

/** Whether no branch of a union passed. A `oneOf` also fails when two of them do. */
export function isOpenUnion(failure: Failure): boolean {
  return isUnion(failure) && !failure.params.passingSchemas;
}

/** The number of the union's branch that a failure is in, unless a `$ref` hides it. */
export function branchNumber({ schemaPath }: Failure, union: Failure): number | undefined {
  if (!isBelow(schemaPath, union.schemaPath)) return undefined;
  return Number.parseInt(schemaPath.slice(union.schemaPath.length + 1), 10);
}
