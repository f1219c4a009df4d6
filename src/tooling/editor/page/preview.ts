import { localize } from '../../../localizer/localize.js';
import { createLocalizer } from '../../../localizer/localizer.js';
import {
  type ChoiceElement,
  listParamNames,
  NUMBER,
  PLURAL,
  PLURAL_CATEGORIES,
  walk,
} from '../../../message/ast.js';
import { parseMessage } from '../../../message/parse.js';
import { getPluralRules } from '../../../message/plural-rules.js';
import { parseSignature, type Signature } from '../../../message/signature.js';
import type { KeyDefinition } from '../../../registry/key.js';
import { register } from '../../../registry/registry.js';
import { getSources, type TranslationUnit, toIcuSource } from '../../project/translation-unit.js';

/** How a message reads for one set of sample params. */
interface Sample {
  /** What this sample tries, such as `few`. Empty for a message with no forms. */
  form: string;
  text: string;
}

const CANDIDATES = [...Array.from({ length: 200 }, (_, index) => index + 1), 0, 1.5, 1_000_000];

/** Renders a message that has no errors through the real localizer. Params default to samples. */
export function createRenderer(
  unit: TranslationUnit,
  message: string,
  locale: string,
): (params: object) => string {
  const sources = unit.key.inline ? [createStandIn(unit, message)] : getSources(unit);
  for (const source of sources) register(source);
  const { code } = sources.at(-1) as KeyDefinition;
  const localizer = createLocalizer({
    catalogs: { [locale]: { [code]: message } },
    onDiagnostic() {},
  });
  const signature = parseSignature(sources);
  const usual = Object.fromEntries(
    ['label', ...signature.params.keys()].map((name) => [name, createSample(name, signature)]),
  );
  // The path is that of a list's second item, for `{position}`.
  return (params) =>
    localize([{ code, path: '1', params: { ...usual, ...params } }], { localizer, locale })[0]
      ?.message ?? '';
}

/** Renders a message once for each form. */
export function createSamples(unit: TranslationUnit, message: string, locale: string): Sample[] {
  const render = createRenderer(unit, message, locale);
  const source = toIcuSource(unit.key);
  const choices = new Map<string, ChoiceElement>();
  for (const element of walk([...parseMessage(source), ...parseMessage(message)])) {
    if ('options' in element) choices.set(element.value, element);
  }
  if (choices.size === 0) return [{ form: '', text: render({}) }];
  return [...choices].flatMap(([name, choice]) =>
    listSampleValues(choice, locale).map(([form, value]) => ({
      form: choices.size > 1 ? `${name}: ${form}` : form,
      text: render({ [name]: value }),
    })),
  );
}

const standInCodes = new Map<string, string>();

/** A key with the params of an inline text. The text may stand at many rules, so none is chosen. */
function createStandIn(unit: TranslationUnit, message: string): KeyDefinition {
  const used = listParamNames(parseMessage(message)).map((name) => `{${name}}`);
  const source = [...used, ...getSources(unit).map((each) => each.message)].join(' ');
  const code = standInCodes.get(source) ?? `preview.${standInCodes.size}`;
  standInCodes.set(source, code);
  return { ...unit.key, code, message: source };
}

function createSample(name: string, { params, formats }: Signature): unknown {
  const format = formats[name];
  if (format === 'bytes') return 5_000_000;
  if (format === 'and' || format === 'or') return ['A', 'B', 'C'];
  const type = params.get(name)?.type;
  if (type === undefined) return name === 'position' ? 2 : `‹${name}›`;
  return type === NUMBER ? 5 : '2030-01-15T14:30';
}

/** A value for each form of a select, or for each plural form that the language has. */
function listSampleValues(
  { type, options, offset = 0, pluralType }: ChoiceElement,
  locale: string,
): [string, unknown][] {
  const forms = Object.keys(options);
  if (type !== PLURAL) return forms.map((form) => [form, form]);
  const rules = getPluralRules(locale, pluralType ?? 'cardinal');
  const exact = forms
    .filter((form) => form[0] === '=')
    .map((form): [string, number] => [form, Number(form.slice(1))]);
  const general = PLURAL_CATEGORIES.flatMap((form, index): [string, number][] => {
    const number = CANDIDATES.find(
      (each) => rules.select(each) === index && !forms.includes(`=${each + offset}`),
    );
    return number === undefined ? [] : [[form, number + offset]];
  });
  return [...exact, ...general];
}
