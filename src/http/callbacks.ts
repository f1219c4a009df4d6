import { warnOnce } from '../internal/warn-once.js';

/** Calls a function among the options, which must be synchronous. `name` is that of the option. */
export type Invoke = <Value>(
  caller: string,
  name: string,
  callback: () => Value,
) => Value | undefined;

const describePromise = (caller: string, name: string): string =>
  `${caller}: "${name}" returned a promise. Load what it needs in an earlier middleware.`;

/** For a middleware, whose errors the framework answers and logs. */
export const invokeOrThrow: Invoke = (caller, name, callback) => {
  const value = callback();
  if (!dropPromise(value)) return value;
  if (value instanceof Promise) throw new TypeError(describePromise(caller, name));
  warnOnce(describePromise(caller, name));
  return undefined;
};

/**
 * For an error handler, which must still answer the error that it was given. Unlike `callApp`, it
 * also warns of a promise that resolves: an async `shouldHandle` would be ignored without a word.
 */
export const invokeOrSkip: Invoke = (caller, name, callback) => {
  try {
    const value = callback();
    if (!dropPromise(value)) return value;
    warnOnce(describePromise(caller, name));
  } catch {
    warnOnce(
      `${caller}: "${name}" failed, and was skipped. The error may contain request data, so it is ` +
        'not shown: catch it in your function to see it.',
    );
  }
  return undefined;
};

/** Whether a value is a promise. Nobody will await it, and its rejection would end the process. */
function dropPromise(value: unknown): boolean {
  if (typeof (value as PromiseLike<unknown> | undefined)?.then !== 'function') return false;
  Promise.resolve(value).catch(() => {});
  return true;
}
