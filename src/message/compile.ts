import {
  ARGUMENT,
  type ArgumentElement,
  type ChoiceElement,
  type Element,
  LITERAL,
  listParamNames,
  NUMBER,
  PLURAL,
  PLURAL_CATEGORIES,
  POUND,
  SELECT,
  type StyledElement,
} from './ast.js';
import { createDateStyle } from './date-format.js';
import type { Formatter } from './formatter.js';
import { createNumberStyle } from './number-format.js';
import type { Json, Params } from './params.js';

/** What a message needs to know about its reader. */
export interface RenderContext {
  formatter: Formatter;
  timeZone: string;
  /** Names the field at a path. */
  getLabel(path: string): string;
}

type Render = (params: Params, context: RenderContext) => string;

export interface CompiledMessage {
  /** The params that `render` needs, `label` included. */
  params: readonly string[];
  /** Whether it always gives some text, so that nobody has to look. */
  isNeverBlank: boolean;
  render: Render;
}

/** Compiles a parsed message to a function, which serves every region and time zone. */
export function compileMessage(elements: readonly Element[]): CompiledMessage {
  return {
    params: listParamNames(elements),
    isNeverBlank: isNeverBlank(elements),
    render: compileSequence(elements),
  };
}

function isNeverBlank(elements: readonly Element[]): boolean {
  return elements.some((element) =>
    'options' in element
      ? Object.values(element.options).every(({ value }) => isNeverBlank(value))
      : element.type === LITERAL && element.value.trim() !== '',
  );
}

/** `plural` is the one that a `#` among these elements belongs to. */
function compileSequence(elements: readonly Element[], plural?: ChoiceElement): Render {
  let start = '';
  const parts: { render: Render; textAfter: string }[] = [];
  for (const element of elements) {
    const last = parts.at(-1);
    if (element.type !== LITERAL) {
      parts.push({ render: compileElement(element, plural), textAfter: '' });
    } else if (last) last.textAfter += element.value;
    else start += element.value;
  }
  if (parts.length === 0) return () => start;
  return (params, context) => {
    let text = start;
    for (const { render, textAfter } of parts) text += render(params, context) + textAfter;
    return text;
  };
}

function compileElement(
  element: Exclude<Element, { type: typeof LITERAL }>,
  plural: ChoiceElement | undefined,
): Render {
  switch (element.type) {
    case ARGUMENT:
      return compileArgument(element);
    case SELECT:
      return compileSelect(element);
    case PLURAL:
      return compilePlural(element);
    case POUND:
      return compilePound(plural as ChoiceElement);
    case NUMBER:
      return compileNumber(element);
    default:
      return compileDate(element);
  }
}

function compileArgument({ value: name, format }: ArgumentElement): Render {
  return (params, { formatter, timeZone, getLabel }) => {
    const value = params[name] as Json;
    return formatter.plain(
      format === 'label' ? toLabels(value, getLabel) : value,
      timeZone,
      format,
    );
  };
}

function toLabels(paths: Json, getLabel: RenderContext['getLabel']): Json {
  if (Array.isArray(paths)) return paths.map((path) => toLabels(path, getLabel));
  return typeof paths === 'string' ? getLabel(paths) : paths;
}

function compileNumber({ value: name, intlOptions }: Omit<StyledElement, 'type'>): Render {
  const style = intlOptions && createNumberStyle(intlOptions);
  return (params, { formatter, timeZone }) =>
    formatter.number(requireValue(params, name), timeZone, style);
}

function compileDate({ value: name, intlOptions = {} }: StyledElement): Render {
  const style = createDateStyle(intlOptions);
  return (params, { formatter, timeZone }) =>
    formatter.date(requireValue(params, name), timeZone, style);
}

function compilePound({ value: name, offset }: ChoiceElement): Render {
  // With nothing to subtract, a bigint keeps every digit.
  if (!offset) return compileNumber({ value: name });
  return (params, { formatter, timeZone }) =>
    formatter.number(Number(params[name]) - offset, timeZone);
}

function compileSelect(select: ChoiceElement): Render {
  const branches = compileBranches(select);
  const other = branches.get('other') as Render;
  return (params, context) => (branches.get(`${params[select.value]}`) ?? other)(params, context);
}

function compilePlural(plural: ChoiceElement): Render {
  const { value: name, offset = 0, pluralType = 'cardinal' } = plural;
  const branches = compileBranches(plural);
  const byCategory = PLURAL_CATEGORIES.map((form) => branches.get(form) ?? branches.get('other'));
  const hasExactForms = [...branches.keys()].some((form) => form[0] === '=');
  return (params, context) => {
    const value = requireValue(params, name);
    const exact = hasExactForms ? branches.get(`=${value}`) : undefined;
    const branch =
      exact ?? byCategory[context.formatter.pluralCategory(Number(value) - offset, pluralType)];
    return (branch as Render)(params, context);
  };
}

function compileBranches(choice: ChoiceElement): Map<string, Render> {
  return new Map(
    Object.entries(choice.options).map(([form, { value }]) => [
      form,
      compileSequence(value, choice),
    ]),
  );
}

/** "At least null" would be no true message. */
function requireValue(params: Params, name: string): Json {
  const value = params[name] as Json;
  if (value === null) throw new TypeError(`{${name}} is null, and must be a number or a date.`);
  return value;
}
