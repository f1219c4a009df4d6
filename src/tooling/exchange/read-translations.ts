import { parse } from 'node:path';
import { decode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import { type FileRef, readBytes } from '../../node/read-file.js';
import { chooseLanguage, findLanguageInName, readTag } from './find-language.js';
import type { Format, ImportedTranslation, TranslationFile } from './formats/format.js';
import { FORMATS, findFormatByName } from './formats/index.js';

const DECLARED_ENCODING =
  /<\?xml[^>]*\sencoding=["']([\w-]+)|^"Content-Type:[^"]*charset=([\w-]+)/m;

/** A translator's file, as it was read. */
export interface ReceivedFile {
  file: string;
  locale: string;
  translations: ImportedTranslation[];
}

interface ReadOptions {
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
  const format = findFormatByName(file);
  if (!format || format === 'html') {
    const advice = format
      ? 'Open it in a browser, and import the file that its Download button gives.'
      : 'Import a .po, .xlf, .csv, .xlsx or .json file. Save any other spreadsheet as .xlsx.';
    throw new InputError(`cannot be imported. ${advice}`, file);
  }
  const bytes = readBytes(ref);
  const named = findLanguageInName(parse(file).name, known);

  function decodeText(read: Format['read']): string {
    try {
      return decode(bytes, file).text;
    } catch (error) {
      // A code page follows from the language, which is spelt in ASCII under any of them.
      const rough = bytes.toString('latin1');
      if (rough.includes('\0')) throw error;
      const [, inXml, declared = inXml] = DECLARED_ENCODING.exec(rough) ?? [];
      const language = given ?? readTag(findStatedLanguage(rough, file, read) ?? '') ?? named;
      return decode(bytes, file, { declared, language }).text;
    }
  }

  async function readFile(name: keyof typeof FORMATS | 'xlsx'): Promise<TranslationFile> {
    // A workbook is sometimes renamed to .csv, in the hope that this converts it.
    if (name === 'xlsx' || (name === 'csv' && bytes.toString('latin1', 0, 4) === 'PK\x03\x04')) {
      return (await import('./formats/xlsx/read.js')).readXlsx(bytes, file);
    }
    const { read } = await FORMATS[name]();
    return read(decodeText(read), file, isKey);
  }

  const { locale: stated, translations } = await readFile(format);
  const locale = chooseLanguage({ given, stated, named, known }, file);
  if (translations.length === 0) throw new InputError('contains no translations.', file);
  return { file, locale, translations };
}

function findStatedLanguage(text: string, file: string, read: Format['read']): string | undefined {
  try {
    return read(text, file).locale;
  } catch {
    return undefined; // Once it is decoded, it will be read again and report its fault.
  }
}
