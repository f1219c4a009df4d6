import type { Tag } from '../locale/tag.js';
import { MAX_LIST_ITEMS } from '../message/formatter.js';
import type { Json } from '../message/params.js';
import { type FieldIndex, NO_FIELDS, optionBase } from './field-index.js';
import { findLastName, findList, toReadableName } from './path-parts.js';
import type { Snapshot } from './snapshot.js';

/** What naming needs of a `Translator`, which in turn needs the names. */
export interface NameSource {
  readonly snapshot: Snapshot;
  readonly request: { timeZone: string; named?: boolean | undefined };
  isNaming: boolean;
  matchFields(path: string): readonly FieldIndex[];
  translate(
    code: string | undefined,
    params: undefined,
    path: string,
    fields: readonly FieldIndex[],
    first?: Tag,
  ): { message: string } | undefined;
}

/**
 * A field's label, or with `base` the name of one of its choices. Those of a list serve its items
 * too. With `tag`, it is in that language if possible.
 */
export function translateName(
  translator: NameSource,
  path: string,
  tag?: Tag,
  base?: string,
  fields = translator.matchFields(path),
): string | undefined {
  if (!translator.snapshot.fields) return undefined;
  const own = fields.length > 0 ? renderName(translator, path, tag, base, fields) : undefined;
  const list = own === undefined && /\d/.test(path.slice(-1)) && findList(path);
  return list ? renderName(translator, path, tag, base, translator.matchFields(list)) : own;
}

/** Renders words that stand inside a sentence. They cannot themselves use `{label}`. */
export function renderName(
  translator: NameSource,
  path: string,
  tag?: Tag,
  code?: string,
  fields: readonly FieldIndex[] = NO_FIELDS,
): string | undefined {
  const { isNaming } = translator;
  translator.isNaming = true;
  const name = translator.translate(code, undefined, path, fields, tag);
  translator.isNaming = isNaming;
  return name?.message;
}

/** What to call a field inside a sentence. An app's own sentence gets a key as it is written. */
export function nameField(
  translator: NameSource,
  path: string,
  tag: Tag,
  isShipped: boolean,
): string {
  const label = translateName(translator, path, tag);
  const key = label ? undefined : findLastName(path);
  if (key) return isShipped || translator.request.named ? toReadableName(key) : key;
  return label ?? (renderName(translator, path, tag, 'field.unnamed') as string);
}

/** Puts the names from `defineOptions` in the place of the choices that a message shows. */
export function nameOptions(
  translator: NameSource,
  path: string,
  tag: Tag,
  options: Json[],
): Json[] {
  return options.map(
    (value, index) =>
      (index < MAX_LIST_ITEMS && translateName(translator, path, tag, optionBase(value))) || value,
  );
}
