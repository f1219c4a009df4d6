import { extname } from 'node:path';
import type { Format } from './format.js';

export type FormatName = 'po' | 'xliff' | 'csv' | 'xlsx' | 'json' | 'html';

// Loaded on demand, so that `extract` and `check` start without these libraries.
export const FORMATS: Record<Exclude<FormatName, 'html' | 'xlsx'>, () => Promise<Format>> = {
  po: async () => (await import('./po/index.js')).po,
  xliff: async () => (await import('./xliff/index.js')).xliff,
  csv: async () => (await import('./csv.js')).csv,
  json: async () => (await import('./json.js')).json,
};

const EXTENSIONS: Record<FormatName, RegExp> = {
  po: /^\.pot?$/i,
  // Tools put their own name first: .sdlxliff, .mqxliff, .mxliff, .txlf.
  xliff: /^\.(\w*(xlf|xliff?)2?|xml)$/i,
  csv: /^\.(csv|tsv|txt)$/i,
  xlsx: /^\.xls[xm]$/i,
  json: /^\.jsonc?$/i,
  html: /^\.html$/i,
};

export function findFormatByName(file: string): FormatName | undefined {
  const names = Object.keys(EXTENSIONS) as FormatName[];
  return names.find((name) => EXTENSIONS[name].test(extname(file)));
}
