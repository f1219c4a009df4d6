import { type Attachment, isRecord, lookUp, toFields } from '../adapter/index.js';

export const ATTACHED: unique symbol = /* @__PURE__ */ Symbol.for('valingo.attached');

/** A text, or the key that `asMessage` left on it. */
export function readAuthored(text: unknown): string | Attachment | undefined {
  if (typeof text === 'string') return text || undefined;
  return (text as { [ATTACHED]?: Attachment } | null | undefined)?.[ATTACHED];
}

/** TypeBox has no option for a message. Apps write `errorMessage`: one text, or one by keyword. */
export function findErrorMessage(
  schema: unknown,
  keyword: unknown,
): string | Attachment | undefined {
  const { errorMessage } = toFields(schema);
  const message = isRecord(errorMessage) ? lookUp(errorMessage, keyword) : errorMessage;
  try {
    return readAuthored(typeof message === 'function' ? message() : message);
  } catch {
    return undefined; // A function for the app's own error function, which wants arguments.
  }
}
