import { describe } from '../internal/arguments.js';
import type { MessageParams, ParamFormat, ParamName } from '../message/param-types.js';
import { labelCode } from './code.js';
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
 * Registers a key and returns it, with its params typed from the ICU message.
 * A code such as `required@email` words an existing code for one field.
 *
 * @example
 * const seatsLeft = defineIssue('booking.seatsLeft', 'Only {left, number} left');
 */
export function defineIssue<
  Message extends string,
  const Formats extends Record<string, ParamFormat> = Record<never, never>,
>(
  code: string,
  message: Message,
  options?: IssueOptions<ParamName<Message>, Formats>,
): IssueKey<MessageParams<Message, Formats>> {
  return register(
    toDefinition('defineIssue', code, message, options),
    !!options?.language,
  ) as never;
}

/**
 * Names a field, as the key `label.<path>`. A `*` in the path stands for any one segment.
 *
 * @example defineLabel('guests.*.email', 'Email address');
 */
export function defineLabel(path: string, text: string, options?: LabelOptions): KeyDefinition {
  if (typeof path !== 'string') {
    throw new TypeError(
      `defineLabel: the path must be text such as "email", not ${describe(path)}.`,
    );
  }
  return register(toDefinition('defineLabel', labelCode(path), text, options), !!options?.language);
}
