import { validate, validateSync } from 'class-validator';
import { isRecord, type RunContext, type RunResult } from '../adapter/index.js';
import { importTransformer, toInstance } from './instance.js';
import { appliesTo, findConstraint, listDecorations } from './metadata.js';

/** Makes the input an instance of the class and validates that, as Nest's `ValidationPipe` does. */
export function runClass(
  schema: unknown,
  input: unknown,
  { mode, libraryOptions }: RunContext,
): RunResult | Promise<RunResult> {
  if (!isRecord(input)) {
    return { issues: [{ constraints: { [input === undefined ? 'isDefined' : 'isObject']: '' } }] };
  }
  const type = schema as new () => object;
  // Before 0.14, a nested object of no known class passes unchecked without this option.
  const options = { forbidUnknownValues: true, ...libraryOptions };
  const runAsync = async (value: object) => toResult(value, await validate(value, options));
  if (mode !== 'sync') return importTransformer().then(() => runAsync(toInstance(type, input)));
  const value = toInstance(type, input);
  // `validateSync` would skip an asynchronous rule, and so let a wrong value pass.
  return hasAsyncRule(value) ? runAsync(value) : toResult(value, validateSync(value, options));
}

const toResult = (value: object, issues: unknown[]): RunResult =>
  issues.length > 0 ? { issues } : { value };

function hasAsyncRule(root: object): boolean {
  const asynchronous = listDecorations().filter((decoration) => {
    const constraint = findConstraint(decoration);
    const method = (decoration.constraintCls as Class | undefined)?.prototype.validate;
    return constraint?.async || method?.constructor.name === 'AsyncFunction';
  });
  if (asynchronous.length === 0) return false;
  const objects = new Set([root]);
  for (const object of objects) {
    if (asynchronous.some((decoration) => appliesTo(decoration, object))) return true;
    for (const inner of Object.values(object)) {
      if (typeof inner === 'object' && inner !== null) objects.add(inner);
    }
  }
  return false;
}

interface Class {
  prototype: { validate?: () => unknown };
}
