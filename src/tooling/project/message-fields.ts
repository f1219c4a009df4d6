// A message as translators see it: one whole sentence for each form. Runs in browsers too.
import { ARGUMENT, type Element, LITERAL } from '../../message/ast.js';
import { parseMessage } from '../../message/parse.js';
import { parseSignature, type Signature } from '../../message/signature.js';
import {
  type ChooseOption,
  chooseByExample,
  chooseSameForm,
  type Form,
  listSelectors,
  type Selector,
  toSentence,
} from './message-fields-forms.js';
import {
  fieldToIcu,
  PlaceholderTable,
  type SentenceElement,
  splitField,
  type Vocabulary,
} from './message-fields-text.js';
import { getSources, type ProjectKey, type TranslationUnit } from './translation-unit.js';

/** Arabic's six plural forms for each of four branches. */
const MAX_COMBINATIONS = 24;
/** The limit for a translator who would rather write many sentences than ICU. */
export const MANY_FIELDS = 100;

export interface MessageField {
  /** Such as `left:few` or `room:suite left:=0`. Empty for a message without forms. */
  id: string;
  /** For people: `2, 3, 4, 22`, or `room: suite · left: 0`. */
  label: string;
  /** One of each selector. */
  forms: Form[];
  /** What the source says in this case. */
  source: string;
  /** Empty if there is no translation, or if it lacks this form. */
  text: string;
  /** What users see in place of a form that the translation lacks. */
  fallback: string | undefined;
}

export interface MessageFields extends Vocabulary {
  /** The ICU message that the fields were made from. */
  message: string;
  selectors: Selector[];
  fields: MessageField[];
}

/**
 * Splits a translation into the fields that its language needs. Gives `undefined` if it does not
 * parse, or is too complex for fields. `addedPlurals` are params that get plural forms although
 * neither the source nor the translation has any.
 */
export function toMessageFields(
  unit: Pick<TranslationUnit, 'key' | 'base' | 'message'>,
  locale: string,
  addedPlurals: readonly string[] = [],
  maxFields = MAX_COMBINATIONS,
): MessageFields | undefined {
  const sources = getSources(unit);
  const source = tryParse(sources.at(-1)?.message ?? '');
  const translation = tryParse(unit.message.trim() && unit.message);
  if (!source || !translation) return undefined;
  const selectors = listSelectors(source, translation, locale, addedPlurals);
  if (!selectors) return undefined;
  const count = selectors.reduce((product, { forms }) => product * forms.length, 1);
  if (selectors.length > 1 && count > maxFields) return undefined;

  const combinations = selectors.reduce<Form[][]>(
    (heads, { forms }) => heads.flatMap((head) => forms.map((form) => [...head, form])),
    [[]],
  );
  const signature = parseSignature(sources);
  const table = new PlaceholderTable(signature);
  const sentences: { text: string; elements: SentenceElement[] }[] = [];
  const read = (message: Element[], choose: ChooseOption, forms: Form[]) => {
    const { elements, lacksForm } = toSentence(message, selectors, forms, choose);
    const text = elements
      .map((element) => (element.type === LITERAL ? element.value : `{${table.add(element).name}}`))
      .join('');
    sentences.push({ text, elements });
    return { text, lacksForm };
  };

  // The source names its placeholders first, so that no translation changes their names.
  const inSource = combinations.map((forms) =>
    read(source, chooseByExample(unit.key.language), forms),
  );
  for (const value of listOfferedParams(unit.key, signature)) {
    const isBranch = selectors.some(({ param, type }) => param === value && type === 'select');
    if (!isBranch && !table.list().some(({ name }) => name === value))
      table.add({ type: ARGUMENT, value });
  }
  const fields = combinations.map((forms, index): MessageField => {
    const { text, lacksForm } = read(translation, chooseSameForm(locale), forms);
    return {
      id: forms.map(({ name }, at) => `${selectors[at]?.param}:${name}`).join(' '),
      label: describeForms(selectors, forms),
      forms,
      source: inSource[index]?.text ?? '',
      text: lacksForm ? '' : text,
      fallback: lacksForm ? text : undefined,
    };
  });

  const vocabulary = { placeholders: table.list(), quoted: signature.quoted };
  // Text that looks like a placeholder would become one on the way back.
  const isAmbiguous = sentences.some(
    ({ text, elements }) =>
      splitField(text, vocabulary).filter((part) => typeof part !== 'string').length !==
      elements.filter(({ type }) => type !== LITERAL).length,
  );
  return isAmbiguous ? undefined : { ...vocabulary, message: unit.message, selectors, fields };
}

/** The params to suggest to a translator. Only a key for the items of a list surely has a position. */
export function listOfferedParams({ code, inline }: ProjectKey, { params }: Signature): string[] {
  const isInList = !inline && /[.@](\*|\d+)(\.|$)/.test(code) && /^label\.|@/.test(code);
  return [
    ...new Set([...params.keys(), ...(inline ? ['label'] : []), ...(isInList ? ['position'] : [])]),
  ];
}

/**
 * Joins the fields' texts, in their order, into an ICU message. Unchanged texts give the message
 * exactly as it was. An unfinished form is written empty: see `findUnfinished`.
 */
export function fromMessageFields(layout: MessageFields, texts: readonly string[]): string {
  const { message, selectors, fields } = layout;
  if (fields.every(({ text }, index) => text === texts[index])) return message;
  if (texts.every(isBlank)) return '';

  function write(depth: number, group: readonly string[], parent?: Selector): string {
    const selector = selectors[depth];
    if (!selector)
      return fieldToIcu(group[0] ?? '', layout, parent?.type === 'select' ? undefined : parent);
    const { param, type, offset, forms, isKept } = selector;
    const size = group.length / forms.length;
    if (!isKept && group.every((text, index) => text === group[index % size]))
      return write(depth + 1, group.slice(0, size), parent);
    const options = forms.flatMap(({ name, isOptional }, index) => {
      const own = group.slice(index * size, (index + 1) * size);
      return isOptional && own.every(isBlank) ? [] : `${name} {${write(depth + 1, own, selector)}}`;
    });
    return `{${param}, ${type}, ${offset ? `offset:${offset} ` : ''}${options.join(' ')}}`;
  }
  return write(
    0,
    fields.map((_, index) => texts[index] ?? ''),
  );
}

/** The fields that are empty and must not be. A message that nobody has begun has none. */
export function findUnfinished(
  { fields }: MessageFields,
  texts: readonly string[],
): MessageField[] {
  if (texts.every(isBlank)) return [];
  const written = fields.filter((_, index) => !isBlank(texts[index]));
  const isDeleted = ({ forms }: MessageField): boolean =>
    forms.some(
      ({ isOptional }, depth) =>
        isOptional &&
        !written.some((other) => forms.every((form, at) => at > depth || form === other.forms[at])),
    );
  return fields.filter(
    (field) => !written.includes(field) && !isBlank(field.source) && !isDeleted(field),
  );
}

const isBlank = (text = ''): boolean => text.trim() === '';

function describeForms(selectors: readonly Selector[], forms: readonly Form[]): string {
  return selectors
    .map(({ param, type }, index) => {
      const { name, examples } = forms[index] as Form;
      if (type === 'select') return `${param}: ${name === 'other' ? 'anything else' : name}`;
      const numbers = examples.join(', ') || `${name} (not used)`;
      return selectors.length > 1 ? `${param}: ${numbers}` : numbers;
    })
    .join(' · ');
}

function tryParse(message: string): Element[] | undefined {
  try {
    return parseMessage(message);
  } catch {
    return undefined;
  }
}
