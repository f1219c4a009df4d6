import { InputError } from '../../../node/input-error.js';
import { memoize } from '../maps.js';
import { listArguments } from './evaluation/calls.js';
import { type Frame, type Lazy, Schema, type Value } from './evaluation/values.js';
import { getCalleeName, type SourceSite } from './sources/source.js';
import type { SourceSet } from './sources/source-set.js';
import { VALIDATORS } from './validators/index.js';
import type { Validator } from './validators/validator.js';

/** What only a look at the whole project tells. */
export interface Survey {
  /** Those that any file names. */
  validators: readonly Validator[];
  /** Whether a schema, or one that is made from it, is also a part of another. */
  isNested(schema: SourceSite): boolean;
  changesLabels(validator: Validator): boolean;
}

export function createSurvey(sources: SourceSet, root: Frame): Survey {
  const named = new Set<Validator>();
  const anyMention = new RegExp(VALIDATORS.map(({ mention }) => mention.source).join('|'));
  const naming = sources.files.filter((file) => {
    const text = sources.skim(file);
    if (!anyMention.test(text)) return false;
    for (const each of VALIDATORS) if (!named.has(each) && each.mention.test(text)) named.add(each);
    return true;
  });

  const listNested = memoize(({ mention, nesting }: Validator) => {
    const parts = naming
      .filter((file) => mention.test(sources.skim(file)))
      .map((file) => sources.parse(file))
      .flatMap((source) => (source instanceof InputError ? [] : source.calls))
      .filter((call) => nesting.has(getCalleeName(call)))
      .flatMap((call) => listArguments(call, root).flatMap((read) => read().flatMap(listParts)));
    return new Set(parts.filter((part) => part instanceof Schema).map(({ base }) => base));
  });

  return {
    validators: VALIDATORS.filter((validator) => named.has(validator)),
    isNested: (schema) =>
      root
        .evaluate(schema)
        .some((each) => !(each instanceof Schema) || listNested(each.validator).has(each.base)),
    changesLabels: memoize(({ labelSetting }) =>
      sources.files.some((file) => labelSetting?.test(sources.skim(file))),
    ),
  };
}

function listParts(value: Value): Value[] {
  if (!(value instanceof Map || Array.isArray(value))) return [value];
  return [...value.values()].flatMap((read: Lazy) => read());
}
