import { DATE, NUMBER } from '../../message/ast.js';
import { parseSignature, type Signature } from '../../message/signature.js';
import type { KeyDefinition } from '../../registry/key.js';
import { compareCodes } from '../../registry/skeleton.js';
import { BUILT_INS } from './built-ins.js';
import type { InlineText, InlineUse } from './inline/find-inline-texts.js';
import { nameUse } from './inline-uses.js';
import type { ProjectKey } from './translation-unit.js';

/** How many fields, rules or meanings an entry names. */
const MAX_NAMED = 3;

/** The keys for the texts of the code. They name no file or line, as those change too often. */
export function toInlineKeys(texts: readonly InlineText[], language: string): ProjectKey[] {
  const inSchema = (use: InlineUse): string => nameUse(use) ?? '';
  const counts = new Map<string, number>();
  for (const { uses } of texts) {
    for (const use of new Set(uses.map(inSchema))) counts.set(use, (counts.get(use) ?? 0) + 1);
  }
  return texts.map((text) =>
    toInlineKey(
      text,
      language,
      text.uses.filter((use) => counts.get(inSchema(use)) === 1),
    ),
  );
}

/** `alone` are the uses where the schema has no other text for that field and rule. */
function toInlineKey({ text, uses }: InlineText, language: string, alone: InlineUse[]): ProjectKey {
  const rules = [...new Set(uses.map(({ code }) => code && BUILT_INS.get(code)))];
  const known = rules.includes(undefined) ? [] : (rules as KeyDefinition[]);
  const signatures = known.map((rule) => parseSignature([rule]));
  const names = [...(signatures[0]?.params.keys() ?? [])]
    .filter((name) => signatures.every(({ params }) => params.has(name)))
    .sort(compareCodes);
  const explain = (name: string): string =>
    listSome(
      known.flatMap(({ params }) => params[name] ?? []),
      '; ',
    );
  const findFormat = (name: string): Signature['formats'][string] =>
    findShared(signatures.map(({ formats }) => formats[name]));

  return {
    code: text,
    message: text,
    language,
    description: describeUses(uses, names),
    params: Object.fromEntries(names.map((name) => [name, explain(name)])),
    formats: Object.fromEntries(names.map((name) => [name, findFormat(name)])),
    inline: {
      placeholders: names.map((name) => toPlaceholder(name, signatures)).join(' '),
      uses: sortUnique(alone.flatMap((use) => nameUse(use) ?? [])),
    },
  };
}

function toPlaceholder(name: string, signatures: readonly Signature[]): string {
  const type = findShared(signatures.map(({ params }) => params.get(name)?.type));
  if (type === NUMBER) return `{${name}, number}`;
  return type === DATE ? `{${name}, date, long}` : `{${name}}`;
}

function describeUses(uses: readonly InlineUse[], params: readonly string[]): string {
  const fields = sortUnique(uses.flatMap(({ field }) => (field ? `"${field}"` : [])));
  const schemas = sortUnique(
    uses.flatMap(({ field, scope }) => (!field && scope ? `"${scope}"` : [])),
  );
  const rules = sortUnique(uses.map(({ rule }) => `"${rule}"`));
  const name = (noun: string, items: string[]): string[] =>
    items.length > 0 ? [`the ${noun}${items.length > 1 ? 's' : ''} ${listSome(items)}`] : [];

  const places = [...name('field', fields), ...name('schema', schemas)].join(' and ');
  const code = findShared(uses.map((use) => use.code));
  const offered = ['label', ...params].map((param) => `{${param}}`).join(', ');
  return [
    `Shown ${places && `for ${places} `}when a value breaks ${name('rule', rules)}.`,
    code && code !== 'invalid' && BUILT_INS.get(code)?.description,
    `A translation may use ${offered}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

/** Says "others" and not how many, so that one more use rarely changes the file. */
function listSome(items: readonly string[], separator = ', '): string {
  const sorted = sortUnique(items);
  return (
    sorted.slice(0, MAX_NAMED).join(separator) + (sorted.length > MAX_NAMED ? ' and others' : '')
  );
}

const sortUnique = (items: readonly string[]): string[] => [...new Set(items)].sort(compareCodes);

function findShared<Value>(values: readonly Value[]): Value | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}
