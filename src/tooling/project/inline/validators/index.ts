import { ARKTYPE } from './arktype.js';
import { CLASS_VALIDATOR } from './class-validator.js';
import { JOI } from './joi.js';
import { TYPEBOX } from './typebox.js';
import { VALIBOT } from './valibot.js';
import type { Validator } from './validator.js';
import { VINE } from './vine.js';
import { YUP } from './yup.js';
import { ZOD } from './zod.js';

export const VALIDATORS: readonly Validator[] = [
  VALIBOT,
  ZOD,
  YUP,
  JOI,
  CLASS_VALIDATOR,
  ARKTYPE,
  VINE,
  TYPEBOX,
];

export const findByUsualName = (name: string): Validator | undefined =>
  VALIDATORS.find(({ usualNames }) => usualNames.includes(name));
