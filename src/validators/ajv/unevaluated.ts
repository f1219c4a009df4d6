import { toFields } from '../adapter/index.js';
import { pointerKeys } from '../json-schema/pointer.js';
import { type Failure, isOpenUnion } from './failure.js';
import { findField } from './rules.js';
import type { Subschema } from './schema.js';
import { findSchemas } from './walk.js';

const DEPENDENT = /\/dependentSchemas\/[^/]+(.*)/;

/**
 * A schema that fails evaluates nothing, so after a failed union, `then` or `else`, Ajv also calls
 * that schema's own fields unevaluated. The returned function is given each failure in order, and
 * says whether it is such an echo. Only the schema can tell it from a key that nothing declares.
 */
export function createEchoTest(
  errors: readonly unknown[],
  root: Subschema | undefined,
): (failure: Failure) => boolean {
  if (!errors.some(isUnevaluated)) return () => false;
  const failed = new Set<string>();
  return (failure) => {
    const { keyword, pointer, schemaPath } = failure;
    if (isOpenUnion(failure) || keyword === 'if') failed.add(pointer);
    const below = DEPENDENT.exec(schemaPath)?.[1];
    if (below !== undefined) {
      const depth = below.match(/\/(properties\/[^/]*|items)(?=\/)/g)?.length ?? 0;
      failed.add(
        pointer
          .split('/')
          .slice(0, -depth || undefined)
          .join('/'),
      );
    }
    if (!keyword.startsWith('unevaluated') || !failed.has(pointer)) return false;
    const field = findField(failure);
    if (!root || field === undefined) return true;
    return findSchemas(root, pointerKeys(pointer), 'all').some((schema) =>
      mayEvaluate(schema, field),
    );
  };
}

function isUnevaluated(error: unknown): boolean {
  const { keyword } = toFields(error);
  return keyword === 'unevaluatedProperties' || keyword === 'unevaluatedItems';
}

function mayEvaluate(schema: Subschema, field: string): boolean {
  const { patternProperties, additionalProperties } = schema.keywords;
  return (
    !!(patternProperties || additionalProperties) || schema.find('properties', field).length > 0
  );
}
