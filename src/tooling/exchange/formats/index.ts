import { extname } from 'node:path';
import type { Format } from './format.js';

export type FormatName = 'po' | 'xliff' | 'csv' | 'html';

// Loaded on demand, so that `extract` and `check` start without these libraries.
export const FORMATS: Record<Exclude<FormatName, 'html'>, () => Promise<Format>> = {
  po: async () => (await import('./po.js')).po,
  xliff: async () => (await import('./xliff.js')).xliff,
  csv: async () => (await import('./csv.js')).csv,
};

const BY_EXTENSION: Record<string, FormatName | 'json' | undefined> = {
  '.po': 'po',
  '.xlf': 'xliff',
  '.xliff': 'xliff',
  '.xml': 'xliff',
  '.csv': 'csv',
  '.tsv': 'csv',
  '.txt': 'csv',
  '.html': 'html',
  '.json': 'json',
  '.jsonc': 'json',
};

export function formatOfName(file: string): FormatName | 'json' | undefined {
  return BY_EXTENSION[extname(file).toLowerCase()];
}
