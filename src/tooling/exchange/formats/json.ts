import { assertNoDuplicates, toCatalogFile } from '../../../node/catalog-file.js';
import type { Format } from './format.js';

const readText = (value: unknown): string | undefined =>
  typeof value === 'string' ? value : undefined;

/** A catalog in any of its shapes, such as the translator's page downloads. */
export const readJson: Format['read'] = (text, file) => {
  const catalog = toCatalogFile({ path: file, file }, '', undefined, {
    text,
    encoding: 'utf8',
    bom: false,
  });
  assertNoDuplicates(catalog);
  return {
    locale: readText(catalog.document.value.$locale),
    translations: Array.from(catalog.entries.values(), ({ code, message, shape, fields }) => ({
      code,
      message: message ?? '',
      fault: message === undefined ? 'It is not text. Write it in double quotes.' : undefined,
      source: readText(fields?.source),
      stale: shape === 'entry' ? fields?.previousSource !== undefined : undefined,
      previousSource: readText(fields?.previousSource),
      shape,
    })),
  };
};
