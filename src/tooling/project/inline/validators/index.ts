import { VALIBOT } from './valibot.js';
import type { Validator } from './validator.js';
import { ZOD } from './zod.js';

export const VALIDATORS: readonly Validator[] = [VALIBOT, ZOD];

export const findByUsualName = (name: string): Validator | undefined =>
  VALIDATORS.find(({ usualNames }) => usualNames.includes(name));

const anyOfThese = (patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'));

const METHODS = VALIDATORS.flatMap(({ methods }) => [...methods.keys()]);
const isEverydayMethod = (name: string): boolean => name in String.prototype || name in JSON;

/** Matches a text that names a validator. */
export const MENTION = anyOfThese(VALIDATORS.map(({ mention }) => mention));

/** Matches a text that may give a message to a schema from another file. */
export const CUE = anyOfThese([
  ...VALIDATORS.map(({ cue }) => cue),
  new RegExp(
    `\\.(?<!Math\\.)(?:${METHODS.filter((name) => !isEverydayMethod(name)).join('|')})\\([^)]`,
  ),
  new RegExp(`\\.(?:${METHODS.filter(isEverydayMethod).join('|')})\\([^()]{1,200},`),
]);
