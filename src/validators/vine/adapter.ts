import type { Adapter } from '../adapter/index.js';
import { convertVine } from './from-vine.js';
import { isReport, toReport } from './vine-error.js';

interface VineValidator {
  validate(input: unknown, options?: object): Promise<unknown>;
}

/** An app with an error reporter of its own has chosen another shape, and handles it itself. */
function readReports(error: unknown): unknown[] | undefined {
  const { code, messages } = (error ?? {}) as Record<string, unknown>;
  const isVines = code === 'E_VALIDATION_ERROR' && Array.isArray(messages);
  return isVines && messages.some(isReport) ? messages : undefined;
}

/**
 * Pass it to `registerAdapter`. Error handlers then handle the errors of `request.validateUsing`.
 */
export const vineAdapter: Adapter<unknown, VineValidator> = {
  vendor: 'vinejs',
  convert: convertVine,
  readError: readReports,
  readPath: (entry) => toReport(entry).field.split('.'),
  isIssue: isReport,
  // Before version 4, a validator is no Standard Schema. Only `vine` itself can `compile`.
  isSchema: (schema) =>
    'validate' in schema && 'messagesProvider' in schema && !('compile' in schema),
  // Its `~standard.validate` takes no `meta`, and loses a valid output such as `0` or `false`.
  async run(validator, input, { libraryOptions }) {
    try {
      return { value: await validator.validate(input, libraryOptions) };
    } catch (error) {
      const issues = readReports(error);
      if (!issues) throw error;
      return { issues };
    }
  },
};
