import { type Attachment, isRecord } from '../adapter/index.js';
import type { Params } from './yup-error.js';

// A message function can give Yup only text, and sees only a copy of the error's params. The copy
// shares the schema's `spec` with them, so a key waits there under its text. Yup 0.32 has no
// `spec`, but mostly makes no copy.
const ATTACHMENTS = /* @__PURE__ */ Symbol.for('valingo.yup.attachments');

/** For one schema. Params that are computed can make any number of texts. */
const MAX_TEXTS = 1000;

const getHolder = (params: Params): { [ATTACHMENTS]?: Map<string, Attachment> } =>
  (isRecord(params.spec) ? params.spec : params) as object;

export function saveAttachment(params: Params, text: string, attachment: Attachment): void {
  const holder = getHolder(params);
  holder[ATTACHMENTS] ??= new Map();
  const byText = holder[ATTACHMENTS];
  byText.delete(text);
  byText.set(text, attachment);
  if (byText.size > MAX_TEXTS) byText.delete(byText.keys().next().value as string);
}

export function findAttachment(params: Params, text: string): Attachment | undefined {
  return getHolder(params)[ATTACHMENTS]?.get(text);
}
