/** What class-validator records of one decorator on one property. */
export interface Decoration {
  type: string;
  /** The class, or the name of a schema. */
  target: unknown;
  propertyName: string;
  constraintCls?: unknown;
  /** The decorator's arguments. */
  constraints?: unknown[];
  message?: unknown;
  each?: boolean;
}

/** The rule behind a decorator. */
interface Constraint {
  name?: string;
  async?: boolean;
  instance: {
    validate(value: unknown, args: object): unknown;
    defaultMessage?(args: object): string;
  };
}

interface Storage {
  /** A list before 0.14.1, and by class since. */
  validationMetadatas: Decoration[] | Map<unknown, Decoration[]>;
  getTargetValidatorConstraints(constraintClass: unknown): Constraint[];
}

/** Every copy of class-validator in a process shares this. */
const findStorage = (): Storage | undefined =>
  (globalThis as { classValidatorMetadataStorage?: Storage }).classValidatorMetadataStorage;

export function listDecorations(): Decoration[] {
  const all = findStorage()?.validationMetadatas ?? [];
  return Array.isArray(all) ? all : [...all.values()].flat();
}

export function findConstraint({ constraintCls }: Decoration): Constraint | undefined {
  return findStorage()?.getTargetValidatorConstraints(constraintCls)[0];
}

/** Whether a decorator stands in the class of `object`, or in one that it extends. */
export function appliesTo({ target }: Decoration, object: unknown): boolean {
  return typeof target === 'function' && object instanceof target;
}
