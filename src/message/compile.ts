import {
  ARGUMENT,
  type ChoiceElement,
  type Element,
  LITERAL,
  listParamNames,
  NUMBER,
  PLURAL_CATEGORIES,
  POUND,
  SELECT,
} from './ast.js';
import { createDateStyle } from './date-format.js';
import type { Formatter } from './formatter.js';
import { createNumberStyle } from './number-format.js';
import type { Json, Params } from './params.js';

/** What a message needs to know about its user. */
export interface RenderContext {
  formatter: Formatter;
  timeZone: string;
  /** The tags that the user asked for, best first. */
  accepted?: readonly { family: string; fullName: string }[];
  /** Names the field at a path. */
  getLabel(path: string): string;
}

/** `count` is what a `#` stands for, inside a plural. */
type Render = (params: Params, context: RenderContext, count?: Json) => string;

export interface CompiledMessage {
  /** The params that `render` needs, `label` included. */
  params: readonly string[];
  /** Whether it always gives some text, so that nobody has to look. */
  isNeverBlank: boolean;
  render: Render;
  /** The whole message, if it has no placeholder. Then it needs no context. */
  literal: string | undefined;
}

/** Compiles a parsed message to a function, which serves every region and time zone. */
export function compileMessage(elements: readonly Element[]): CompiledMessage {
  const [first] = elements;
  return {
    params: listParamNames(elements),
    isNeverBlank: isNeverBlank(elements),
    render: compileSequence(elements),
    literal: elements.length === 1 && first?.type === LITERAL ? first.value : undefined,
  };
}

function isNeverBlank(elements: readonly Element[]): boolean {
  return elements.some((element) =>
    'options' in element
      ? Object.values(element.options).every(({ value }) => isNeverBlank(value))
      : element.type === LITERAL && element.value.trim() !== '',
  );
}

/**
 * The text around a placeholder becomes part of its function, and the text around a plural part
 * of each form. A typical message is then two calls and two concatenations.
 */
function compileSequence(elements: readonly Element[], before = '', after = ''): Render {
  const [first, last] = [elements[0], elements.at(-1)];
  if (first?.type === LITERAL)
    return compileSequence(elements.slice(1), before + first.value, after);
  if (last?.type === LITERAL)
    return compileSequence(elements.slice(0, -1), before, last.value + after);
  if (!first) {
    const text = before + after;
    return () => text;
  }
  if (elements.length === 1) return compileElement(first, before, after);
  const middle = elements.length >> 1;
  const head = compileSequence(elements.slice(0, middle), before);
  const tail = compileSequence(elements.slice(middle), '', after);
  return (params, context, count) => head(params, context, count) + tail(params, context, count);
}

function compileElement(
  element: Exclude<Element, { type: typeof LITERAL }>,
  before: string,
  after: string,
): Render {
  if (element.type === POUND) {
    return (_, { formatter, timeZone }, count) =>
      before + formatter.number(count as Json, timeZone) + after;
  }
  if ('options' in element) return compileChoice(element, before, after);
  const { value: name } = element;
  if (element.type === ARGUMENT) {
    const { format } = element;
    return (params, { formatter, timeZone, getLabel }) => {
      const value = params[name] as Json;
      const shown = format === 'label' ? toLabels(value, getLabel) : value;
      return before + formatter.plain(shown, timeZone, format) + after;
    };
  }
  const { intlOptions } = element;
  if (element.type === NUMBER) {
    const style = intlOptions && createNumberStyle(intlOptions);
    return (params, { formatter, timeZone }) =>
      before + formatter.number(requireValue(params, name), timeZone, style) + after;
  }
  const style = createDateStyle(intlOptions ?? {});
  return (params, { formatter, timeZone }) =>
    before + formatter.date(requireValue(params, name), timeZone, style) + after;
}

function toLabels(paths: Json, getLabel: RenderContext['getLabel']): Json {
  if (Array.isArray(paths)) return paths.map((path) => toLabels(path, getLabel));
  return typeof paths === 'string' ? getLabel(paths) : paths;
}

function compileChoice(
  { type, value: name, options, offset, pluralType = 'cardinal' }: ChoiceElement,
  before: string,
  after: string,
): Render {
  const branches = new Map(
    Object.entries(options).map(([form, { value }]) => [
      form,
      compileSequence(value, before, after),
    ]),
  );
  const findBranch = (form: string) => (branches.get(form) ?? branches.get('other')) as Render;
  if (type === SELECT) return (params, context) => findBranch(`${params[name]}`)(params, context);

  const byCategory = PLURAL_CATEGORIES.map(findBranch);
  const hasExactForms = [...branches.keys()].some((form) => form[0] === '=');
  return (params, context) => {
    const value = requireValue(params, name);
    // With nothing to subtract, a bigint keeps every digit.
    const count = offset ? Number(value) - offset : value;
    const exact = hasExactForms ? branches.get(`=${value}`) : undefined;
    const branch = exact ?? byCategory[context.formatter.pluralCategory(Number(count), pluralType)];
    return (branch as Render)(params, context, count);
  };
}

/** "At least null" would be no true message. */
function requireValue(params: Params, name: string): Json {
  const value = params[name] as Json;
  if (value === null) throw new TypeError(`{${name}} is null, and must be a number or a date.`);
  return value;
}
