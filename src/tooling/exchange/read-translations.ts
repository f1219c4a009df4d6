import { parse } from 'node:path';
import { localeOfName } from '../../node/catalog-folder.js';
import { decode } from '../../node/encoding.js';
import { InputError } from '../../node/input-error.js';
import { type FileRef, readBytes } from '../../node/read-file.js';
import { requireLocale } from '../project/settings.js';
import type { Format, ImportedTranslation } from './formats/format.js';
import { FORMATS, formatOfName } from './formats/index.js';
import { readJson } from './formats/json.js';

const DECLARED_ENCODING =
  /<\?xml[^>]*\sencoding=["']([\w-]+)|^"Content-Type:[^"]*charset=([\w-]+)/m;

/** Reads a translator's file. Its language is `given`, or the one it states, or that of its name. */
export async function readTranslations(
  ref: FileRef,
  given: string | undefined,
  known: readonly string[],
): Promise<{ locale: string; translations: ImportedTranslation[] }> {
  const { file } = ref;
  const read = await chooseReader(file);
  const bytes = readBytes(ref);
  const named = localeInName(parse(file).name, known);

  let text: string;
  try {
    text = decode(bytes, file).text;
  } catch (error) {
    // A code page follows from the language, which is spelt in ASCII under any of them.
    const rough = bytes.toString('latin1');
    if (rough.includes('\0')) throw error;
    const [, inXml, declared = inXml] = DECLARED_ENCODING.exec(rough) ?? [];
    text = decode(bytes, file, {
      declared,
      language: given ?? statedIn(rough, file, read) ?? named,
    }).text;
  }

  const { locale: inside, translations } = read(text, file);
  const stated = inside && localeOfName(inside);
  const language = (tag: string): string | undefined => tag.split('-')[0];
  if (inside && !stated && !given) {
    throw new InputError(
      `says that its language is "${inside}", which is not a tag. Name it with --locale.`,
      file,
    );
  }
  if (!given && stated && named && known.includes(named) && language(named) !== language(stated)) {
    throw new InputError(
      `is named for ${named}, but says that it is ${stated}. Choose with --locale.`,
      file,
    );
  }
  const locale = given ?? (stated || named);
  if (!locale)
    throw new InputError('does not say which language it is. Name it, as in --locale de.', file);
  return { locale: requireLocale(locale), translations };
}

async function chooseReader(file: string): Promise<Format['read']> {
  const format = formatOfName(file);
  if (format === 'json') return readJson;
  if (format && format !== 'html') return (await FORMATS[format]()).read;
  const advice = format
    ? 'Open it in a browser, and import the file that its Download button gives.'
    : 'Import a .po, .xlf, .csv or .json file; a spreadsheet can be saved as CSV.';
  throw new InputError(`cannot be imported. ${advice}`, file);
}

function statedIn(text: string, file: string, read: Format['read']): string | undefined {
  try {
    return read(text, file).locale;
  } catch {
    return undefined; // Once it is decoded, it will be read again and report its fault.
  }
}

/** The language in a name such as `de`, `messages.pt_BR` or `shop-de (1)`. */
function localeInName(name: string, known: readonly string[]): string | undefined {
  const words = name.split(/[^a-z\d]+/i);
  const runs = [3, 2, 1].flatMap((size) =>
    words.map((_, start) => words.slice(start, start + size).join('-')),
  );
  // Many short words are some language's tag, so a part of a name must be a language that we have.
  const parts = new Set(runs.map(localeOfName).filter((tag) => tag && known.includes(tag)));
  const [longest] = parts;
  const isClear = [...parts].every((tag) => longest?.startsWith(tag as string));
  return (
    localeOfName(name) ??
    localeOfName(name.slice(name.lastIndexOf('.') + 1)) ??
    (isClear ? longest : undefined)
  );
}
