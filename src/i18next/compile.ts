import { type CompiledMessage, compileMessage, type RenderContext } from '../message/compile.js';
import type { Json } from '../message/params.js';
import type { Signature } from '../message/signature.js';
import { type MessageDiagnostic, parseTemplate } from '../message/template.js';
import type { Counted } from './counted.js';
import { formatWithInstance } from './format.js';
import { inspect } from './inspect.js';
import type { Filler } from './interpolate.js';
import type { Origin } from './origin.js';
import { createCounter, type Forms, selectForm } from './plurals.js';

/** Makes one message of a key's texts, which the instance's interpolator renders. */
export function compile(
  code: string,
  forms: Forms,
  signature: Signature | undefined,
  origin: Origin,
): CompiledMessage | MessageDiagnostic {
  const texts = [...forms.values()];
  const names = inspect(texts, signature, origin);
  if ('rule' in names) return names;
  const defaults = origin.instance.options.interpolation?.defaultVariables ?? {};
  // The rest may come from elsewhere, and are checked when the text is rendered.
  const isParam = (name: string): boolean =>
    signature?.params.has(name) ||
    name === 'label' ||
    !(name === 'count' || name.includes('.') || Object.hasOwn(defaults, name));
  const findCounted = createCounter(code, forms, names);
  const styles = compileSourceStyles(signature);

  function createFiller(context: RenderContext, counted: Counted | undefined): Filler {
    return {
      show(placeholder, variables) {
        const { name, format } = placeholder;
        if (/undefined|function/.test(typeof placeholder.value)) {
          throw new TypeError(`it needs {${name}}, which the issue does not have.`);
        }
        const value = placeholder.value as Json;
        const param = name === 'count' && counted && !styles.has(name) ? counted.name : name;
        // Only the source knows that a list is one of choices, with "or", or one of fields.
        const isSourceList = format === 'list' && signature?.formats[param] !== undefined;
        if (format ? !isSourceList : origin.instance.options.interpolation?.alwaysFormat) {
          const formatted = formatWithInstance(placeholder, variables, origin, context);
          if (formatted !== value && typeof formatted !== 'object') return `${formatted}`;
          if (format && format !== 'list') return asFormatted(formatted, format);
        }
        const style = styles.get(param);
        if (style) return style.render({ [param]: value }, context);
        const isDefault = Object.hasOwn(defaults, name) && defaults[name] === value;
        return isDefault ? `${value}` : context.formatter.plain(value, context.timeZone);
      },
      findNested(key, options) {
        const languages = origin.listNestedLanguages(context);
        return origin.findNested(key, { ordinal: counted?.isOrdinal, ...options }, languages);
      },
    };
  }

  return {
    params: names.filter(isParam),
    isNeverBlank: false,
    literal: undefined,
    render(params, context) {
      const counted = findCounted(params);
      const variables = { ...defaults, ...params };
      let text = forms.get('');
      if (counted) {
        const count = params[counted.name];
        if (count === undefined || count === null) {
          throw new TypeError(`it needs a number in {${counted.name}}.`);
        }
        text = selectForm(forms, Number(count), counted.isOrdinal, context.formatter);
        if (!styles.has('count')) variables.count = count;
      } else if (text === undefined && forms.size > 1) {
        throw new TypeError('it has plural suffixes, but the issue has no number to count.');
      }
      // A missing form gives a blank text, which is skipped.
      return origin.interpolate(text ?? '', variables, createFiller(context, counted));
    },
  };
}

function asFormatted(value: unknown, format: string): string {
  if (typeof value === 'object')
    throw new TypeError(`the format "${format}" did not return a string.`);
  return `${value}`;
}

/** For each param of the source, a message that shows it as the source does. */
function compileSourceStyles(signature: Signature | undefined): Map<string, CompiledMessage> {
  const styles = new Map<string, CompiledMessage>();
  for (const name of signature?.params.keys() ?? []) {
    const template = parseTemplate(`{${name}}`, signature);
    if (!('rule' in template)) styles.set(name, compileMessage(template));
  }
  return styles;
}
