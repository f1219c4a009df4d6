import { Unzip, UnzipInflate } from 'fflate';
import { InputError } from '../../../../node/input-error.js';
import { MAX_FILE_BYTES } from '../../../../node/read-file.js';

/** Deflate expands at most about 1,000 times, so one step cannot run far past the limit. */
const STEP_BYTES = 4096;
const OLE_SIGNATURE = 'd0cf11e0';

export const notWorkbook = (file: string): InputError =>
  new InputError('is not an Excel workbook, or is damaged. Save it again as .xlsx.', file);

/** A workbook's XML parts by path, in lower case. It counts what it unpacks, as stated sizes can be wrong. */
export function unzipParts(bytes: Buffer, file: string): Map<string, Buffer> {
  if (bytes.toString('hex', 0, 4) === OLE_SIGNATURE) {
    const cause = 'has a password, or is an old .xls file. Save it as .xlsx, with no password.';
    throw new InputError(cause, file);
  }
  const parts = new Map<string, Buffer>();
  let size = 0;
  const unzip = new Unzip((entry) => {
    if (!/\.(xml|rels)$/i.test(entry.name)) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      size += chunk.length;
      chunks.push(chunk);
      if (isLast) parts.set(entry.name.replaceAll('\\', '/').toLowerCase(), Buffer.concat(chunks));
    };
    entry.start();
  });
  unzip.register(UnzipInflate);
  try {
    for (let at = 0; at < bytes.length && size <= MAX_FILE_BYTES; at += STEP_BYTES) {
      unzip.push(bytes.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= bytes.length);
    }
  } catch {
    throw notWorkbook(file);
  }
  if (size > MAX_FILE_BYTES) {
    throw new InputError('unpacks to more than the limit of 20 MB for translations.', file);
  }
  return parts;
}
