import type { Format } from '../format.js';
import { readXliff } from './read.js';
import { writeXliff } from './write.js';

/** Writes XLIFF 1.2, and reads 1.x and 2.x. */
export const xliff: Format = { write: writeXliff, read: readXliff };
