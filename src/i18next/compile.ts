import { LITERAL } from '../message/ast.js';
import { type CompiledMessage, compileMessage, type RenderContext } from '../message/compile.js';
import type { Json, Params } from '../message/params.js';
import type { Signature } from '../message/signature.js';
import { parseTemplate, swallowedParams } from '../message/template.js';
import { formatWithInstance } from './format.js';
import { listShownNames } from './inspect.js';
import type { Variables } from './instance.js';
import { interpolate, type Placeholder } from './interpolate.js';
import { findNested, listNestedLanguages, type Origin } from './nested.js';
import { createCounter, type Forms, selectForm } from './plurals.js';

/**
 * Makes one message of the texts under `key`, which the instance's interpolator renders. For an
 * inline text, `key` is its source and `code` is that of its rule.
 */
export function compile(
  key: string,
  code: string,
  forms: Forms,
  signature: Signature | undefined,
  origin: Origin,
): CompiledMessage {
  const names = listShownNames(forms.values(), signature, origin);
  const { alwaysFormat, defaultVariables = {} } = origin.instance.options.interpolation ?? {};
  // The rest may come from elsewhere, and are checked when the text is rendered.
  const isParam = (name: string): boolean =>
    signature?.params.has(name) ||
    name === 'label' ||
    !(name === 'count' || name.includes('.') || Object.hasOwn(defaultVariables, name));
  const findCounted = createCounter(code, forms, names);
  const styles = compileSourceStyles(signature);

  /** `param` is the source's name for the value. */
  function show(found: Placeholder, param: string, variables: Variables, context: RenderContext) {
    const { name, value, format } = found;
    if (/undefined|function/.test(typeof value)) {
      throw new TypeError(`it needs {${name}}, which the issue does not have.`);
    }
    // Only the source knows that a list is one of choices, with "or", or one of fields.
    const isSourceList = format === 'list' && signature?.formats[param] !== undefined;
    if (format ? !isSourceList : alwaysFormat) {
      const formatted = formatWithInstance(found, variables, origin, context);
      const hasFallback = !format || format === 'list';
      if (typeof formatted !== 'object' && !(hasFallback && formatted === value)) {
        return `${formatted}`;
      }
      if (!hasFallback) throw new TypeError(`the format "${format}" did not return a string.`);
    }
    const style = styles.get(param);
    if (style) return style.render({ [param]: value as Json }, context);
    const isDefault = Object.hasOwn(defaultVariables, name) && defaultVariables[name] === value;
    return isDefault ? `${value}` : context.formatter.plain(value as Json, context.timeZone);
  }

  /** A param in single braces is ICU, which would show as it is. Other braces are plain text. */
  function checkBraces(value: string, params: Params): void {
    const name = swallowedParams([{ type: LITERAL, value }], signature).find(
      (each) =>
        (signature || /^(label|position)$/.test(each) || Object.hasOwn(params, each)) &&
        !key.includes(`{${each}}`),
    );
    if (name === undefined) return;
    throw new SyntaxError(
      `it has the param {${name}} in single braces. Use the syntax of i18next, or add i18next-icu.`,
    );
  }

  return {
    params: names.filter(isParam),
    isNeverBlank: false,
    literal: undefined,
    render(params, context) {
      const counted = findCounted(params);
      // A missing form gives a blank text, which is skipped.
      const text = selectForm(forms, counted, params, context.formatter) ?? '';
      const alias = styles.has('count') ? undefined : counted?.name;
      const variables: Variables = { ...defaultVariables, ...params };
      if (alias) variables.count = params[alias];
      const count = typeof variables.count === 'number' ? variables.count : undefined;
      return interpolate(origin.instance, text, variables, {
        format: (found) =>
          show(found, (found.name === 'count' && alias) || found.name, variables, context),
        check: (filled) => filled.includes('{') && checkBraces(filled, params),
        findNested(nested, options) {
          const all = { count, ordinal: counted?.isOrdinal, ...options };
          return findNested(origin, nested, all, listNestedLanguages(origin, context.accepted));
        },
      });
    },
  };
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
