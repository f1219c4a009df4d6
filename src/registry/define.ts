import { describe } from '../internal/arguments.js';
import { isRecord } from '../internal/is-record.js';
import type { MessageParams, ParamFormat, ParamName } from '../message/param-types.js';
import { labelCode, optionCode } from './code.js';
import { toDefinition } from './definition.js';
import type { IssueKey, KeyDefinition } from './key.js';
import { register } from './registry.js';

interface LabelOptions {
  /** Tells a translator where and why the text appears. */
  description?: string;
  /** The language of the text. Defaults to the localizer's `sourceLanguage`, which defaults to `en`. */
  language?: string;
}

interface IssueOptions<Name extends string, Formats> extends LabelOptions {
  /** Tells a translator what each param means. */
  params?: { [Param in Name | 'label']?: string };
  /** Shows a param as a list (`and`, `or`), as a field's `label`, or as a file size (`bytes`). */
  formats?: Formats & Record<Exclude<keyof Formats, Name>, never>;
}

/**
 * Registers a key and returns it. The types of its params come from the ICU message. A code such as
 * `required@email` sets the message of an existing code for one field.
 *
 * @example
 * const seatsLeft = defineIssue('booking.seatsLeft', 'Only {left, number} left');
 */
export function defineIssue<
  Message extends string,
  const Formats extends Record<string, ParamFormat> = Record<never, never>,
  Code extends string = string,
>(
  code: Code,
  message: Message,
  options?: IssueOptions<ParamName<Message>, Formats>,
): IssueKey<MessageParams<Message, Formats>, Code> {
  return define('defineIssue', code, message, options) as never;
}

/**
 * Defines the name of a field, as the key `label.<path>`. A `*` in the path matches any one
 * segment.
 *
 * @example defineLabel('guests.*.email', 'Email address');
 */
export function defineLabel(path: string, text: string, options?: LabelOptions): KeyDefinition {
  return define('defineLabel', labelCode(requirePath('defineLabel', path)), text, options);
}

/**
 * Defines the names of a field's options, as the keys `option.<path>.<value>`. The path is matched
 * as in `defineLabel`.
 *
 * @example defineOptions('delivery', { home_delivery: 'Home delivery', pickup: 'Pickup point' });
 */
export function defineOptions<Value extends string | number>(
  path: string,
  texts: Readonly<Record<Value, string>>,
  options?: LabelOptions,
): Record<Value, KeyDefinition> {
  const caller = 'defineOptions';
  requirePath(caller, path);
  if (!isRecord(texts)) {
    throw new TypeError(`${caller}: expected an object of texts by value, not ${describe(texts)}.`);
  }
  return Object.fromEntries(
    Object.entries<string>(texts).map(([value, text]) => [
      value,
      define(caller, optionCode(path, value), text, options),
    ]),
  ) as never;
}

function define(caller: string, code: string, text: string, options?: LabelOptions): IssueKey {
  return register(toDefinition(caller, code, text, options), !!options?.language);
}

function requirePath(caller: string, path: unknown): string {
  if (typeof path === 'string') return path;
  throw new TypeError(`${caller}: the path must be text such as "email", not ${describe(path)}.`);
}
