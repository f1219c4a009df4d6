import { isRecord, toFields } from '../adapter/index.js';
import type { Meta } from './vine-error.js';

/** The options that may be a function of the field. A report holds only what that gave. */
const OPTIONS = ['choices', 'expectedValue'] as const;

/** What a validator's rules were given for one option. */
interface Declared {
  fixed: Set<unknown>;
  /** Whether any rule has a function that takes the field, and so can read the input. */
  readsField: boolean;
}

const declarations = /* @__PURE__ */ new WeakMap<object, Declared[]>();

/** Whether a report's choices or date may come from another field. Only the validator can tell. */
export function mayBeCopy(meta: Meta, validator: unknown): boolean {
  return OPTIONS.some((option, index) => {
    const declared = readDeclarations(validator)?.[index];
    return meta[option] !== undefined && declared?.readsField && !declared.fixed.has(meta[option]);
  });
}

function readDeclarations(validator: unknown): Declared[] | undefined {
  if (!isRecord(validator) || typeof validator.toJSON !== 'function') return undefined;
  if (!declarations.has(validator)) {
    const rules = Object.values(toFields(toFields(validator.toJSON()).refs)).map(toFields);
    const declared = OPTIONS.map((option) => {
      const given = rules.map(({ options }) => toFields(options)[option]);
      const readsField = given.some((each) => typeof each === 'function' && each.length > 0);
      return { fixed: new Set(given), readsField };
    });
    declarations.set(validator, declared);
  }
  return declarations.get(validator);
}
