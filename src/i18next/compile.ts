import { unknownParam } from '../localizer/translation.js';
import { PLURAL_CATEGORIES } from '../message/ast.js';
import { type CompiledMessage, compileMessage } from '../message/compile.js';
import type { Json } from '../message/params.js';
import type { Signature } from '../message/signature.js';
import { type MessageDiagnostic, parseTemplate } from '../message/template.js';
import { splitCode } from '../registry/code.js';
import { findKey } from '../registry/registry.js';
import { type Counted, countedParam } from './counted.js';
import { formatWithInstance } from './format.js';
import { type Origin, type Placeholder, parseText } from './syntax.js';

/** A key's texts by plural suffix, such as `one` or `ordinal_two`. `""` has the one without. */
export type Forms = Map<string, string>;

/** With no options these are ours to format, so they follow the reader's region and never round. */
const ICU_STYLES = /* @__PURE__ */ new Map([
  ['', ''],
  ['list', ''],
  ['number', ', number'],
  ['datetime', ', date'],
]);

const PARAM_NAME = /^[\p{L}\p{N}_]+$/u;

/**
 * Rewrites a key's texts as one ICU message, so that they are compiled as any catalog's
 * are. `t` is never called: it would take params for options, and for syntax.
 */
export function compile(
  code: string,
  forms: Forms,
  signature: Signature | undefined,
  origin: Origin,
): CompiledMessage | MessageDiagnostic {
  const counted = findCounted(code, forms);
  const defaults = origin.instance.options.interpolation?.defaultVariables ?? {};
  /** The placeholders that the instance formats, by the param that stands in for each. */
  const slots = new Map<string, Placeholder>();
  let unknown: string | undefined;

  function resolve(part: string | Placeholder): string | Placeholder {
    if (typeof part === 'string' || signature?.params.has(part.name)) return part;
    const { name, format } = part;
    if (name === 'count' && counted) return { name: counted.name, format };
    if (name === 'label' || !Object.hasOwn(defaults, name)) return part;
    return format
      ? formatWithInstance(defaults[name] as Json, format, origin, 'UTC')
      : `${defaults[name]}`;
  }

  function toArgument({ name, format }: Placeholder): string {
    if (!PARAM_NAME.test(name)) unknown ??= name;
    const style = ICU_STYLES.get(format);
    if (style !== undefined) return `{${name}${style}}`;
    const slot = `__formatted${slots.size}`;
    slots.set(slot, { name, format });
    return `{${slot}}`;
  }

  function toIcu(text: string, isInPlural: boolean): string {
    let icu = '';
    let literal = '';
    for (const part of parseText(text, origin).map(resolve)) {
      if (typeof part === 'string') literal += part;
      else [icu, literal] = [icu + quote(literal, isInPlural) + toArgument(part), ''];
    }
    return icu + quote(literal, isInPlural);
  }

  let message: string;
  try {
    message = counted ? toPlural(counted, forms, toIcu) : toIcu(forms.get('') ?? '', false);
  } catch (error) {
    return { rule: 'syntax', message: `It does not parse: ${(error as Error).message}.` };
  }
  if (unknown !== undefined) return unknownParam(unknown);
  const template = parseTemplate(message, signature);
  if ('rule' in template) return template.rule === 'quoted-param' ? SINGLE_BRACES : template;
  const compiled = compileMessage(template);
  return slots.size > 0 ? withSlots(compiled, slots, origin) : compiled;
}

const SINGLE_BRACES: MessageDiagnostic = {
  rule: 'syntax',
  message: 'It has a param in single braces. Use the syntax of i18next, or add i18next-icu.',
};

function findCounted(code: string, forms: Forms): Counted | undefined {
  const { base } = splitCode(code);
  if (base === undefined) return undefined;
  const keys = [code, base].flatMap((each) => findKey(each) ?? []);
  if (keys.length > 0) return keys.map(countedParam).find(Boolean);
  // A code with no key, such as another service's, has only i18next's own rule to go by.
  return forms.size > Number(forms.has('')) ? { name: 'count', isOrdinal: false } : undefined;
}

/** A form that nothing stands in for stays empty, and an empty text is skipped. */
function toPlural(
  { name, isOrdinal }: Counted,
  forms: Forms,
  toIcu: (text: string, isInPlural: boolean) => string,
): string {
  const findForm = (category: string): string | undefined =>
    (isOrdinal ? forms.get(`ordinal_${category}`) : undefined) ?? forms.get(category);
  const options = PLURAL_CATEGORIES.map((category) => {
    const text = findForm(category) ?? forms.get('') ?? findForm('other') ?? '';
    return `${category} {${toIcu(text, true)}}`;
  });
  // i18next reads `_zero` for 0 in every language.
  const zero = isOrdinal ? undefined : forms.get('zero');
  if (zero) options.push(`=0 {${toIcu(zero, true)}}`);
  return `{${name}, ${isOrdinal ? 'selectordinal' : 'plural'}, ${options.join(' ')}}`;
}

/** Makes text literal for ICU, where `#` is syntax only inside a plural. */
function quote(text: string, isInPlural: boolean): string {
  return text.replaceAll("'", "''").replace(isInPlural ? /[{}#][{}#']*/g : /[{}][{}']*/g, "'$&'");
}

function withSlots(
  message: CompiledMessage,
  slots: Map<string, Placeholder>,
  origin: Origin,
): CompiledMessage {
  return {
    ...message,
    params: [...new Set(message.params.map((name) => slots.get(name)?.name ?? name))],
    render(params, context) {
      const derived = { ...params };
      for (const [slot, { name, format }] of slots) {
        derived[slot] = formatWithInstance(params[name] as Json, format, origin, context.timeZone);
      }
      return message.render(derived, context);
    },
  };
}
