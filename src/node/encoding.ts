import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { parseTag } from '../locale/tag.js';
import { InputError, positionsIn } from './input-error.js';

/** A file's text, and how to write it back. */
export interface Decoded {
  text: string;
  encoding: 'utf8' | 'utf16le' | 'utf16be';
  bom: boolean;
}

/** What else is known about a file that marks no Unicode encoding. */
interface EncodingHints {
  language?: string | undefined;
  /** The encoding that the file names in its own header. */
  declared?: string | undefined;
}

/** Windows' code page for each language. Only 1252 is certain: the others have common rivals. */
const CODE_PAGES: Record<string, string> = {
  'Windows-1252': 'af ca da de en es eu fi fo fr ga gl id is it ms nb nl nn no pt sq sv sw',
  'Windows-1250': 'bs cs hr hu pl ro sk sl',
  'Windows-1251': 'be bg mk ru sr uk',
  'Windows-1253': 'el',
  'Windows-1254': 'az tr uz',
  'Windows-1255': 'he',
  'Windows-1256': 'ar fa ur',
  'Windows-1257': 'et lt lv',
  'Windows-1258': 'vi',
  'Windows-874': 'th',
  Shift_JIS: 'ja',
  'EUC-KR': 'ko',
  'GBK or Big5': 'zh',
};

// Signs that bytes are not Windows-1252 after all: UTF-8 sequences among them, the letters of
// Mac Roman and DOS, or signs at the end of a word or inside one.
const NOT_1252 = [
  /[\xc2\xc3\xc5][\x80-\xbf]|\xe2\x80/,
  /[\x81\x8a\x8d-\x90\x9a\x9d\x9f]/,
  /[a-z][\x82-\x84\x86-\x89\x8b\x98\xa2\xa4]/i,
  /[a-z][\x80\x85\x93-\x97\x99\xa1\xa3][a-z]/i,
];

export function decode(bytes: Buffer, file: string, hints: EncodingHints = {}): Decoded {
  const [first, second, third, fourth] = bytes;
  if ((first === 0 && second === 0) || (third === 0 && fourth === 0)) {
    throw new InputError('is UTF-32, or not text at all. Save it as UTF-8.', file);
  }
  if (first === 0xff && second === 0xfe) return decodeUtf16(bytes, 'utf16le', true);
  if (first === 0xfe && second === 0xff) return decodeUtf16(bytes, 'utf16be', true);
  if (first === 0 || second === 0) return decodeUtf16(bytes, first ? 'utf16le' : 'utf16be', false);

  const bom = first === 0xef && second === 0xbb && third === 0xbf;
  if (isUtf8(bytes)) return { text: bytes.toString('utf8', bom ? 3 : 0), encoding: 'utf8', bom };
  // A code page cannot hold every source text, so such a file is written back as UTF-8.
  return { text: decodeLegacy(bytes, file, bom ? {} : hints), encoding: 'utf8', bom: false };
}

function decodeUtf16(bytes: Buffer, encoding: Decoded['encoding'], bom: boolean): Decoded {
  return { text: iconv.decode(bytes, encoding), encoding, bom };
}

function decodeLegacy(bytes: Buffer, file: string, { language, declared }: EncodingHints): string {
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared)) {
    const text = iconv.decode(bytes, /^iso-?8859-1$/i.test(declared) ? 'windows-1252' : declared);
    if (!text.includes('\ufffd')) return text;
  }
  const code = parseTag(language)?.language ?? '';
  const likely = Object.keys(CODE_PAGES).find((name) =>
    CODE_PAGES[name]?.split(' ').includes(code),
  );
  const isWestern = likely === 'Windows-1252';
  const rough = bytes.toString('latin1');
  if (isWestern && !NOT_1252.some((sign) => sign.test(rough))) return iconv.decode(bytes, likely);

  const guesses = isWestern
    ? 'a mix of encodings, Mac Roman or a DOS code page rather than Windows-1252'
    : `a legacy encoding such as ${likely ? `${likely} or ` : ''}Windows-1252`;
  const text = bytes.toString('utf8');
  throw new InputError(
    `this is not UTF-8. It may be ${guesses}, and a wrong guess would corrupt the text. Save the file as UTF-8.`,
    positionsIn(file, text)(text.indexOf('\ufffd')),
  );
}

export function encode({ text, encoding, bom }: Decoded): Buffer {
  return iconv.encode(text, encoding, { addBOM: bom });
}
