import { isRecord } from '../../internal/is-record.js';
import type { Subject } from './keyword-rules.js';
import { readOnce } from './read-once.js';

/** What `Compile` or `TypeCompiler.Compile` gives. A bare schema is data, and cannot run itself. */
export interface Compiled {
  Check(input: unknown): boolean;
  Errors(input: unknown): Iterable<unknown>;
  Type?(): unknown;
  Schema?(): unknown;
}

type Compiler = new (context: object, schema: object) => Compiled;

const compiledParts = /* @__PURE__ */ new WeakMap<object, Compiled | undefined>();

export function isCompiled(schema: Partial<Compiled>): boolean {
  return typeof schema.Check === 'function' && typeof schema.Errors === 'function';
}

export function listErrors(compiled: Compiled, input: unknown): unknown[] {
  const errors = readOnce(compiled.Errors(input));
  // The validator of `typebox/schema` gives its verdict before its errors.
  return typeof errors[0] === 'boolean' ? readOnce(errors[1]) : errors;
}

export function toSubject(input: unknown, compiled: Compiled | undefined): Subject {
  if (!compiled) return { input, schema: undefined };
  return {
    input,
    schema: compiled.Type?.() ?? compiled.Schema?.(),
    checkPart(part, value) {
      if (!isRecord(part)) return undefined;
      if (!compiledParts.has(part)) {
        // We import no TypeBox, so the validator's own class compiles the part.
        const Validator = compiled.constructor as Compiler;
        compiledParts.set(part, hasReference(part) ? undefined : new Validator({}, part));
      }
      const compiledPart = compiledParts.get(part);
      return compiledPart && listErrors(compiledPart, value);
    },
  };
}

function hasReference(schema: object): boolean {
  const nodes = new Set([schema]);
  for (const node of nodes) {
    if ('$ref' in node || '$dynamicRef' in node || '$recursiveRef' in node) return true;
    for (const child of Object.values(node))
      if (typeof child === 'object' && child) nodes.add(child);
  }
  return false;
}
