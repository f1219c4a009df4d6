import { assertOptions, describe } from '../internal/arguments.js';
import { requireTag } from '../locale/tag.js';
import type { ParamFormat } from '../message/param-types.js';
import { parseSignature, type Signature } from '../message/signature.js';
import { isReserved } from './built-in.js';
import { isValidCode, splitCode } from './code.js';
import type { KeyDefinition } from './key.js';

const FORMATS: readonly unknown[] = ['and', 'or', 'label', 'bytes'] satisfies ParamFormat[];

/** Checks what a programmer passed to `caller`, and throws with the cause and the fix. */
export function toDefinition(
  caller: string,
  code: unknown,
  message: unknown,
  options: unknown = {},
): KeyDefinition {
  const where = `${caller}(${describe(code)})`;
  const refusal = (cause: string): TypeError => new TypeError(`${where}: ${cause}`);

  if (typeof code !== 'string' || !isValidCode(code)) {
    throw refusal(
      'malformed code. Join segments of letters, digits, "_" and "-" with dots, as in ' +
        '"booking.seatsLeft". A field’s path has no empty segment.',
    );
  }
  if (isReserved(code)) {
    throw refusal(
      `this code is built in. Reword it in a catalog, or for one field as "${code}@field".`,
    );
  }
  if (typeof message !== 'string' || message.trim() === '') {
    throw refusal(`the message must be some text, not ${describe(message)}.`);
  }
  assertOptions(where, options, {
    params: 'object',
    description: 'string',
    formats: 'object',
    language: 'string',
  });
  const { params = {}, description, formats, language = 'en' } = options as Partial<KeyDefinition>;
  const definition: KeyDefinition = {
    code,
    message,
    language: requireTag(language, `${where}: the language`).name,
    description,
    params: { ...params },
    formats: formats && { ...formats },
  };

  let signature: Signature;
  try {
    signature = parseSignature([definition]);
  } catch (error) {
    throw refusal(`${describe(message)} is not an ICU message: ${(error as Error).message}.`);
  }
  const cause = findParamMistake(caller, definition, signature);
  if (cause) throw refusal(cause);
  return definition;
}

function findParamMistake(
  caller: string,
  { code, params, formats = {} }: KeyDefinition,
  { params: used, quoted }: Signature,
): string | undefined {
  const isName = caller === 'defineOptions' || splitCode(code).base === undefined;
  if (isName && used.size > Number(used.has('position'))) {
    return `a label has no params but {position}. To show a brace, write '{'.`;
  }
  for (const name of ['label', ...Object.keys(params), ...Object.keys(formats)]) {
    if (used.has(name)) continue;
    if (quoted.has(name)) {
      return `an apostrophe turns {${name}} into plain text. Write ’ or '' instead.`;
    }
    if (name !== 'label') {
      return `the message has no {${name}}. Its params are: ${[...used.keys()].join(', ') || 'none'}.`;
    }
  }
  for (const [name, text] of Object.entries(params)) {
    if (text !== undefined && typeof text !== 'string') {
      return `"params" explains {${name}} to translators, so it must be text, not ${describe(text)}.`;
    }
  }
  for (const [name, format] of Object.entries(formats)) {
    if (format !== undefined && !FORMATS.includes(format)) {
      return `the format of {${name}} is ${describe(format)}. Use one of ${FORMATS.join(', ')}.`;
    }
  }
  return undefined;
}
