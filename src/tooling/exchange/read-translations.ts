import { parse } from 'node:path';
import { decode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import { type FileRef, readBytes } from '../../node/read-file.js';
import { chooseLanguage, findLanguageInName, readTag } from './find-language.js';
import type { Format, ImportedTranslation } from './formats/format.js';
import { FORMATS, formatOfName } from './formats/index.js';

const DECLARED_ENCODING =
  /<\?xml[^>]*\sencoding=["']([\w-]+)|^"Content-Type:[^"]*charset=([\w-]+)/m;

/** A translator's file, as it was read. */
export interface ReceivedFile {
  file: string;
  locale: string;
  translations: ImportedTranslation[];
}

export interface ReadOptions {
  /** The language from `--locale`. */
  given: string | undefined;
  /** The project's languages. */
  known: readonly string[];
  isKey(code: string): boolean;
}

export async function readTranslations(
  ref: FileRef,
  { given, known, isKey }: ReadOptions,
): Promise<ReceivedFile> {
  const { file } = ref;
  const read = await chooseReader(file);
  const bytes = readBytes(ref);
  const named = findLanguageInName(parse(file).name, known);

  let text: string;
  try {
    text = decode(bytes, file).text;
  } catch (error) {
    // A code page follows from the language, which is spelt in ASCII under any of them.
    const rough = bytes.toString('latin1');
    if (rough.includes('\0')) throw error;
    const [, inXml, declared = inXml] = DECLARED_ENCODING.exec(rough) ?? [];
    const language = given ?? readTag(findStatedLanguage(rough, file, read) ?? '') ?? named;
    text = decode(bytes, file, { declared, language }).text;
  }

  const { locale: stated, translations } = read(text, file, isKey);
  const locale = chooseLanguage({ given, stated, named, known }, file);
  if (translations.length === 0) throw new InputError('holds no translations.', file);
  return { file, locale, translations };
}

async function chooseReader(file: string): Promise<Format['read']> {
  const format = formatOfName(file);
  if (format && format !== 'html') return (await FORMATS[format]()).read;
  const advice = format
    ? 'Open it in a browser, and import the file that its Download button gives.'
    : 'Import a .po, .xlf, .csv or .json file; a spreadsheet can be saved as CSV.';
  throw new InputError(`cannot be imported. ${advice}`, file);
}

function findStatedLanguage(text: string, file: string, read: Format['read']): string | undefined {
  try {
    return read(text, file).locale;
  } catch {
    return undefined; // Once it is decoded, it will be read again and report its fault.
  }
}
