import { type BuiltInCode, getBuiltInSource } from './built-in.js';
import { createKey, type IssueKey } from './key.js';

type Rule<Name extends string, Params = Record<never, never>> = IssueKey<Params, `rule.${Name}`>;
type Amount = number | bigint;
/** `other` is the path of another field. The message shows that field's label. */
type OtherField = { other: string };
type Pixels = { width: Amount; height: Amount };

const toKey = (code: BuiltInCode): never =>
  createKey({ ...getBuiltInSource(code), params: {} }) as never;

/** The value must equal the value of another field, such as a repeated password. */
export const mustMatch: Rule<'mustMatch', OtherField> = /* @__PURE__ */ toKey('rule.mustMatch');

/** A checkbox must be checked. */
export const mustAccept: Rule<'mustAccept'> = /* @__PURE__ */ toKey('rule.mustAccept');

/** The value is already in use. */
export const taken: Rule<'taken'> = /* @__PURE__ */ toKey('rule.taken');

/** The value refers to something that does not exist. */
export const notFound: Rule<'notFound'> = /* @__PURE__ */ toKey('rule.notFound');

/** The number must be from `min` to `max`. Both are allowed. */
export const between: Rule<'between', { min: Amount; max: Amount }> =
  /* @__PURE__ */ toKey('rule.between');

/** The number has more than `max` decimal places. */
export const maxDecimals: Rule<'maxDecimals', { max: Amount }> =
  /* @__PURE__ */ toKey('rule.maxDecimals');

/** The date must be in the past. */
export const inPast: Rule<'inPast'> = /* @__PURE__ */ toKey('rule.inPast');

/** The date must be in the future. */
export const inFuture: Rule<'inFuture'> = /* @__PURE__ */ toKey('rule.inFuture');

/** The date must be later than the date in another field. */
export const afterField: Rule<'afterField', OtherField> = /* @__PURE__ */ toKey('rule.afterField');

/** The date must be earlier than the date in another field. */
export const beforeField: Rule<'beforeField', OtherField> =
  /* @__PURE__ */ toKey('rule.beforeField');

/** A new password is too easy to guess. */
export const weakPassword: Rule<'weakPassword'> = /* @__PURE__ */ toKey('rule.weakPassword');

/** The current password is wrong. */
export const wrongPassword: Rule<'wrongPassword'> = /* @__PURE__ */ toKey('rule.wrongPassword');

/** The file must be an image. */
export const notImage: Rule<'notImage'> = /* @__PURE__ */ toKey('rule.notImage');

/** The image must have at least this width and height. */
export const imageTooSmall: Rule<'imageTooSmall', Pixels> =
  /* @__PURE__ */ toKey('rule.imageTooSmall');

/** The image must have at most this width and height. */
export const imageTooLarge: Rule<'imageTooLarge', Pixels> =
  /* @__PURE__ */ toKey('rule.imageTooLarge');

/** The image must have exactly this width and height. */
export const imageSize: Rule<'imageSize', Pixels> = /* @__PURE__ */ toKey('rule.imageSize');

/** The file was not uploaded completely. */
export const uploadFailed: Rule<'uploadFailed'> = /* @__PURE__ */ toKey('rule.uploadFailed');
