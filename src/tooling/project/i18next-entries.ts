import { type CatalogEntry, isMetadata } from '../../catalog/entries.js';
import { countedParam } from '../../i18next/counted.js';
import { isRecord } from '../../internal/is-record.js';
import { PLURAL_CATEGORIES } from '../../message/ast.js';
import type { CatalogFile } from '../../node/catalog-file.js';
import type { JsonObject } from '../../node/json-document.js';
import { splitCode } from '../../registry/code.js';
import { BUILT_INS } from './built-ins.js';
import type { ProjectKeys } from './keys.js';
import { append } from './maps.js';

export const PLURAL_SUFFIX = new RegExp(`(_ordinal)?_(${PLURAL_CATEGORIES.join('|')})$`);

const PLACEHOLDER = /\{\{-?(.+?)\}\}/;
const NESTED_TEXT = /\$t\((.+?)\)/g;
const MAX_NESTING = 8;
const ICU_TYPES: Record<string, string> = { number: ', number', datetime: ', date' };

/** How a file of i18next holds our messages. */
export interface I18nextLayout {
  /** What comes before each code, with its dot. */
  prefix: string;
  /** With i18next-icu, the texts are ICU messages already. */
  isIcu: boolean;
}

/** The texts under the prefix as entries with ICU messages, read as `i18nextLocalizer` reads them. */
export function readI18nextEntries(
  { document, locale }: CatalogFile,
  { prefix, isIcu }: I18nextLayout,
  { own }: ProjectKeys,
): Map<string, CatalogEntry> {
  const texts = new Map(listTexts(document.value, []).map((text) => [text.code, text]));
  const findCounted = (code: string): ReturnType<typeof countedParam> =>
    [code, splitCode(code).base ?? code]
      .flatMap((each) => own.get(each) ?? BUILT_INS.get(each) ?? [])
      .map((key) => ('inline' in key ? undefined : countedParam(key)))
      .find(Boolean);

  const forms = new Map<string, CatalogEntry[]>();
  for (const text of texts.values()) {
    if (!text.code.startsWith(prefix)) continue;
    const name = text.code.slice(prefix.length);
    const stem = name.replace(PLURAL_SUFFIX, '');
    append(forms, !isIcu && !own.has(name) && findCounted(stem) ? stem : name, text);
  }

  const expand = (text: string, depth = 0): string =>
    text.replace(NESTED_TEXT, (call, name: string) => {
      const inner = depth < MAX_NESTING ? texts.get(name.trim())?.message : undefined;
      return inner === undefined ? call : expand(inner, depth + 1);
    });

  function toMessage(code: string, filled: CatalogEntry[]): string {
    const counted = findCounted(code);
    const byForm = new Map(
      filled.map((text) => [
        text.code.slice(prefix.length + code.length + 1),
        expand(text.message ?? ''),
      ]),
    );
    const plain = byForm.get('');
    if (!counted || (plain && byForm.size === 1)) return toIcu(plain ?? '', counted?.name, false);
    const type = counted.isOrdinal ? 'ordinal' : 'cardinal';
    const rules = new Intl.PluralRules(locale, { type });
    const needed: string[] = rules.resolvedOptions().pluralCategories;
    // ICU must have "other". Where whole numbers take it, it gets the mark of an unfilled form.
    const unfilled = [0, 2, 100].some((count) => rules.select(count) === 'other') ? '# …' : '';
    const options = PLURAL_CATEGORIES.flatMap((category) => {
      const ordinal = counted.isOrdinal ? byForm.get(`ordinal_${category}`) : undefined;
      const text =
        ordinal ?? byForm.get(category) ?? (needed.includes(category) ? plain : undefined);
      if (text === undefined && category !== 'other') return [];
      // i18next reads `_zero` for 0 in every language.
      const selector = category === 'zero' && !needed.includes(category) ? '=0' : category;
      return `${selector} {${text === undefined ? unfilled : toIcu(text, counted.name, true)}}`;
    });
    return `{${counted.name}, ${counted.isOrdinal ? 'selectordinal' : 'plural'}, ${options.join(' ')}}`;
  }

  return new Map(
    Array.from(forms, ([code, all]) => {
      const filled = all.filter(({ message }) => message?.trim() !== '');
      const first =
        filled.find(({ message }) => message === undefined) ??
        filled[0] ??
        (all[0] as CatalogEntry);
      const message = isIcu || !first.message?.trim() ? first.message : toMessage(code, filled);
      return [code, { ...first, code, message }];
    }),
  );
}

/** i18next has no entries: an object with "source" and "message" is two texts. */
function listTexts(node: JsonObject, parents: string[]): CatalogEntry[] {
  return Object.entries(node).flatMap(([name, value]): CatalogEntry[] => {
    if (name === '$comment' || (parents.length === 0 && isMetadata(name, value))) return [];
    const location = [...parents, name];
    if (isRecord(value)) return listTexts(value, location);
    const message = typeof value === 'string' || value === null ? (value ?? '') : undefined;
    return [{ code: location.join('.'), message, shape: 'string', location }];
  });
}

function toIcu(text: string, count: string | undefined, isInPlural: boolean): string {
  const convert = (piece: string, index: number): string => {
    if (index % 2 === 1) {
      const [name = '', format = ''] = piece.split(',').map((part) => part.trim());
      const type = Object.hasOwn(ICU_TYPES, format) ? ICU_TYPES[format] : '';
      return `{${name === 'count' ? (count ?? name) : name}${type}}`;
    }
    // A "{{" that is never closed stays as it is, and is a syntax error in ICU too.
    if (piece.includes('{{')) return piece;
    return piece
      .replaceAll("'", "''")
      .replace(isInPlural ? /[{}#][{}#']*/g : /[{}][{}']*/g, "'$&'");
  };
  return text.split(PLACEHOLDER).map(convert).join('');
}
