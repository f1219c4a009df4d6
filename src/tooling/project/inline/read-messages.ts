import type { BuiltInCode } from '../../../registry/built-in.js';
import { callClosure } from './evaluation/calls.js';
import { OUR_PACKAGE } from './evaluation/modules.js';
import { Closure, GrowingList, type Lazy, Unknown, type Value } from './evaluation/values.js';
import { quote, type SourceSite } from './sources/source.js';
import {
  type Codes,
  type Form,
  type Kind,
  pickCode,
  type Validator,
} from './validators/validator.js';

/** A rule, and the argument that may hold its message. */
export interface Slot {
  validator: Validator;
  rule: string;
  codes: Codes | undefined;
  kind: Kind | undefined;
  site: SourceSite;
  /** Where the rule puts its issue, below its own schema. */
  path?: Lazy | undefined;
}

export interface Message extends Slot {
  text: string | Unknown;
  code: BuiltInCode | undefined;
}

/** Deep enough for options with a function that returns options. */
const MAX_DEPTH = 4;
/** The validator's own text, or that of another issue, which is found where it was written. */
const PASSED_ON = /(\.defaultError|\b(i|iss|issue|(issues|errors)\[0\])[?!]?\.message)$/;

/** Finds the messages in an argument, which may be a text, a function or options. */
export function readMessages(
  slot: Slot,
  values: Value[],
  form: Form = 'message',
  depth = 0,
): Message[] {
  if (depth > MAX_DEPTH) return [];
  return values.flatMap((value): Message[] => {
    const items = value instanceof GrowingList ? value.items : value;
    if (form === 'options' && Array.isArray(items)) {
      return items.flatMap((read) => readMessages(slot, read(), form, depth + 1));
    }
    if (value instanceof Closure) {
      const args = value.site.node.params.map(() => () => [new Unknown(value.site)]);
      return readMessages(slot, callClosure(value, args), 'message', depth + 1);
    }
    if (value instanceof Map) {
      const inner = { ...slot, path: value.get('path') ?? slot.path };
      return Object.entries(slot.validator.options).flatMap(([name, codes]) =>
        readMessages(
          codes ? { ...inner, rule: name, codes } : inner,
          value.get(name)?.() ?? [],
          'message',
          depth + 1,
        ),
      );
    }
    if (form === 'options' || (form === 'overload' && value instanceof Unknown)) return [];
    return isOwnMessage(value)
      ? [{ ...slot, text: value, code: pickCode(slot.codes, slot.kind) }]
      : [];
  });
}

function isOwnMessage(value: Value): value is string | Unknown {
  if (!(value instanceof Unknown)) return typeof value === 'string' && value !== '';
  const { site, origin } = value;
  return !OUR_PACKAGE.test(origin.from ?? '') && !PASSED_ON.test(quote(site, site.node));
}
