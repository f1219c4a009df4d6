import { isRecord, toFields } from '../adapter/index.js';
import type { Subject } from './keyword-rules.js';
import { readOnce } from './read-once.js';
import { readReferences, standsAlone } from './references.js';

/** What `Compile` or `TypeCompiler.Compile` gives. A bare schema is data, and cannot run itself. */
export interface Compiled {
  Check(input: unknown): boolean;
  Errors(input: unknown): Iterable<unknown>;
  Type?(): unknown;
  Schema?(): unknown;
  Context?(): unknown;
}

type Compiler = new (context: object, schema: object) => Compiled;

const surveys = /* @__PURE__ */ new WeakMap<Compiled, Omit<Subject, 'input'>>();

export function isCompiled(schema: Partial<Compiled>): boolean {
  return typeof schema.Check === 'function' && typeof schema.Errors === 'function';
}

export function listErrors(compiled: Compiled, input: unknown): unknown[] {
  const errors = readOnce(compiled.Errors(input));
  // The validator of `typebox/schema` gives its result before its errors.
  return typeof errors[0] === 'boolean' ? readOnce(errors[1]) : errors;
}

export function toSubject(input: unknown, compiled: Compiled | undefined): Subject {
  if (!compiled) return { input, schema: undefined };
  const survey = surveys.get(compiled) ?? readCompiled(compiled);
  surveys.set(compiled, survey);
  return { ...survey, input };
}

function readCompiled(compiled: Compiled): Omit<Subject, 'input'> {
  const schema = compiled.Type?.() ?? compiled.Schema?.();
  const references = readReferences(schema, toFields(compiled.Context?.()));
  const parts = new Map<object, Compiled | undefined>();
  // We import no TypeBox, so the validator's own class compiles a part.
  const Validator = compiled.constructor as Compiler;
  return {
    schema,
    references,
    checkPart(part, value) {
      if (!isRecord(part)) return undefined;
      if (!parts.has(part)) {
        parts.set(
          part,
          standsAlone(part, references) ? new Validator({ ...references }, part) : undefined,
        );
      }
      const compiledPart = parts.get(part);
      return compiledPart && listErrors(compiledPart, value);
    },
  };
}
